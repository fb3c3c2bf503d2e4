using Microsoft.AspNetCore.Components;

namespace Muster.Reports;

/// <summary>The ranges round the projection, and the assumptions that it leans on most.</summary>
internal sealed class UncertaintySection(ReportView view) : ReportSection(view)
{
    private const int MostBars = 10;

    private static readonly double[] Levels = [0.3, 0.6, 0.9];

    public override string Id => "uncertainty";

    public override string Title => Words["How sure we are", "Incertidumbre"];

    public override IEnumerable<RenderFragment> Parts()
    {
        if (View.Lead.Intervals is { } intervals)
        {
            yield return Show.Paragraph(intervals.Simulated
                ? Words[
                    "The ranges come from simulating many futures, with chance in who arrives and how long they "
                        + "stay, and with drift in both. They do not allow for new laws, or for shocks unlike the past’s.",
                    "Los rangos proceden de simular muchos futuros, con azar en quién ingresa y cuánto permanece, y con "
                        + "deriva en ambos. No contemplan nuevas leyes ni sucesos distintos de los del pasado."]
                : Words[
                    "The ranges assume that this projection will err about as much as earlier ones did.",
                    "Los rangos suponen que esta proyección errará más o menos tanto como las anteriores."]);
            yield return Show.Table(Ranges(intervals));
        }

        if (Results.Sensitivity.Count > 0)
            yield return Sensitivity();
    }

    private PageTable Ranges(Intervals intervals)
    {
        var people = View.Lead.Population();
        List<(string, Func<int, string>)> columns =
        [
            (Words["Date", "Fecha"], period => View.DateOf(period) + (period > intervals.MeasuredTo ? " *" : "")),
            (Words["Projected", "Proyección"], period => View.Count(people[period])),
        ];
        foreach (var band in Levels.Select(level => intervals.Population[0].Band(level)))
            columns.Add((band.Name(Words), period => Words.Range(band, period, View.People)));
        return PageTable.Of(Words["Ranges", "Rangos"], View.SomeYears.Select(year => year.Last), columns) with
        {
            Unit = View.OfLead(Words["People in prison", "Personas en prisión"]),
            Note = intervals.MeasuredTo >= Results.Timeline.Periods ? null : Words[
                "* Extrapolated: further ahead than errors have been measured.",
                "* Extrapolado: más allá del plazo en que se han medido los errores."],
        };
    }

    private RenderFragment Sensitivity()
    {
        var shown = Results.Sensitivity.Take(MostBars).ToList();
        var chart = new BarChart(
            Words["The assumptions that matter most", "Los supuestos que más influyen"],
            Words[
                $"Change in the baseline’s population in {View.End}",
                $"Variación de la población del escenario base en {View.End}"],
            Words["Assumption", "Supuesto"],
            shown.ConvertAll(one => $"{one.Assumption} ({one.Down} / {one.Up})"),
            [
                new(Words["Moved down", "A la baja"], shown.ConvertAll(one => one.EffectDown)),
                new(Words["Moved up", "Al alza"], shown.ConvertAll(one => one.EffectUp)),
            ])
        {
            Horizontal = true,

            // Bars on opposite sides share a line. On one side they would be read as a sum.
            Stacked = shown.TrueForAll(one => one.EffectDown * one.EffectUp <= 0),
            Notation = Notation.Change,
            Note = shown.Count < Results.Sensitivity.Count ? View.SeeFile("sensitivity") : null,
        };
        return Show.Figure(chart, Words);
    }
}
