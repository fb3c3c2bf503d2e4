namespace Muster.Workbench;

/// <summary>One scenario, category by category.</summary>
internal sealed class Division
{
    private const int MostLines = 6;
    private const int MostRows = 100;

    private readonly ReportView view;
    private readonly ScenarioResult shown;
    private readonly string by;
    private readonly List<Line> categories;

    public Division(Answer answer, string breakdown)
    {
        (view, shown) = (new ReportView(new Published(answer.Results)), answer.Shown);
        by = Words.Breakdown(breakdown);
        categories =
            [.. answer.Results.Layout.RowsOf([breakdown]).Select(Of).Where(one => one.Size > 0 || one.IsHidden)];
    }

    private Words Words => view.Words;

    private bool IsBaseline => shown == view.Results.All[0];

    public IEnumerable<Chart> Charts()
    {
        var drawn = Leading(MostLines);
        var note = drawn.Count == categories.Count ? null : Words[
            $"{drawn.Count} of the {categories.Count} categories are drawn.",
            $"Se dibujan {drawn.Count} de las {categories.Count} categorías."];
        var title = Words[$"People in prison by {by}", $"Personas en prisión por {by}"];
        yield return view.Chart(title, view.Unit, Lines(one => one.People)) with { FromZero = true, Note = note };
        if (!IsBaseline)
        {
            yield return view.Differences(
                Words[$"Impact by {by}", $"Impacto por {by}"], shown.Scenario.CompareTo, Lines(one => one.Impact));
        }

        ChartLine[] Lines(Func<Line, double[]> measure) =>
            [.. drawn.Select((one, style) => view.Line(one.Name, measure(one), style))];
    }

    public PageTable Table()
    {
        List<(string, Func<Line, string>)> columns =
        [
            (Words.Capital(by), one => one.Name),
            (view.DateOf(0), one => view.Count(one.People[0])),
            (view.DateOf(view.Results.Timeline.Periods), one => view.Count(one.People[^1])),
        ];
        if (!IsBaseline)
        {
            columns.Add((Words["Impact", "Impacto"], one => Words.Signed(one.Impact[^1])));
            columns.Add((
                Words["Impact (%)", "Impacto (%)"],
                one => Words.Growth(one.People[^1] - one.Impact[^1], one.People[^1])));
        }

        List<Line> rows = [.. Leading(MostRows), Of(0)];
        return view.Noted(PageTable.Of(Words[$"By {by}", $"Por {by}"], rows, columns) with
        {
            Unit = Words["People in prison", "Personas en prisión"],
            Strong = [rows.Count - 1],
            Note = categories.Count <= MostRows ? null : Words[
                $"{MostRows} of the {categories.Count} categories are listed.",
                $"Se muestran {MostRows} de las {categories.Count} categorías."],
        });
    }

    private Line Of(int row) => new(
        Words.Category(view.Results.Layout, row),
        view.Published.Population(shown, row),
        view.Published.Impact(shown, row));

    /// <summary>Those that the scenario moves most, and then the largest, in their own order.</summary>
    private List<Line> Leading(int count) =>
    [
        .. categories.Intersect(
            categories.OrderByDescending(one => one.Moved).ThenByDescending(one => one.Size).Take(count)),
    ];

    private sealed record Line(string Name, double[] People, double[] Impact)
    {
        public double Moved => Math.Round(Impact.Where(double.IsFinite).Sum(Math.Abs));

        public double Size => Numeral.Round(People.Where(double.IsFinite).Sum()) + Moved;

        public bool IsHidden => People.Any(double.IsNaN);
    }
}
