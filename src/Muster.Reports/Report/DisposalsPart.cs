using Microsoft.AspNetCore.Components;

namespace Muster.Reports;

/// <summary>What the courts are projected to do with their defendants.</summary>
internal sealed class DisposalsPart(ReportView view) : LessonPart(view)
{
    private const int MostYears = 6;

    protected override string Title => Words["Court disposals"];

    protected override IEnumerable<RenderFragment> Parts()
    {
        // With one disposal, the section on the courts has said it all.
        var kinds = Results.Learned.Disposals.Where(row => row.Cell.IsWhole).GroupBy(row => row.Disposal).ToList();
        if (kinds.Count < 2)
            yield break;
        var (title, heading) = (Words["Disposals by type"], Words["Disposal"]);
        var unit = Words["Defendants, in the baseline"];
        var whole = Results.Years.Where(year => year.Periods.Length == 12).ToList();
        if (whole.Count > 0)
        {
            var drawn = Largest(kinds, MostBars, Defendants);
            var bars = whole.Take(1).Union([whole[^1]])
                .Select(year => new BarSeries(Words.Year(Results, year), drawn.ConvertAll(kind => In(kind, year))));
            var chart = new BarChart(title, unit, heading, drawn.ConvertAll(kind => kind.Key), [.. bars]);
            yield return Show.Figure(chart with { Horizontal = true }, Words);
        }

        List<(string, Func<IGrouping<string, DisposalYear>, string>)> columns = [(heading, kind => kind.Key)];
        foreach (var year in Results.Years.Take(MostYears - 1).Union([Results.Years[^1]]))
            columns.Add((Words.Year(Results, year), kind => Words.Number(In(kind, year))));
        var table = PageTable.Of(Words["By financial year"], Largest(kinds, MostRows, Defendants), columns);
        yield return Show.Table(Noted(table with { Unit = unit }, kinds.Count, "disposals"));
    }

    private static double Defendants(IEnumerable<DisposalYear> kind) => kind.Sum(row => row.Defendants);

    private double In(IEnumerable<DisposalYear> kind, FinancialYear year) =>
        kind.First(row => row.Year == year.Year) is var own && Lessons.Hides(own) ? double.NaN : own.Defendants;
}
