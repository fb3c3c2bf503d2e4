using Microsoft.AspNetCore.Components;

namespace Muster.Reports;

/// <summary>The ranges round the projection, and the assumptions that it leans on most.</summary>
internal sealed class UncertaintySection(ReportView view) : ReportSection(view)
{
    private const int MostBars = 10;

    public override string Id => "uncertainty";

    public override string Title => Words["How sure we are"];

    public override IEnumerable<RenderFragment> Parts()
    {
        if (View.Lead.Intervals is { } intervals)
        {
            yield return Show.Paragraph(Source(intervals) + Unranged());
            yield return Show.Table(Ranges(intervals));
        }

        if (Published.Sensitivity.Count > 0)
            yield return Sensitivity();
    }

    private string Source(Intervals intervals)
    {
        if (!intervals.Simulated)
        {
            return Words["The ranges assume that this projection will err about as much as earlier ones did."];
        }

        var how = Array.TrueForAll(Results.Settings.Groups, group => group.Level is not null)
            ? Words["that stray as the past counts have"]
            : Words["with chance in who arrives and how long they stay, and with drift in both"];
        return Words[
            $"The ranges come from simulating many futures {how}. They do not allow for new laws, or for a new kind "
                + $"of shock."];
    }

    private string Unranged() => Results.All.Skip(1).All(one => one.ImpactRange() is not null) ? "" : Words[
        " Where an impact is given without a range, its uncertainty has not been measured: that does not make it "
        + "sure."];

    private PageTable Ranges(Intervals intervals)
    {
        var people = View.Lead.Population();
        List<(string, Func<int, string>)> columns =
        [
            (Words["Date"], period => View.DateOf(period) + (period > intervals.MeasuredTo ? " *" : "")),
            (Words["Projected"], period => View.Count(people[period])),
        ];
        foreach (var band in ReportCharts.Levels.Select(level => intervals.Population[0].Band(level)))
            columns.Add((band.Name(Words), period => Words.Range(band, period, View.People)));
        return PageTable.Of(Words["Ranges"], View.SomeYears.Select(year => year.Last), columns) with
        {
            Unit = View.OfLead(Words["People in prison"]),
            Note = intervals.MeasuredTo >= Results.Timeline.Periods ? null : Words[
                "* Extrapolated: further ahead than errors have been measured."],
        };
    }

    private RenderFragment Sensitivity()
    {
        var least = 0.01 * Size(Published.Sensitivity[0]);
        var shown = Published.Sensitivity.Where(one => Size(one) >= least).Take(MostBars).ToList();
        var chart = new BarChart(
            Words["The assumptions that matter most"],
            Words[$"Change in the baseline’s population in {View.End}"],
            Words["Assumption"],
            shown.ConvertAll(one => new SensitivityWords(Words).Label(one.Figure)),
            [
                new(Words["Moved down"], shown.ConvertAll(one => one.EffectDown)),
                new(Words["Moved up"], shown.ConvertAll(one => one.EffectUp)),
            ])
        {
            Horizontal = true,

            // Bars on opposite sides share a line. On one side they would be read as a sum.
            Stacked = shown.TrueForAll(one => one.EffectDown * one.EffectUp <= 0),
            Notation = Notation.Change,
            Note = shown.Count < Published.Sensitivity.Count ? View.SeeFile("sensitivity") : null,
        };
        return Show.Figure(chart, Words);

        static double Size(Sensitivity one) => Math.Max(Math.Abs(one.EffectDown), Math.Abs(one.EffectUp));
    }
}
