namespace Muster.Workbench;

/// <summary>One scenario, category by category.</summary>
internal sealed class Division
{
    private readonly ReportView view;
    private readonly ScenarioResult shown;
    private readonly LeadingCategories categories;

    public Division(Answer answer, string breakdown)
    {
        (view, shown) = (new ReportView(new Published(answer.Results)), answer.Shown);
        categories = new LeadingCategories(view, breakdown, [shown]);
    }

    private Words Words => view.Words;

    private bool IsBaseline => shown == view.Results.All[0];

    public IEnumerable<Chart> Charts()
    {
        var by = categories.By;
        var title = Words[$"People in prison by {by}"];
        yield return view.Chart(title, view.Unit, Lines(People)) with { FromZero = true, Note = categories.DrawnNote };
        if (!IsBaseline)
        {
            yield return view.Differences(Words[$"Impact by {by}"], shown.Scenario.CompareTo, Lines(Impact));
        }

        ChartLine[] Lines(Func<int, double[]> measure) =>
            [.. categories.Drawn.Select((row, style) => view.Line(categories.Name(row), measure(row), style))];
    }

    /// <summary>At the origin, and at the end of a period.</summary>
    public PageTable Table(int period)
    {
        List<(string, Func<int, string>)> columns =
        [
            (view.DateOf(0), row => view.Count(People(row)[0])),
            (view.DateOf(period), row => view.Count(People(row)[period])),
        ];
        if (!IsBaseline)
        {
            columns.Add((Words["Impact"], row => Words.Signed(Impact(row)[period])));
            columns.Add((
                Words["Impact (%)"],
                row => Words.Growth(People(row)[period] - Impact(row)[period], People(row)[period])));
        }

        return categories.Table(Words["People in prison"], columns);
    }

    private double[] People(int row) => view.Published.Population(shown, row);

    private double[] Impact(int row) => view.Published.Impact(shown, row);
}
