namespace Muster.Workbench;

/// <summary>
/// The categories of a breakdown that there is room for: those that some scenarios move most, and then the largest.
/// </summary>
internal sealed class LeadingCategories
{
    private const int MostDrawn = 6;
    private const int MostListed = 100;

    private readonly ReportView view;
    private readonly List<int> ranked;

    public LeadingCategories(ReportView view, string breakdown, IReadOnlyList<ScenarioResult> scenarios)
    {
        (this.view, By) = (view, view.Words.Breakdown(breakdown));
        ranked =
        [
            .. from row in view.Results.Layout.RowsOf([breakdown])
               let people = scenarios.SelectMany(one => view.Published.Population(one, row)).ToList()
               let moved = Math.Round(
                   scenarios.SelectMany(one => view.Published.Impact(one, row)).Where(double.IsFinite).Sum(Math.Abs))
               let size = Numeral.Round(people.Where(double.IsFinite).Sum()) + moved
               where size > 0 || people.Exists(double.IsNaN)
               orderby moved descending, size descending
               select row,
        ];
        Drawn = [.. ranked.Take(MostDrawn).Order()];
    }

    /// <summary>The breakdown, in words.</summary>
    public string By { get; }

    /// <summary>The rows of the layout that charts show, in their own order.</summary>
    public IReadOnlyList<int> Drawn { get; }

    public string? DrawnNote => ranked.Count <= MostDrawn ? null : Words[
        $"{MostDrawn} of the {ranked.Count} categories are drawn."];

    private Words Words => view.Words;

    public string Name(int row) => Words.Category(view.Results.Layout, row);

    /// <summary>A row for each category and one for the total, from each column's heading and cells.</summary>
    public PageTable Table(string unit, IEnumerable<(string Heading, Func<int, string> Cell)> columns)
    {
        List<int> rows = [.. ranked.Take(MostListed).Order(), 0];
        var table = PageTable.Of(Words[$"By {By}"], rows, [(Words.Capital(By), Name), .. columns]);
        return view.Noted(table with
        {
            Unit = unit,
            Strong = [rows.Count - 1],
            Note = ranked.Count <= MostListed ? null : Words[
                $"{MostListed} of the {ranked.Count} categories are listed."],
        });
    }
}
