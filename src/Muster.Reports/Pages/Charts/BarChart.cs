using System.Text.Json.Nodes;

namespace Muster.Reports;

/// <summary>Bars from zero, one for each label in each series.</summary>
/// <param name="Title">What it is of.</param>
/// <param name="Unit">What its numbers count.</param>
/// <param name="Heading">What the labels are, such as "Year".</param>
/// <param name="Labels">The labels.</param>
/// <param name="Series">The bars.</param>
internal sealed record BarChart(
    string Title, string Unit, string Heading, IReadOnlyList<string> Labels, IReadOnlyList<BarSeries> Series)
    : Chart(Title, Unit)
{
    public bool Stacked { get; init; }

    /// <summary>Whether the bars lie on their sides, which suits long labels.</summary>
    public bool Horizontal { get; init; }

    public override PageTable Table(Words words) => new(
        Title,
        [Heading, .. Series.Select(series => series.Name)],
        [
            .. Labels.Select((label, index) =>
                (string[])[label, .. Series.Select(series => words.Number(series.Values[index], Notation))]),
        ]);

    protected override JsonObject Marks(Words words) => new()
    {
        ["labels"] = List(Labels.Select(label => (JsonNode)label)),
        ["bars"] = List(Series.Select((series, index) => new JsonObject
        {
            ["name"] = series.Name,
            ["style"] = series.Style ?? index,
            ["values"] = Numbers(series.Values),
        })),
        ["stacked"] = Stacked,
        ["horizontal"] = Horizontal,
    };
}

/// <summary>A value for each label. NaN leaves a gap.</summary>
internal sealed record BarSeries(string Name, IReadOnlyList<double> Values)
{
    /// <inheritdoc cref="ChartLine.Style"/>
    public int? Style { get; init; }
}
