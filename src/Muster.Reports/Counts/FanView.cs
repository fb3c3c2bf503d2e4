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

    public string Title => title ?? words[
        $"Ranges around the projection to {words.Month(Last.Date)}",
        $"Rangos de la proyección hasta {words.Month(Last.Date)}"];

    public string Subtitle => words[
        $"The edition with data up to {words.Date(Last.Origin)}",
        $"La edición con datos hasta el {words.Date(Last.Origin)}"];

    public string Lead
    {
        get
        {
            var (when, people, range) = (words.Month(Last.Date), words.Number(Last.Projected), Range(Last));
            return words[
                $"The latest edition projects {people} people for {when}. If it errs as earlier editions did, the 90% "
                    + $"range is {range}.",
                $"La última edición proyecta {people} personas para {when}. Si yerra como las anteriores, el rango del "
                    + $"90 % va de {range}."];
        }
    }

    /// <summary>About a year ahead, as far as errors were measured, and at the horizon.</summary>
    public IEnumerable<Headline> Headlines =>
        from figure in new[] { Nearest(12), Nearest(fan.MeasuredTo), Last }.Distinct().OrderBy(one => one.Date)
        select new Headline(
            Words.Capital(words.Month(figure.Date)),
            words.Number(figure.Projected),
            words[$"90% range: {Range(figure)}", $"Rango del 90 %: {Range(figure)}"]);

    public TimeChart Chart
    {
        get
        {
            DateOnly[] dates = [.. fan.Latest.Select(figure => figure.Date)];
            var projected = new ChartLine(
                words["Projected", "Proyectada"], dates, [.. fan.Latest.Select(figure => figure.Projected)]);
            var measured = (Month.Of(Last.Origin) + fan.MeasuredTo).LastDay;
            return new(
                words["The latest edition and its ranges", "La última edición y sus rangos"],
                words["People", "Personas"],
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
        words["Ranges", "Rangos"],
        Rows.Where(
            fan.Latest.Count,
            at => fan.Latest.Count <= MostBars || (Last.MonthsAhead - fan.Latest[at].MonthsAhead) % 12 == 0),
        [
            (words["Date", "Fecha"], at => Marked(words.ShortDate(fan.Latest[at].Date), fan.Latest[at].MonthsAhead)),
            (words["Projected", "Proyección"], at => words.Number(fan.Latest[at].Projected)),
            .. ReportCharts.Levels.Select(Band).Select<FanBand, (string, Func<int, string>)>(
                band => (band.Name(words), at => words.Range(band, at, Notation.Whole))),
        ]) with
    {
        Unit = words["People", "Personas"],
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
                    ? words["Root-mean-square error, by months ahead", "Error cuadrático medio, por meses de plazo"]
                    : words["Spread of the errors, by months ahead", "Dispersión de los errores, por meses de plazo"],
                ErrorUnit,
                words["Months ahead", "Meses"],
                shown.ConvertAll(at => $"{at.MonthsAhead}"),
                [
                    new(
                        words["Measured", "Medida"],
                        shown.ConvertAll(
                            at => fan.UsesRootMeanSquare ? at.RootMeanSquare : at.StandardDeviation ?? double.NaN)),
                    new(words["Fitted", "Ajustada"], shown.ConvertAll(at => fan.Law.StandardDeviation(at.MonthsAhead))),
                ])
            {
                Notation = Hundredths,
            };
        }
    }

    public PageTable Errors => PageTable.Of(
        words["The errors of past editions", "Los errores de las ediciones anteriores"],
        fan.Errors,
        [
            (words["Months ahead", "Meses"], at => Marked($"{at.MonthsAhead}", at.MonthsAhead)),
            (words["Editions", "Ediciones"], at => words.Number(at.Count)),
            (words["Bias", "Sesgo"], at => words.Number(at.Bias, Hundredths with { Signed = true })),
            (words["Standard deviation", "Desviación típica"],
                at => words.Number(at.StandardDeviation ?? double.NaN, Hundredths)),
            (words["Root mean square", "Media cuadrática"], at => words.Number(at.RootMeanSquare, Hundredths)),
            (words["Fitted", "Ajustada"], at => words.Number(fan.Law.StandardDeviation(at.MonthsAhead), Hundredths)),
        ]) with
    {
        Unit = ErrorUnit,
        Note = words[
                "Bias is positive where the actuals were above the projections.",
                "El sesgo es positivo si los valores reales superaron las proyecciones."]
            + $" {Extrapolated(fan.Errors[^1].MonthsAhead)}".TrimEnd(),
    };

    private PublishedFigure Last => fan.Latest[^1];

    private List<PastErrors> Measured => [.. fan.Errors.Where(errors => !fan.IsExtrapolated(errors.MonthsAhead))];

    private string ErrorUnit => words["Percent of the projected figure", "Porcentaje de la cifra proyectada"];

    /// <summary>The law and the bias in words.</summary>
    public IEnumerable<string> Findings()
    {
        var (a, b, to) = (words.Number(fan.Law.A, 4), words.Number(fan.Law.B, 4), fan.MeasuredTo);
        yield return fan.UsesRootMeanSquare
            ? words[
                $"The root-mean-square error is {a} × months^{b} percent, measured to {to} months ahead and "
                    + "extrapolated beyond.",
                $"El error cuadrático medio es de {a} × meses^{b} por ciento, medido hasta {to} meses de plazo y "
                    + "extrapolado después."]
            : words[
                $"The standard deviation of the error is {a} × months^{b} percent, measured to {to} months ahead and "
                    + "extrapolated beyond.",
                $"La desviación típica del error es de {a} × meses^{b} por ciento, medida hasta {to} meses de plazo y "
                    + "extrapolada después."];
        yield return Bias() + (fan.UsesRootMeanSquare ? "" : words[
            " The bands leave that bias out; `--root-mean-square` takes it in.",
            " Las bandas no incluyen ese sesgo; `--root-mean-square` lo incorpora."]);
        yield return words[
            $"The bands are around the latest edition, {Last.Edition}.",
            $"Las bandas rodean la última edición, {Last.Edition}."];
        if (fan.WithoutActual > 0)
        {
            var figures = words.Count(fan.WithoutActual, words["figure", "cifra"], words["figures", "cifras"]);
            yield return words[
                $"The errors leave out {figures} with no actual.", $"Los errores omiten {figures} sin valor real."];
        }
    }

    private string Bias()
    {
        var bias = Measured.Sum(errors => errors.Bias * errors.Count) / Measured.Sum(errors => errors.Count);
        var size = words.Percent(Math.Abs(bias) / 100, 2);
        return bias < 0
            ? words[
                $"Up to there, the actuals were on average {size} below the projections.",
                $"Hasta ahí, los valores reales quedaron en promedio un {size} por debajo de las proyecciones."]
            : words[
                $"Up to there, the actuals were on average {size} above the projections.",
                $"Hasta ahí, los valores reales quedaron en promedio un {size} por encima de las proyecciones."];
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
        "* Extrapolated: further ahead than the errors that were fitted.",
        "* Extrapolado: más allá del plazo de los errores ajustados."];
}
