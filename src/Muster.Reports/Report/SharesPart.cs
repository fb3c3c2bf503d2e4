using Microsoft.AspNetCore.Components;

namespace Muster.Reports;

/// <summary>How much of their sentences people serve, in the baseline and where a scenario differs.</summary>
internal sealed class SharesPart(ReportView view) : LessonPart(view)
{
    private const int MostParts = 4;

    protected override string Title => Words["Shares of the sentence served"];

    protected override IEnumerable<RenderFragment> Parts()
    {
        // One share for everyone is already in the group's description.
        if (Lessons.Shares.Sum(one => one.Rows.Count) < 2)
            yield break;
        var usual = Results.Learned.Shares.ToLookup(row => row.Cell);
        var weights = Results.Learned.Stays.ToLookup(row => row.Cell, row => row.Weight);
        List<(ScenarioResult Scenario, IGrouping<LearnedCell, LearnedShare> Parts)> cells =
        [
            .. from one in Lessons.Shares
               from cell in one.Rows.GroupBy(row => row.Cell)
               where one.Scenario == Results.All[0] || !cell.SequenceEqual(usual[cell.Key])
               select (one.Scenario, cell),
        ];
        var shown = Largest(
            cells, MostBars, one => one.Parts.Key.By.Length == 0 ? double.MaxValue : weights[one.Parts.Key].Sum());
        string[] names =
        [
            .. shown.Select(one => Words.InGroup(one.Parts.Key)
                + (one.Scenario == Results.All[0] ? "" : $", {Words.InScenario(one.Scenario.Name)}")),
        ];
        double[] means = [.. shown.Select(one => Mean(one.Parts))];
        var mean = Words["Mean share"];
        if (means.Count(double.IsFinite) > 1)
        {
            var chart = new BarChart(
                Words["Mean share of the sentence served"],
                Words["Before any change in the law"],
                Words["Who"],
                names,
                [new BarSeries(mean, means)]);
            yield return Show.Figure(chart with { Horizontal = true, Notation = Notation.Share }, Words);
        }

        var table = PageTable.Of<int>(
            Words["Shares served"],
            Rows.All(shown.Count),
            [
                (Words["Who"], at => names[at]),
                (Words["How the people divide"], at => Spread([.. shown[at].Parts])),
                (mean, at => Words.Percent(means[at], 1)),
            ]);
        yield return Show.Table(Noted(table with { TextColumns = 2 }, cells.Count, "shares"));
    }

    private double Mean(IEnumerable<LearnedShare> parts) =>
        parts.Sum(part => Lessons.AreTooFew(part.People) ? double.NaN : part.Served * part.Part);

    /// <summary>Each of a few parts, or else the range that holds the middle half of the people.</summary>
    private string Spread(List<LearnedShare> parts)
    {
        if (parts.Count <= MostParts)
        {
            var each = parts.Select(part => Words[$"{Words.Percent(part.Part)} serve {Words.Percent(part.Served)}"]);
            return parts.Exists(Lessons.Hides) ? Words.Number(double.NaN) : string.Join("; ", each);
        }

        var (low, high) = (Reaching(0.25), Reaching(0.75));
        var range = Words.Range(low.Served, high.Served, Notation.Share with { Decimals = 0 });
        return Lessons.Hides(low) || Lessons.Hides(high)
            ? Words.Number(double.NaN)
            : Words[$"the middle half serve {range}"];

        LearnedShare Reaching(double share)
        {
            var sum = 0.0;
            return parts.OrderBy(part => part.Served).First(part => (sum += part.Part) >= share);
        }
    }
}
