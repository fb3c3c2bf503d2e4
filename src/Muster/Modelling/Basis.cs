using Muster.Backtests;
using Muster.Data;
using Muster.Settings;

namespace Muster.Modelling;

/// <summary>
/// What the baseline and every scenario share: the records at one origin, their groups, and the dates.
/// </summary>
internal sealed class Basis
{
    private Dictionary<Place, Condition> conditions = [];

    public Basis(ProjectSettings project, Sources sources, DateOnly origin, int months, Rerun? rerun = null)
    {
        (Project, Sources, Rerun) = (project, sources, rerun);
        Timeline = new Timeline(origin, months);
        Bands = new AgeBands(project.AgeBands);
        BadRows = new BadRows(project.BadRows, Findings);
        Records = new RecordReader(project, sources, origin.DayNumber, BadRows, Findings).Read();
        Records = rerun?.Amend(Records, Timeline) ?? Records;
        foreach (var (name, expression) in project.Derive)
            Findings.Try(() => Records = Derivation.Add(Records, name, expression, Findings));
        Findings.StopOnErrors();
        Members = Assign();
    }

    public ProjectSettings Project { get; }

    public Sources Sources { get; }

    /// <summary>Null unless this is a backtest's run.</summary>
    public Rerun? Rerun { get; }

    public Findings Findings { get; private set; } = new();

    public BadRows BadRows { get; }

    public Timeline Timeline { get; }

    public AgeBands Bands { get; }

    public Records Records { get; private set; }

    /// <summary>The records of each group.</summary>
    public int[][] Members { get; }

    /// <summary>What was learned from the records and is worth telling the reader.</summary>
    public List<string> Learned { get; private set; } = [];

    /// <summary>The same records for a trial of other settings, of which the reader is told nothing.</summary>
    public Basis Aside()
    {
        var copy = (Basis)MemberwiseClone();
        (copy.Findings, copy.Learned, copy.conditions) = (new(), [], []);
        return copy;
    }

    /// <summary>Notes something for the reader, once however many scenarios learn it.</summary>
    public void Learn(string fact)
    {
        if (!Learned.Contains(fact))
            Learned.Add(fact);
    }

    /// <summary>Which records meet a condition. Text that no record has is an error.</summary>
    public bool[] Test(Expression where)
    {
        RefuseUnseen(where);
        if (where.Columns.Any(name => name is "stay" or "released" or "release_reason"))
        {
            Findings.Warn(
                where.Place,
                "this looks at how a stay ended, which is missing for everyone still inside, so it may bias the "
                + "projection.");
        }

        return where.Test(Records);
    }

    /// <summary>A condition on stays, as a change has them; everyone if there is no expression.</summary>
    public Condition ConditionOf(Expression? where)
    {
        if (conditions.TryGetValue(where?.Place ?? default, out var known) && $"{known.Expression}" == $"{where}")
            return known;
        if (where?.Columns.FirstOrDefault(name => name is "released" or "release_reason") is { } past)
            throw new InputException(where.Place, $"`{past}` is known only for past stays.", "Use `stay` or `served`.");
        if (where is not null && where.Columns.Any(name => name is "age" or "born") && !Records.HasAges)
            throw new InputException(where.Place, "this needs ages, and no record has `born` or `age`.");
        if (where is not null)
            RefuseUnseen(where);
        return conditions[where?.Place ?? default] = new Condition(Records, where);
    }

    /// <summary>A column as categories, with <c>age</c> as the band of the age at admission.</summary>
    public Trait TraitAtAdmission(ColumnName name)
    {
        if (name.Text != Layout.Age)
            return new Trait(name.Text, Records.Column(name.Text, name.Place).ToText());
        var pool = new TextPool();
        var codes = Array.ConvertAll(Rows.All(Bands.Count), band => pool.Add(Bands.Name(band)));
        var ages =
            Array.ConvertAll(Records.AgeAtAdmission().Values, age => double.IsNaN(age) ? 0 : codes[Bands.Of((int)age)]);
        return Records.HasAges
            ? new Trait(name.Text, new TextColumn(pool, ages))
            : throw new InputException(name.Place, "there is no column \"age\" or \"born\".");
    }

    /// <summary>Takes records out of every count, once they have been reported as bad rows.</summary>
    public void LeaveOut(IEnumerable<int> records)
    {
        var weights = (double[])Records.Weight.Clone();
        foreach (var record in records)
            weights[record] = 0;
        Records = Records with { Weight = weights };
    }

    private void RefuseUnseen(Expression condition)
    {
        List<Problem> unseen =
        [
            .. from found in UnseenValues.In(condition, Records.Attributes.GetValueOrDefault)
               where !Project.AllowUnseen.Contains(found.Value, StringComparer.OrdinalIgnoreCase)
               select found.Problem with
               {
                   Remedy = $"If it is meant, add `allow-unseen: [{Phrase.Quote(found.Value)}]` to the project.",
               },
        ];

        // At a past origin, a value may simply not have appeared yet.
        if (unseen.Count > 0 && Rerun is null)
            throw new InputException(unseen);
    }

    /// <summary>A record joins the first group that it matches.</summary>
    private int[][] Assign()
    {
        var tests = Array.ConvertAll(
            Project.Groups, group => group.Where is { } where ? Findings.Try(() => Test(where)) : null);
        Findings.StopOnErrors();

        var (pool, codes) = (new TextPool(), new int[Records.Count]);
        var members = new int[tests.Length][];
        var left = Rows.All(Records.Count);
        foreach (var (index, group) in Project.Groups.Index())
        {
            var (holds, code) = (tests[index], pool.Add(group.Name.Text));
            members[index] = holds is null ? left : Array.FindAll(left, record => holds[record]);
            left = holds is null ? [] : Array.FindAll(left, record => !holds[record]);
            Array.ForEach(members[index], record => codes[record] = code);
            if (members[index].Length == 0)
            {
                Findings.Warn(
                    group.Place,
                    $"no record joins the group \"{group.Name}\".",
                    "A record joins the first group that it matches.");
            }
        }

        BadRows.Add(
            left.Select(Records.PlaceOf),
            "matches no group",
            "match no group",
            "A last group with no `where` takes all that are left.");
        Findings.StopOnErrors();
        if (left.Length > 0)
            LeaveOut(left);

        // The files may have a column of that name, which the groups' own conditions have had their use of.
        Records = Records.With(Group.Column, new TextColumn(pool, codes));
        return members;
    }
}
