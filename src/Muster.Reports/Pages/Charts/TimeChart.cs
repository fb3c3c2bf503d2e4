using System.Text.Json.Nodes;

namespace Muster.Reports;

/// <summary>Lines through time, perhaps with a fan.</summary>
internal sealed record TimeChart(string Title, string Unit, IReadOnlyList<ChartLine> Lines) : Chart(Title, Unit)
{
    private const int MostRows = 40;

    private static readonly int Epoch = new DateOnly(1970, 1, 1).DayNumber;

    public ChartFan? Fan { get; init; }

    /// <summary>Where the past ends and the projection starts.</summary>
    public DateOnly? Origin { get; init; }

    /// <summary>Whether the axis must include zero, as for a difference.</summary>
    public bool FromZero { get; init; }

    /// <summary>The dates in its table. By default all of them, or one a year if they are many.</summary>
    public IReadOnlyList<DateOnly>? TableDates { get; init; }

    public override PageTable Table(Words words)
    {
        var bands = Fan?.Bands ?? [];
        var lines = Lines.Select(line => ByDate(line.Dates, line.Values)).ToList();
        var ranges = bands.Select(band => (ByDate(Fan!.Dates, band.Lower), ByDate(Fan.Dates, band.Upper))).ToList();
        return new PageTable(
            Title,
            [words["Date"], .. Lines.Select(line => line.Name), .. bands.Select(band => band.Name(words))],
            [.. (TableDates ?? UsualDates()).Select(Row)]);

        string[] Row(DateOnly date) =>
        [
            words.ShortDate(date),
            .. lines.Select(line => line.TryGetValue(date, out var value) ? words.Number(value, Notation) : ""),
            .. ranges.Select(range => range.Item1.TryGetValue(date, out var lower)
                ? words.Range(lower, range.Item2[date], Notation)
                : ""),
        ];
    }

    protected override JsonObject Marks(Words words) => new()
    {
        ["lines"] = List(Lines.Select(line => new JsonObject
        {
            ["name"] = line.Name,
            ["kind"] = line.Kind.ToString().ToLowerInvariant(),
            ["style"] = line.Style,
            ["gaps"] = Gaps(line.Dates),
            ["values"] = Numbers(line.Values),
        })),
        ["fan"] = Fan is null ? null : new JsonObject
        {
            ["gaps"] = Gaps(Fan.Dates),
            ["style"] = Fan.Style,
            ["extrapolatedAfter"] = Fan.ExtrapolatedAfter?.DayNumber - Epoch,
            ["bands"] = List(Fan.Bands.OrderByDescending(band => band.Level).Select(band => new JsonObject
            {
                ["name"] = band.Name(words),
                ["lower"] = Numbers(band.Lower),
                ["upper"] = Numbers(band.Upper),
            })),
        },
        ["origin"] = Origin?.DayNumber - Epoch,
        ["fromZero"] = FromZero,
        ["words"] = new JsonObject
        {
            ["months"] = List(words.ShortMonths.Select(month => (JsonNode)month)),
            ["to"] = words["to"],
            ["projected"] = words["Projected"],
            ["extrapolated"] = words["Range extrapolated"],
        },
    };

    /// <summary>Each as the days since the last, which takes half the room.</summary>
    private static JsonArray Gaps(IReadOnlyList<DateOnly> dates) =>
        List(dates.Select((date, at) => (JsonNode)(date.DayNumber - (at == 0 ? Epoch : dates[at - 1].DayNumber))));

    private static Dictionary<DateOnly, double> ByDate(IEnumerable<DateOnly> dates, IEnumerable<double> values) =>
        dates.Zip(values).DistinctBy(point => point.First).ToDictionary();

    private IEnumerable<DateOnly> UsualDates()
    {
        DateOnly[] all = [.. Lines.SelectMany(line => line.Dates).Concat(Fan?.Dates ?? []).Distinct().Order()];
        if (all.Length <= MostRows)
            return all;
        var month = (Origin ?? all[^1]).Month;
        return all.Where(date => date.Month == month).GroupBy(date => date.Year).Select(year => year.Max())
            .Union([Origin ?? all[^1], all[^1]]).Order();
    }
}

/// <summary>One line. NaN leaves a gap.</summary>
internal sealed record ChartLine(
    string Name, IReadOnlyList<DateOnly> Dates, IReadOnlyList<double> Values, LineKind Kind = LineKind.Projection)
{
    /// <summary>
    /// Which colour and dash a projection takes, so that a scenario looks the same in every chart. By default they
    /// are taken in order. Lines with the same name share one entry in the key.
    /// </summary>
    public int? Style { get; init; }
}

internal enum LineKind
{
    /// <summary>In colour, each with its own dash.</summary>
    Projection,

    /// <summary>What was counted: black.</summary>
    History,

    /// <summary>A dotted line in steps.</summary>
    Capacity,

    /// <summary>Thin and grey, for context: an earlier edition, or each forecast of a backtest.</summary>
    Earlier,

    /// <summary>Black dots, for a few later counts.</summary>
    Points,
}

/// <summary>Nested ranges round a projection.</summary>
internal sealed record ChartFan(IReadOnlyList<DateOnly> Dates, IReadOnlyList<FanBand> Bands)
{
    /// <summary>The last date that past errors reach. What follows is shaded.</summary>
    public DateOnly? ExtrapolatedAfter { get; init; }

    /// <summary>The <see cref="ChartLine.Style"/> of the line that it surrounds.</summary>
    public int Style { get; init; }
}
