using Muster.Data;
using Muster.Settings;

namespace Muster.Modelling;

/// <summary>
/// Decides what is counted: the breakdowns to report, and others that costs, capacity and impacts need.
/// </summary>
internal sealed class Breakdowns
{
    /// <summary>The breakdowns by which a scenario's impact is always given, where the records allow.</summary>
    public static readonly string[] Affected = ["race", "sex", Layout.Age];

    private readonly Basis basis;
    private readonly Dictionary<string, Trait> traits = [];
    private CellTable counted;

    /// <param name="basis">The records.</param>
    /// <param name="settings">The project as written, then as each scenario assumes it.</param>
    public Breakdowns(Basis basis, IReadOnlyList<ProjectSettings> settings)
    {
        this.basis = basis;
        var (project, records) = (basis.Project, basis.Records);
        List<OverlaySettings> overlays = [.. settings.SelectMany(one => one.Overlays)];
        overlays.ForEach(overlay => basis.Findings.Try(() => CheckCategories(overlay)));
        counted = CellTable.Join([basis.Counts.Levels.Cells, .. overlays.Select(overlay => overlay.Cell)]);
        ColumnName[][] asked = [[new(Group.Column, default)], .. project.ReportBy.Where(columns => columns.Length > 0)];
        foreach (var name in asked.SelectMany(columns => columns))
            basis.Findings.Try(() => Report(name));
        basis.Findings.StopOnErrors();

        List<string[]> all =
            [.. asked.Select(columns => columns.Select(name => name.Text).Distinct().ToArray()).DistinctBy(Name)];
        var reported = all.Count;
        foreach (var cost
            in settings.Select(one => one.Cost).OfType<CostSettings>().Where(cost => cost.Except.Length > 0))
        {
            var name = CostClass(cost);
            all.AddRange([[name], .. all.Take(reported).Select(columns => (string[])[.. columns, name])]);
        }

        if (project.Scenarios.Length > 0)
            all.AddRange(Affected.Where(Has).Select(name => (string[])[name]));
        all.AddRange(settings.SelectMany(one => (FiguresFile?[])[Capacity(one), Residents(one)]).OfType<FiguresFile>()
            .Select(file => file.Columns).Where(columns => columns.Length > 0));
        if (settings.Any(one => one.Groups.Any(group => group.Seasonal is not null)))
            all.AddRange([.. all.Select(columns => columns.Union([Group.Column]).ToArray())]);

        Layout = new Layout(
            records,
            [
                .. all.DistinctBy(Name).Select(
                    columns => Array.ConvertAll(columns, name => TraitOf(new ColumnName(name, default)))),
            ],
            basis.Bands,
            [.. project.Groups.Select(group => group.Name.Text)],
            counted);
        Reported = [0, .. all.Take(reported).SelectMany(Layout.RowsOf)];
        if (!Layout.Fits(basis.Timeline))
        {
            throw new InputException(
                project.PlaceOf(nameof(project.ReportBy)),
                $"{Phrase.Number(Layout.Categories.Count)} categories over {basis.Timeline.Periods} months are too "
                + "many to report.",
                "Cross fewer columns, or put values into wider categories with `derive`.");
        }

        bool Has(string name) =>
            name == Layout.Age ? records.HasAges || counted.Names.Contains(name) : records.Attributes.ContainsKey(name);
    }

    public Layout Layout { get; }

    /// <summary>The rows of the layout that the project asks for.</summary>
    public int[] Reported { get; }

    /// <summary>
    /// The name of the column that says which of a cost's exceptions applies. No user's column has it.
    /// </summary>
    public static string CostColumn(CostSettings cost) =>
        "#" + string.Join('#', cost.Except.Select(variant => variant.Where));

    public FiguresFile? Capacity(ProjectSettings project) =>
        Read(project.Capacity, "capacity", "beds", "places", "count");

    public FiguresFile? Residents(ProjectSettings project) =>
        Read(project.Residents, "residents", "population", "count");

    private static string Name(string[] columns) => string.Join('/', columns);

    private FiguresFile? Read(Figures? figures, params string[] names) =>
        figures is null ? null : FiguresFile.Read(figures, names, basis.Records, basis.Sources, basis.Findings);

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

        var values = TraitOf(name).Values;
        if (name.Text is not ("sex" or Layout.Age or Group.Column) && values.Pool.Count > 1)
        {
            basis.Findings.WarnOf(
                Rows.Where(values.Count, values.IsMissing).Select(basis.Records.PlaceOf),
                $"no {name}",
                "It is reported as unknown.");
        }
    }

    /// <summary>A misspelt category would quietly become a new one.</summary>
    private void CheckCategories(OverlaySettings overlay)
    {
        foreach (var (name, value) in overlay.In)
        {
            var (column, cells) = (Field.NameFor(name.Text), basis.Counts.Levels.Cells);
            string[] known = column == Layout.Age
                ? Array.ConvertAll(Rows.All(basis.Bands.Count), basis.Bands.Name)
                : basis.Records.Column(column, name.Place).ToText().ReadDistinct(text => text.ToString())[1..];
            known = [.. known.Union(Rows.All(cells.Count).Select(cell => cells.ValueOf(cell, column)))];
            if (!known.Contains(overlay.Cell.ValueOf(0, column)))
            {
                throw new InputException(
                    value.Place,
                    $"nobody has {column} {Phrase.Quote(value.Text)}. {Spelling.Suggest(value.Text, known)}");
            }
        }
    }

    private Trait TraitOf(ColumnName name) => traits.TryGetValue(name.Text, out var known)
        ? known
        : traits[name.Text] = name.Text == Layout.Age && (basis.Records.HasAges || counted.Names.Contains(name.Text))
            ? Layout.AgeTrait(basis.Records)
            : basis.TraitAtAdmission(name);

    private string CostClass(CostSettings cost)
    {
        var (pool, codes) = (new TextPool(), new int[basis.Records.Count]);
        var (ofRecords, ofCells) = (new List<bool[]>(), new List<bool[]>());
        foreach (var (where, _, _) in cost.Except)
        {
            ofCells.Add(counted.Meet(where));
            ofRecords.Add(ofCells[^1].Contains(true) ? where.Test(basis.Records) : basis.Test(where));
        }

        var kinds = Array.ConvertAll(Rows.All(cost.Except.Length + 1), kind => pool.Add($"{kind}"));
        for (var record = 0; record < codes.Length; record++)
            codes[record] = kinds[ofRecords.TakeWhile(holds => !holds[record]).Count()];

        var name = CostColumn(cost);
        counted = counted.With(name, cell => $"{ofCells.TakeWhile(holds => !holds[cell]).Count()}");
        traits[name] = new Trait(name, new TextColumn(pool, codes));
        return name;
    }
}
