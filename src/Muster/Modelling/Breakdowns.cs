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

    /// <param name="basis">The records.</param>
    /// <param name="settings">The project as written, then as each scenario assumes it.</param>
    public Breakdowns(Basis basis, IReadOnlyList<ProjectSettings> settings)
    {
        this.basis = basis;
        var (project, records) = (basis.Project, basis.Records);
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

        Layout = new Layout(
            records,
            [
                .. all.DistinctBy(Name).Select(
                    columns => Array.ConvertAll(columns, name => TraitOf(new ColumnName(name, default)))),
            ],
            basis.Bands,
            [.. project.Groups.Select(group => group.Name.Text)]);
        Reported = [0, .. all.Take(reported).SelectMany(Layout.RowsOf)];
        if (!Layout.Fits(basis.Timeline))
        {
            throw new InputException(
                project.PlaceOf(nameof(project.ReportBy)),
                $"{Phrase.Number(Layout.Categories.Count)} categories over {basis.Timeline.Periods} months are too "
                + "many to report.",
                "Cross fewer columns, or put values into wider categories with `derive`.");
        }

        bool Has(string name) => name == Layout.Age ? records.HasAges : records.Attributes.ContainsKey(name);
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
        if (name.Text is not ("sex" or Layout.Age or Group.Column))
        {
            basis.Findings.WarnOf(
                Rows.Where(values.Count, values.IsMissing).Select(basis.Records.PlaceOf),
                $"no {name}",
                "It is reported as unknown.");
        }
    }

    private Trait TraitOf(ColumnName name) => traits.TryGetValue(name.Text, out var known)
        ? known
        : traits[name.Text] = name.Text == Layout.Age && basis.Records.HasAges ? Layout.AgeTrait(basis.Records)
        : basis.TraitAtAdmission(name);

    private string CostClass(CostSettings cost)
    {
        var (pool, codes) = (new TextPool(), new int[basis.Records.Count]);
        foreach (var (index, part) in Part.Divide(basis, "", Rows.All(codes.Length), cost, cost.Except).Index())
        {
            var code = pool.Add($"{index}");
            Array.ForEach(part.Members, record => codes[record] = code);
        }

        var name = CostColumn(cost);
        traits[name] = new Trait(name, new TextColumn(pool, codes));
        return name;
    }
}
