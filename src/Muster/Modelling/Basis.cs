using System.Collections.Concurrent;
using Muster.Backtests;
using Muster.Data;
using Muster.Drivers;
using Muster.Levels;
using Muster.Settings;

namespace Muster.Modelling;

/// <summary>
/// What the baseline and every scenario share: the records at one origin, their groups, and the dates.
/// </summary>
internal sealed class Basis
{
    /// <summary>Beyond this, the files' own tables are let go unless past origins will need them.</summary>
    private const int MostRecordsKeptTwice = 2_000_000;

    private readonly ConcurrentDictionary<object, (object Value, IReadOnlyList<Problem> Warnings)> shared = [];
    private Dictionary<Place, Condition> conditions = [];

    public Basis(ProjectSettings project, Sources sources, DateOnly origin, int months, Rerun? rerun = null)
    {
        (Project, Sources, Rerun) = (project, sources, rerun);

        // A backtest is judged against counts at each month's end, whatever the project reports.
        var averages = project.Measure == MonthlyMeasure.Average && rerun is null;
        Timeline = new Timeline(origin, months) { Averages = averages };
        Bands = new AgeBands(project.AgeBands);
        BadRows = new BadRows(project.BadRows, Findings);
        Records = project.Data.HasRecords
            ? new RecordReader(project, sources, origin.DayNumber, BadRows, Findings).Read()
            : Records.None(origin.DayNumber);
        if (Records.Count > MostRecordsKeptTwice && rerun is null && project.Headline != HeadlineMethod.Blend)
            sources.Forget();
        Records = rerun?.Amend(Records, Timeline) ?? Records;
        var counts = HeadCounts.Read(this);
        foreach (var (name, expression) in project.Derive.Where(one => IsForRecords(one.Value, counts)))
            Findings.Try(() => Records = Derivation.Add(Records, name, expression, Findings));
        Findings.StopOnErrors();
        Members = Assign(counts);
        Counts = new HeadCounts(this, counts);

        // The people of a group with a level are in its counts, and records are unknown in the counts' own columns.
        if (project.Groups.Any(group => group.Level is not null))
            LeaveOut(Members.Where((_, index) => project.Groups[index].Level is not null).SelectMany(own => own));
        foreach (var name in Counts.Levels.Cells.Names.Where(name => Records.Find(name) is null && name != Layout.Age))
            Records = Records.With(name, TextColumn.Repeat("", Records.Count));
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

    /// <summary>The past counts of each group.</summary>
    public HeadCounts Counts { get; }

    /// <summary>What was learned from the records and is worth telling the reader.</summary>
    public List<string> Learned { get; private set; } = [];

    /// <summary>The scenarios whose own assumptions are being learned from; null for the baseline's.</summary>
    public string? Assuming { get; set; }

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
        var told = Assuming is null ? fact : $"In {Assuming}: {fact}";
        if (!Learned.Contains(fact) && !Learned.Contains(told))
            Learned.Add(told);
    }

    /// <summary>Reads or fits something once for all the scenarios that ask with the same key.</summary>
    public T Once<T>(object key, Func<Findings, T> work)
        where T : notnull
    {
        var (value, warnings) = shared.GetOrAdd((typeof(T), key), _ =>
        {
            var own = new Findings();
            var result = work(own);
            own.StopOnErrors();
            return (result, own.Warnings);
        });
        foreach (var warning in warnings)
            Findings.Warn(warning);
        return (T)value;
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

    /// <summary>
    /// Text in a condition that none of some columns' rows has is an error; by default, the records'.
    /// </summary>
    public void RefuseUnseen(Expression condition, Func<string, Column?>? columns = null)
    {
        List<Problem> unseen =
        [
            .. from found in UnseenValues.In(condition, columns ?? Records.Attributes.GetValueOrDefault)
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

    /// <summary>Whether the records can answer an expression, or must since the counts cannot.</summary>
    private bool IsForRecords(Expression expression, CellFile? counts) => Project.Data.HasRecords
        && (counts?.Cells.Settles(expression) != true
            || expression.Columns.All(name => Records.Find(name) is not null));

    /// <summary>The records that a group would take; null for all. With a level it need not have any.</summary>
    private bool[]? Takes(GroupSettings group, CellFile? counts) => group switch
    {
        { Level: null, Where: { } where } => Test(where),
        { Where: { } where } => IsForRecords(where, counts) ? where.Test(Records) : new bool[Records.Count],
        { Level: ConstantLevelSettings { Count: not null } } => new bool[Records.Count],
        _ => group.Level is not null && counts is not null ? new bool[Records.Count] : null,
    };

    /// <summary>A record joins the first group that it matches.</summary>
    private int[][] Assign(CellFile? counts)
    {
        var tests = Array.ConvertAll(Project.Groups, group => Findings.Try(() => Takes(group, counts)));
        Findings.StopOnErrors();

        var (pool, codes) = (new TextPool(), new int[Records.Count]);
        var members = new int[tests.Length][];
        var left = Rows.All(Records.Count);
        foreach (var (index, group) in Project.Groups.Index())
        {
            var (holds, code) = (tests[index], pool.Add(group.Name.Text));
            members[index] = holds is null ? left : left.Keeping(record => holds[record]);
            left = holds is null ? [] : left.Keeping(record => !holds[record]);
            Array.ForEach(members[index], record => codes[record] = code);
            if (members[index].Length == 0 && group.Level is null)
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
