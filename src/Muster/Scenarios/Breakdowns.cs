namespace Muster;

/// <summary>
/// Decides what is counted: the breakdowns to report, and others that costs, capacity and impacts need.
/// </summary>
internal sealed class Breakdowns
{
    private readonly Evidence evidence;
    private readonly Findings findings;
    private readonly Dictionary<string, Trait> traits = [];
    private readonly HousingRules? housing;
    private CellTable counted;

    /// <param name="evidence">The records.</param>
    /// <param name="settings">The project as written, then as each scenario assumes it.</param>
    /// <param name="findings">Gets the warnings.</param>
    public Breakdowns(Evidence evidence, IReadOnlyList<ProjectSettings> settings, Findings findings)
    {
        (this.evidence, this.findings) = (evidence, findings);
        var (project, records) = (settings[0], evidence.Records);
        var builder = new HousingBuilder(project, evidence, findings);
        housing = builder.Rules();
        List<OverlaySettings> overlays = [.. settings.SelectMany(one => one.Overlays)];
        overlays.ForEach(overlay => findings.Try(() => CheckCategories(overlay)));
        counted = CellTable.Join([evidence.Counts.Levels.Cells, .. overlays.Select(overlay => overlay.Cell())]);
        counted = findings.Try(() => builder.House(counted)) ?? counted;
        ColumnName[][] asked =
        [
            [new(Trait.Group, default)],
            .. housing is null ? [] : (ColumnName[][])[[new(HousingRules.Column, default)]],
            .. project.ReportBy.Where(columns => columns.Length > 0),
        ];
        foreach (var name in asked.SelectMany(columns => columns).Where(name => !IsHousing(name.Text)))
            findings.Try(() => Report(name));
        findings.StopOnErrors();

        List<string[]> all =
            [.. asked.Select(columns => columns.Select(name => name.Text).Distinct().ToArray()).DistinctBy(Name)];
        var reported = all.Count;
        foreach (var cost in settings.Select(one => one.Cost).OfType<CostSettings>())
        {
            if (cost.Except.Length > 0)
                AddCostClass(cost);
        }

        foreach (var priced in settings.Select(Costs.ColumnsOf).Where(columns => columns.Length > 0))
            all.AddRange([priced, .. all.Take(reported).Select(columns => columns.Union(priced).ToArray())]);

        if (project.Scenarios.Length > 0)
            all.AddRange(Results.AffectedColumns.Where(Has).Select(name => (string[])[name]));
        all.AddRange(settings.SelectMany(one => (FiguresFile?[])[Capacity(one), Residents(one)]).OfType<FiguresFile>()
            .Select(file => file.Columns).Where(columns => columns.Length > 0));
        if (project.HousingLevels.Any(level => level.Margin is not null))
        {
            all.AddRange(settings.Select(Capacity).OfType<FiguresFile>()
                .Select(file => file.Columns.Union([HousingRules.Column]).ToArray()));
        }

        if (settings.Any(one => one.Groups.Any(group => group.Seasonal is not null)))
            all.AddRange([.. all.Select(columns => columns.Union([Trait.Group]).ToArray())]);

        Layout = new Layout(
            records,
            [
                .. all.DistinctBy(Name).Select(
                    columns => Array.ConvertAll(columns, name => TraitOf(new ColumnName(name, default)))),
            ],
            evidence.Bands,
            [.. project.Groups.Select(group => group.Name.Text)],
            counted,
            housing);
        Reported = [0, .. all.Take(reported).SelectMany(Layout.RowsOf)];
        var timeline = new Timeline(Day.ToDate(records.Origin), project.Months);
        if (!Layout.Fits(timeline))
        {
            throw new InputException(
                project.PlaceOf(nameof(project.ReportBy)),
                $"{Phrase.Number(Layout.Categories.Count)} categories over {timeline.Periods} months are too "
                + "many to report.",
                "Cross fewer columns, or put values into wider categories with `derive`.");
        }

        bool Has(string name) => name == Layout.Age
            ? records.HasAges || counted.Names.Contains(name)
            : records.Attributes.ContainsKey(name) && !records.Reveals(name);
    }

    public Layout Layout { get; }

    /// <summary>The rows of the layout that the project asks for.</summary>
    public int[] Reported { get; }

    public FiguresFile? Capacity(ProjectSettings project) => Capacity(project.Capacity);

    public FiguresFile? Capacity(Figures? beds) => Read(beds, "capacity", "beds", "places", "count");

    public FiguresFile? Residents(ProjectSettings project) =>
        Read(project.Residents, "residents", "population", "count");

    private static string Name(string[] columns) => string.Join('/', columns);

    private FiguresFile? Read(Figures? figures, params string[] names) =>
        figures is null ? null : FiguresFile.Read(figures, names, evidence, findings, housing is not null);

    private bool IsHousing(string column) => housing is not null && column == HousingRules.Column;

    private void Report(ColumnName name)
    {
        const int MostValues = 5_000;
        if (name.Text is "id" or "born" || TraitOf(name).Values.Pool.Count > MostValues)
        {
            throw new InputException(
                name.Place,
                $"`{name}` has too many values to report by, and could identify people.",
                "Put them into categories with `derive`.");
        }

        evidence.Records.RefuseToReportBy(name.Text, name.Place);
        var values = TraitOf(name).Values;
        if (name.Text is not ("sex" or Layout.Age or Trait.Group) && values.Pool.Count > 1)
        {
            findings.WarnOf(
                Rows.Where(evidence.Records.Recorded, values.IsMissing).Select(evidence.Records.PlaceOf),
                $"no {name}",
                "It is reported as unknown.");
        }
    }

    /// <summary>A misspelt category would quietly become a new one.</summary>
    private void CheckCategories(OverlaySettings overlay)
    {
        foreach (var (name, value) in overlay.In)
        {
            var (column, cells) = (Field.NameFor(name.Text), evidence.Counts.Levels.Cells);
            string[] known = IsHousing(column) ? housing!.Names
                : column == Layout.Age
                ? Array.ConvertAll(Rows.All(evidence.Bands.Count), evidence.Bands.Name)
                : evidence.Records.Column(column, name.Place).ToText().ReadDistinct(text => text.ToString())[1..];
            known = [.. known.Union(Rows.All(cells.Count).Select(cell => cells.ValueOf(cell, column)))];
            if (!known.Contains(overlay.Cell().ValueOf(0, column)))
            {
                throw new InputException(
                    value.Place,
                    $"nobody has {column} {Phrase.Quote(value.Text)}. {Spelling.Suggest(value.Text, known)}");
            }
        }
    }

    private Trait TraitOf(ColumnName name) => traits.TryGetValue(name.Text, out var known)
        ? known
        : IsHousing(name.Text) ? traits[name.Text] = Layout.HousingTrait(evidence.Records)
        : traits[name.Text] = name.Text == Layout.Age && (evidence.Records.HasAges || counted.Names.Contains(name.Text))
            ? Layout.AgeTrait(evidence.Records)
            : evidence.TraitAtAdmission(name);

    private void AddCostClass(CostSettings cost)
    {
        var (pool, codes) = (new TextPool(), new int[evidence.Records.Count]);
        var (ofRecords, ofCells) = (new List<bool[]>(), new List<bool[]>());
        foreach (var (where, _, _) in cost.Except)
        {
            ofCells.Add(counted.Meet(where));
            ofRecords.Add(ofCells[^1].Contains(true) ? where.Test(evidence.Records) : evidence.Test(where, findings));
        }

        var kinds = Array.ConvertAll(Rows.All(cost.Except.Length + 1), kind => pool.Add($"{kind}"));
        for (var record = 0; record < codes.Length; record++)
            codes[record] = kinds[ofRecords.TakeWhile(holds => !holds[record]).Count()];

        var name = Costs.ColumnOf(cost);
        counted = counted.With(name, cell => $"{ofCells.TakeWhile(holds => !holds[cell]).Count()}");
        traits[name] = new Trait(name, new TextColumn(pool, codes));
    }
}
