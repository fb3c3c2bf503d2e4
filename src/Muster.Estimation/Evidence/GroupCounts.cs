namespace Muster.Estimation;

/// <summary>
/// The past counts of each group. A row of <c>data.counts</c> joins the first group whose <c>where</c> it meets, or
/// which has no <c>where</c> and is named in it.
/// </summary>
internal sealed class GroupCounts
{
    private readonly Evidence evidence;
    private readonly ProjectSettings project;
    private readonly Findings findings;
    private readonly Dictionary<string, CellFigures> ofGroup = [];

    /// <param name="evidence">The records, which have joined their groups.</param>
    /// <param name="project">The settings.</param>
    /// <param name="file">The counts up to the origin, with the derived columns; null if there are none.</param>
    /// <param name="findings">Gets the warnings.</param>
    public GroupCounts(Evidence evidence, ProjectSettings project, CellFigures? file, Findings findings)
    {
        (this.evidence, this.project, this.findings) = (evidence, project, findings);
        if (file is not null)
            Divide(file);
        var levels = project.Groups.Zip(evidence.Members).Where(group => group.First.Level is not null).ToList();
        foreach (var (group, members) in levels.Where(group => !ofGroup.ContainsKey(group.First.Name.Text)))
            findings.Try(() => ofGroup[group.Name.Text] = Otherwise(group, members, file));
        findings.StopOnErrors();

        var names = levels.ConvertAll(group => group.First.Name.Text);
        Levels = new CellFigures(
            file?.Name ?? ProjectSettings.FileName,
            CellTable.Join([.. names.Select(name => ofGroup[name].Cells.InGroup(name))]),
            [.. names.SelectMany(name => ofGroup[name].Rows)]);
    }

    /// <summary>The counts of all the groups that have a level, with each cell's group.</summary>
    public CellFigures Levels { get; }

    /// <summary>The counts that are taken to be of people with records, for want of a group; null if none.</summary>
    public Fact? Unmatched { get; private set; }

    /// <summary>Null for a group of records that the counts do not single out.</summary>
    public CellFigures? Of(string group) => ofGroup.GetValueOrDefault(group);

    public int[] CellsOf(string group) =>
        Rows.Where(Levels.Cells.Count, cell => Levels.Cells.ValueOf(cell, Trait.Group) == group);

    /// <summary>Whether a cell's only figure comes from the settings, and not from a table of counts.</summary>
    public bool IsStated(CountRow[] cell) =>
        cell is [{ Place.File: { } file }] && (file == "" || file == project.Place.File);

    private void Divide(CellFigures file)
    {
        var (cells, left) = (file.Cells, Rows.All(file.Cells.Count));
        var groups = project.Groups;

        // A row that names a group with a level is that group's, whatever an earlier group of records says of it.
        foreach (var group in groups.OrderBy(group => group is not { Where: null, Level: not null }))
        {
            var holds = group.Where is not null && cells.Settles(group.Where)
                ? cells.Meet(group.Where)
                : Array.ConvertAll(
                    Rows.All(cells.Count),
                    cell => cells[cell].Contains(group.Name.Text, StringComparer.OrdinalIgnoreCase));
            Give(group, Array.FindAll(left, cell => holds[cell]));
        }

        var unnamed = Array.FindAll(groups, group => !ofGroup.ContainsKey(group.Name.Text));
        var recorded = Array.FindAll(unnamed, group => group.Level is null);
        if (left.Length == 0)
            return;
        var rest = Array.Find(
            unnamed, group => group is { Where: null, Level: not (null or ConstantLevelSettings { Count: not null }) });
        if (rest is not null)
        {
            if (recorded.Length > 0)
            {
                findings.Warn(
                    rest.Place,
                    $"\"{rest.Name}\" takes every count in {file.Name} that no other group does. Anyone in them who "
                    + "also has a record is counted twice.",
                    "Give it a `where`, or name it in a column of the counts.");
            }

            Give(rest, left);
        }
        else if (recorded.Length == 0 && !project.Data.HasRecordsOrTotals)
        {
            foreach (var group in groups.Where(group => group.Where is not null))
                findings.Try(() => evidence.RefuseUnseen(group.Where!, cells.Find));
            findings.Error(
                file.Rows[left[0]][0].Place,
                $"the counts{cells.For(left[0])} match no group.",
                "A last group with no `where` takes all that are left.");
        }
        else if (recorded.Length == 0)
        {
            findings.Warn(
                file.Rows[left[0]][0].Place,
                $"the counts{cells.For(left[0])} match no group, and are not in the projection.");
        }
        else if (groups.Count(group => group.Level is null) == 1 && recorded is [{ Where: null } only])
        {
            Give(only, left);
        }
        else
        {
            Unmatched = new UnmatchedCounts(cells.Take(left));
        }

        void Give(GroupSettings group, int[] some)
        {
            // A `where` that names a column has chosen among its labels.
            var unchosen = file.Mixtures.Where(mixture => group.Where?.Columns.Contains(mixture.Column) != true);
            foreach (var mixture in unchosen)
                mixture.Refuse(some.Select(cell => file.Rows[cell][0].Key[Array.IndexOf(cells.Names, mixture.Column)]));
            if (some.Length > 0)
                (ofGroup[group.Name.Text], left) = (file.Keep(some), [.. left.Except(some)]);
        }
    }

    /// <summary>A group that the counts lack is counted from its records, or has a stated number.</summary>
    private CellFigures Otherwise(GroupSettings group, int[] members, CellFigures? file)
    {
        var origin = Day.ToDate(evidence.Records.Origin);
        if (members.Length > 0)
            return FromRecords(group, members);
        if (group.Level is ConstantLevelSettings { Count: { } count })
            return new(ProjectSettings.FileName, CellTable.Whole, [[new CountRow(origin, [], [count], group.Place)]]);
        if (file is not null && group.Where is not null)
        {
            evidence.RefuseUnseen(group.Where, file.Cells.Find);
            group.Where.Test(file.Cells);
        }

        throw new InputException(
            group.Place,
            $"the group \"{group.Name}\" has a `level`, but no count or record joins it.",
            file is null
                ? "Give `counts` under `data`."
                : "A row of counts joins the first group whose `where` it meets, or that it names.");
    }

    private CellFigures FromRecords(GroupSettings group, int[] members)
    {
        var records = evidence.Records;
        var asked = project.ReportBy.SelectMany(columns => columns)
            .Concat((group.Level as SeriesLevelSettings)?.By ?? []);
        Trait[] traits =
        [
            .. asked.Select(name => name.Text).Distinct()
                .Where(name => name != Trait.Group && records.Attributes.ContainsKey(name))
                .Select(name => evidence.TraitAtAdmission(new ColumnName(name, default))),
        ];
        var layout = new Layout(
            records, [[evidence.TraitAtAdmission(new(Trait.Group, default)), .. traits]], AgeBands.None, []);
        var origin = Month.Of(Day.ToDate(records.Origin));
        var first = Month.Of(Day.ToDate(Math.Max(records.ReleasesFrom - 1, records.Admitted.Gather(members).Min())));
        var ledger = History.From((first < origin ? first : origin - 1).LastDay.DayNumber, records, layout);
        var rows = Rows.Where(layout.Categories.Count, row => row > 0 && layout.ValuesOf(row)[0] == group.Name.Text);
        return new CellFigures(
            records.PlaceOf(members[0]).File!,
            new CellTable(
                Array.ConvertAll(traits, trait => trait.Name),
                Array.ConvertAll(rows, row => layout.ValuesOf(row)[1..])),
            Array.ConvertAll(
                rows,
                row => ledger.Timeline.Ends.Zip(ledger.Population(row), Counted).Skip(first < origin ? 0 : 1)
                    .ToArray()));

        CountRow Counted(int day, double people) =>
            new(Day.ToDate(Math.Min(day, records.Origin)), [], [Math.Max(0, Math.Round(people, 6))], group.Place);
    }
}
