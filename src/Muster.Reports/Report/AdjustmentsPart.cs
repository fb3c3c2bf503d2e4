using Microsoft.AspNetCore.Components;

namespace Muster.Reports;

/// <summary>The days that are added to what the sentences imply.</summary>
internal sealed class AdjustmentsPart(ReportView view) : LessonPart(view)
{
    protected override string Title => Words["Adjustments to sentences", "Ajustes a las penas"];

    protected override IEnumerable<RenderFragment> Parts()
    {
        var bands = Results.Learned.Adjustments;
        if (bands.Count == 0)
            yield break;
        yield return Show.Paragraph(Words[
            "A preliminary stay is the share of the sentence to serve, less credit. It is adjusted by the mean "
                + "difference among recent releases in the narrowest band of preliminary stay that holds enough.",
            "La estancia preliminar es la parte de la pena por cumplir, menos el abono. Se ajusta con la diferencia "
                + "media de las salidas recientes del tramo más estrecho que tenga suficientes."]);

        var cells = Largest(
            bands.Where(row => !Lessons.Hides(row)).GroupBy(row => row.Cell), MostBars, cell => cell.Sum(Weight));
        var name = Words["Adjustment", "Ajuste"];
        if (cells.Count > 1)
        {
            double[] means = [.. cells.Select(cell => cell.Sum(row => row.Weight * row.Days) / cell.Sum(Weight))];
            var chart = new BarChart(
                Words["Mean adjustment in the largest cells", "Ajuste medio en las celdas mayores"],
                Words["Days, among those whose stay is adjusted", "Días, entre quienes reciben un ajuste"],
                Words["Who", "Quiénes"],
                [.. cells.Select(cell => Words.InGroup(cell.Key))],
                [new BarSeries(name, means)]);
            yield return Show.Figure(chart with { Horizontal = true, Notation = Notation.Change }, Words);
        }

        var table = PageTable.Of<LearnedAdjustment>(
            Words["The adjustments that most people are given", "Los ajustes que reciben más personas"],
            Largest(bands, MostBars, Weight),
            [
                (Words["Who", "Quiénes"], row => Words.InGroup(row.Cell)),
                (Words["Preliminary stay", "Estancia preliminar"],
                    row => Words.Range(Math.Min(Math.Floor(row.Over) + 1, row.UpTo), Math.Floor(row.UpTo))),
                (Words["Releases", "Salidas"], row => Figure(row.Releases, Lessons.Hides(row))),
                (name, row => Figure(row.Days, Lessons.Hides(row), Notation.Change)),
            ]);
        yield return Show.Table(Noted(table with { Unit = Words["Days", "Días"] }, bands.Count, "adjustments"));
    }

    private static double Weight(LearnedAdjustment row) => row.Weight;
}
