using Microsoft.AspNetCore.Components;

namespace Muster.Reports;

/// <summary>The days that are added to what the sentences imply.</summary>
internal sealed class AdjustmentsPart(ReportView view) : LessonPart(view)
{
    protected override string Title => Words["Adjustments to sentences"];

    protected override IEnumerable<RenderFragment> Parts()
    {
        var bands = Results.Learned.Adjustments;
        if (bands.Count == 0)
            yield break;
        yield return Show.Paragraph(Words[
            "A preliminary stay is the share of the sentence to serve, less credit. It is adjusted by the mean "
                + "difference among recent releases in the narrowest band of preliminary stay that holds enough."]);

        var cells = Largest(
            bands.Where(row => !Lessons.Hides(row)).GroupBy(row => row.Cell), MostBars, cell => cell.Sum(Weight));
        var name = Words["Adjustment"];
        if (cells.Count > 1)
        {
            double[] means = [.. cells.Select(cell => cell.Sum(row => row.Weight * row.Days) / cell.Sum(Weight))];
            var chart = new BarChart(
                Words["Mean adjustment in the largest cells"],
                Words["Days, among those whose stay is adjusted"],
                Words["Who"],
                [.. cells.Select(cell => Words.InGroup(cell.Key))],
                [new BarSeries(name, means)]);
            yield return Show.Figure(chart with { Horizontal = true, Notation = Notation.Change }, Words);
        }

        var table = PageTable.Of<LearnedAdjustment>(
            Words["The adjustments that most people are given"],
            Largest(bands, MostBars, Weight),
            [
                (Words["Who"], row => Words.InGroup(row.Cell)),
                (Words["Preliminary stay"],
                    row => Words.Range(Math.Min(Math.Floor(row.Over) + 1, row.UpTo), Math.Floor(row.UpTo))),
                (Words["Releases"], row => Figure(row.Releases, Lessons.Hides(row))),
                (name, row => Figure(row.Days, Lessons.Hides(row), Notation.Change)),
            ]);
        yield return Show.Table(Noted(table with { Unit = Words["Days"] }, bands.Count, "adjustments"));
    }

    private static double Weight(LearnedAdjustment row) => row.Weight;
}
