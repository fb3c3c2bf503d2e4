using static Muster.Reports.CountsCharts;

namespace Muster.Reports;

/// <summary>A fan as people read it: the latest edition with its ranges, and the errors that they rest on.</summary>
internal sealed class FanView(Fan fan, IReadOnlyList<Problem> warnings, Words words, string? title = null)
{
    /// <summary>Beyond this many distances, a chart has bars for only some of them.</summary>
    private const int MostBars = 12;

    private static readonly Notation Hundredths = new() { Decimals = 2 };

    public IReadOnlyList<Problem> Warnings => warnings;

    public IReadOnlyList<string> Notes => fan.Notes;

    public string Title => title ?? words[$"Ranges around the projection to {words.Month(Last.Date)}"];

    public string Subtitle => words[$"The edition with data up to {words.Date(Last.Origin)}"];

    public string Lead
    {
        get
        {
            var (when, people, range) = (words.Month(Last.Date), words.Number(Last.Projected), Range(Last));
            return words[
                $"The latest edition projects {people} people for {when}. If it errs as earlier editions did, the 90% "
                    + $"range is {range}."];
        }
    }

    /// <summary>About a year ahead, as far as errors were measured, and at the horizon.</summary>
    public IEnumerable<Headline> Headlines =>
        from figure in new[] { Nearest(12), Nearest(fan.MeasuredTo), Last }.Distinct().OrderBy(one => one.Date)
        select new Headline(
            Words.Capital(words.Month(figure.Date)),
            words.Number(figure.Projected),
            words[$"90% range: {Range(figure)}"]);

    public TimeChart Chart
    {
        get
        {
            DateOnly[] dates = [.. fan.Latest.Select(figure => figure.Date)];
            var projected = new ChartLine(
                words.Sense("a population", "Projected"), dates, [.. fan.Latest.Select(figure => figure.Projected)]);
            var measured = (Month.Of(Last.Origin) + fan.MeasuredTo).LastDay;
            return new(
                words["The latest edition and its ranges"],
                words["People"],
                fan.Actuals is { } actuals ? [Counted(actuals, words), projected] : [projected])
            {
                Origin = Last.Origin,
                Fan = new(dates, [.. ReportCharts.Levels.Select(Band)])
                {
                    ExtrapolatedAfter = fan.IsExtrapolated(Last.MonthsAhead) ? measured : null,
                },
            };
        }
    }

    /// <summary>Every figure of a short edition, and otherwise one a year.</summary>
    public PageTable Ranges => PageTable.Of(
        words["Ranges"],
        Rows.Where(
            fan.Latest.Count,
            at => fan.Latest.Count <= MostBars || (Last.MonthsAhead - fan.Latest[at].MonthsAhead) % 12 == 0),
        [
            (words["Date"], at => Marked(words.ShortDate(fan.Latest[at].Date), fan.Latest[at].MonthsAhead)),
            (words["Projected"], at => words.Number(fan.Latest[at].Projected)),
            .. ReportCharts.Levels.Select(Band).Select<FanBand, (string, Func<int, string>)>(
                band => (band.Name(words), at => words.Range(band, at, Notation.Whole))),
        ]) with
    {
        Unit = words["People"],
        Note = Extrapolated(Last.MonthsAhead),
    };

    public BarChart Growth
    {
        get
        {
            var measured = Measured;
            var step = (measured.Count + MostBars - 1) / MostBars;
            var shown = measured.Where((_, at) => (measured.Count - 1 - at) % step == 0).ToList();
            return new(
                fan.UsesRootMeanSquare
                    ? words["Root-mean-square error, by months ahead"]
                    : words["Spread of the errors, by months ahead"],
                ErrorUnit,
                words["Months ahead"],
                shown.ConvertAll(at => $"{at.MonthsAhead}"),
                [
                    new(
                        words["Measured"],
                        shown.ConvertAll(
                            at => fan.UsesRootMeanSquare ? at.RootMeanSquare : at.StandardDeviation ?? double.NaN)),
                    new(words["Fitted"], shown.ConvertAll(at => fan.Law.StandardDeviation(at.MonthsAhead))),
                ])
            {
                Notation = Hundredths,
            };
        }
    }

    public PageTable Errors => PageTable.Of(
        words["The errors of past editions"],
        fan.Errors,
        [
            (words["Months ahead"], at => Marked($"{at.MonthsAhead}", at.MonthsAhead)),
            (words["Editions"], at => words.Number(at.Count)),
            (words["Bias"], at => words.Number(at.Bias, Hundredths with { Signed = true })),
            (words["Standard deviation"], at => words.Number(at.StandardDeviation ?? double.NaN, Hundredths)),
            (words["Root mean square"], at => words.Number(at.RootMeanSquare, Hundredths)),
            (words["Fitted"], at => words.Number(fan.Law.StandardDeviation(at.MonthsAhead), Hundredths)),
        ]) with
    {
        Unit = ErrorUnit,
        Note = words["Bias is positive where the actuals were above the projections."]
            + $" {Extrapolated(fan.Errors[^1].MonthsAhead)}".TrimEnd(),
    };

    private PublishedFigure Last => fan.Latest[^1];

    private List<PastErrors> Measured => [.. fan.Errors.Where(errors => !fan.IsExtrapolated(errors.MonthsAhead))];

    private string ErrorUnit => words["Percent of the projected figure"];

    /// <summary>The law and the bias in words.</summary>
    public IEnumerable<string> Findings()
    {
        var (a, b, to) = (words.Number(fan.Law.A, 4), words.Number(fan.Law.B, 4), fan.MeasuredTo);
        yield return fan.UsesRootMeanSquare
            ? words[
                $"The root-mean-square error is {a} × months^{b} percent, measured to {to} months ahead and "
                    + $"extrapolated beyond."]
            : words[
                $"The standard deviation of the error is {a} × months^{b} percent, measured to {to} months ahead and "
                    + $"extrapolated beyond."];
        yield return Bias() + (fan.UsesRootMeanSquare ? "" : words[
            " The bands leave that bias out; `--root-mean-square` takes it in."]);
        yield return words[$"The bands are around the latest edition, {Last.Edition}."];
        if (fan.WithoutActual > 0)
        {
            var figures = words.Count(fan.WithoutActual, words["figure"], words["figures"]);
            yield return words[$"The errors leave out {figures} with no actual."];
        }
    }

    private string Bias()
    {
        var bias = Measured.Sum(errors => errors.Bias * errors.Count) / Measured.Sum(errors => errors.Count);
        var size = words.Percent(Math.Abs(bias) / 100, 2);
        return bias < 0
            ? words[$"Up to there, the actuals were on average {size} below the projections."]
            : words[$"Up to there, the actuals were on average {size} above the projections."];
    }

    private PublishedFigure Nearest(int months) => fan.Latest.MinBy(figure => Math.Abs(figure.MonthsAhead - months))!;

    private double Quantile(PublishedFigure figure, double probability) =>
        fan.Law.Quantile(figure.Projected, figure.MonthsAhead, probability);

    private string Range(PublishedFigure figure) => words.Range(Quantile(figure, 0.05), Quantile(figure, 0.95));

    private FanBand Band(double level) => new(
        level,
        [.. fan.Latest.Select(figure => Quantile(figure, (1 - level) / 2))],
        [.. fan.Latest.Select(figure => Quantile(figure, (1 + level) / 2))]);

    private string Marked(string label, int months) => fan.IsExtrapolated(months) ? $"{label} *" : label;

    private string? Extrapolated(int months) => !fan.IsExtrapolated(months) ? null : words[
        "* Extrapolated: further ahead than the errors that were fitted."];
}
