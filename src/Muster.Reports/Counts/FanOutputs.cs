using System.Text.Json.Nodes;
using static Muster.Reports.CountsJson;

namespace Muster.Reports;

/// <summary>A fan as CSV, JSON and a page: the errors, the law, and its bands around the latest edition.</summary>
internal sealed class FanOutputs(Fan fan, IReadOnlyList<Problem> warnings, CountsPageOptions page)
{
    private const string Name = "fan";

    private static readonly (string Column, double Probability)[] Bounds =
    [
        ("lower_90", 0.05), ("lower_60", 0.2), ("lower_30", 0.35),
        ("upper_30", 0.65), ("upper_60", 0.8), ("upper_90", 0.95),
    ];

    /// <summary>A row for each distance that has errors, or a figure in the latest edition.</summary>
    public Output Csv => Output.Csv(new ResultTable(
        Name,
        "Fan",
        [
            "months_ahead", "count", "bias", "standard_deviation", "root_mean_square", "a", "b", "fitted",
            "extrapolated", "date", "projected", .. Bounds.Select(bound => bound.Column),
        ],
        rows =>
        {
            var past = fan.Errors.ToDictionary(errors => errors.MonthsAhead);
            var latest = fan.Latest.ToDictionary(figure => figure.MonthsAhead);
            foreach (var months in past.Keys.Union(latest.Keys).Order())
                WriteRow(rows, months, past.GetValueOrDefault(months), latest.GetValueOrDefault(months));
        }));

    public Output Json => Document(Name, () => new JsonObject
    {
        ["a"] = Precise(fan.Law.A),
        ["b"] = Precise(fan.Law.B),
        ["measure"] = fan.UsesRootMeanSquare ? "root_mean_square" : "standard_deviation",
        ["measured_to"] = fan.MeasuredTo,
        ["without_actual"] = fan.WithoutActual,
        ["errors"] = List(fan.Errors, errors => new JsonObject
        {
            ["months_ahead"] = errors.MonthsAhead,
            ["count"] = errors.Count,
            ["bias"] = Precise(errors.Bias),
            ["standard_deviation"] = Precise(errors.StandardDeviation),
            ["root_mean_square"] = Precise(errors.RootMeanSquare),
            ["fitted"] = Precise(fan.Law.StandardDeviation(errors.MonthsAhead)),
            ["extrapolated"] = fan.IsExtrapolated(errors.MonthsAhead),
        }),
        ["edition"] = fan.Latest[0].Edition,
        ["bands"] = List(fan.Latest, Bands),
    });

    public Output Html => new(
        $"{Name}.html",
        stream => Page.Write<FanPage>(new FanView(fan, warnings, page.Words, page.Title), page.Words, stream));

    public IReadOnlyList<Output> All => [Csv, Json, Html];

    public IEnumerable<string> Text() => new FanView(fan, warnings, Words.English).Findings();

    private void WriteRow(IRows rows, int months, PastErrors? errors, PublishedFigure? figure)
    {
        const double Empty = double.NaN;
        rows.Number(months).Number(errors?.Count ?? 0).Number(errors?.Bias ?? Empty)
            .Number(errors?.StandardDeviation ?? Empty).Number(errors?.RootMeanSquare ?? Empty)
            .Number(fan.Law.A).Number(fan.Law.B).Number(fan.Law.StandardDeviation(months))
            .Text(fan.IsExtrapolated(months) ? "yes" : "no")
            .Text(figure is null ? "" : Day.Text(figure.Date)).Number(figure?.Projected ?? Empty);
        foreach (var (_, probability) in Bounds)
            rows.Number(figure is null ? Empty : fan.Law.Quantile(figure.Projected, months, probability));
        rows.End();
    }

    private JsonObject Bands(PublishedFigure figure) => new(
    [
        new("date", Day.Text(figure.Date)),
        new("months_ahead", figure.MonthsAhead),
        new("extrapolated", fan.IsExtrapolated(figure.MonthsAhead)),
        new("projected", Rounded(figure.Projected)),
        .. Bounds.Select(bound => KeyValuePair.Create(
            bound.Column, Rounded(fan.Law.Quantile(figure.Projected, figure.MonthsAhead, bound.Probability)))),
    ]);
}
