using Microsoft.AspNetCore.Components;

namespace Muster.Reports;

/// <summary>Admissions, releases and deaths by financial year.</summary>
internal sealed class FlowsSection(ReportView view) : ReportSection(view)
{
    private readonly Flows[] flows = view.Lead.Flows();

    public override string Id => "flows";

    public override string Title => Words["Admissions and releases"];

    public override IEnumerable<RenderFragment> Parts()
    {
        var adjustments = View.Lead.Adjustments();
        BarSeries[] all =
        [
            Yearly(Words["Admissions"], period => flows[period].Admissions),
            Yearly(Words["Releases"], period => flows[period].Releases),
            Yearly(Words["Deaths"], period => flows[period].Deaths),
            Yearly(Words["Other changes"], period => adjustments[period]),
        ];
        if (!all.Take(2).Any(Moves))
            yield break;

        yield return Show.Paragraph(Overall(all));

        // A bar for part of a year would read as a fall.
        var whole = Rows.Where(Results.Years.Count, index => Results.Years[index].Periods.Length == 12);
        var labels = Results.Years.Select(year => Words.Year(Results, year)).ToArray();
        var chart = new BarChart(
            Moves(all[0]) ? Words["People entering and leaving prison"] : Words["People released"],
            View.OfLead(Words["People in each financial year"]),
            Words["Financial year"],
            labels,
            [.. all.Where(Moves)]);
        var table = chart.Table(Words) with
        {
            Unit = chart.Unit,
            Note = !Moves(all[3]) ? null : Words[
                "Other changes come from seasonal factors, overlays and groups that have only counts."],
        };
        var bars = all.Take(2).Select((series, style) => series with
        {
            Values = [.. whole.Select(index => series.Values[index])],
            Style = style,
        });
        yield return whole.Length < 2
            ? Show.Table(table)
            : Show.Figure(chart with { Labels = labels.Gather(whole), Series = [.. bars.Where(Moves)] }, Words, table);
    }

    private static bool Moves(BarSeries series) => series.Values.Any(people => Math.Abs(people) >= 0.5);

    private string Overall(BarSeries[] all)
    {
        var sums = Array.ConvertAll(all, series => Words.Number(series.Values.Sum()));
        List<string> parts =
        [
            Words[$"admissions come to {sums[0]}"],
            Words[$"releases to {sums[1]}"],
        ];
        if (Moves(all[2]))
            parts.Add(Words[$"deaths to {sums[2]}"]);
        var counted = Words.Counted(Results.Settings);
        var flows = Words.List(parts);
        return Words[$"Up to {View.End}, {flows}."] + (counted.Length == 0 ? "" : Words[
            $" These leave out {counted}, of which there are only counts."]);
    }

    private BarSeries Yearly(string name, Func<int, double> inPeriod) =>
        new(name, [.. Results.Years.Select(year => year.Periods.Sum(inPeriod))]);
}
