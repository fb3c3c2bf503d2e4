namespace Muster.Estimation;

/// <summary>Carries a file's yearly figures forward, each cell by its own trend.</summary>
internal sealed class YearlyDrivers
{
    private readonly Estimator fit;
    private readonly CellFigures file;
    private readonly Dictionary<int, CountRow>[] byYear;
    private readonly int latest;

    /// <param name="fit">The project.</param>
    /// <param name="file">The figures, as <see cref="Read"/> gives them.</param>
    public YearlyDrivers(Estimator fit, CellFigures file)
    {
        (this.fit, this.file) = (fit, file);
        byYear = [.. file.Rows.Select((_, cell) => ByYear(file, cell))];
        latest = byYear.SelectMany(own => own.Keys).Max();
        if (LastWholeYear(fit) is var whole && latest < whole)
            fit.Findings.Warn(file.Place, $"the last year is {latest}, so the trends also stand for {whole}.");
    }

    /// <summary>A year's figures, and the cells that it brings, are known only once it is over.</summary>
    public static CellFigures Read(Estimator fit, CountsSettings settings, params string[][] values)
    {
        var (file, whole) = (fit.Figures(settings, values), LastWholeYear(fit));
        return file.Where(row => row.Date.Year <= whole) is { Cells.Count: > 0 } known
            ? known
            : throw new InputException(file.Place, $"there is no year up to {whole}, the last to end by the origin.");
    }

    public static int YearOf(Estimator fit, Month month) => month.FinancialYear((int)fit.Project.YearEnd);

    /// <summary>A cell's rows by the year that each is named for.</summary>
    public static Dictionary<int, CountRow> ByYear(CellFigures file, int cell) =>
        file.Rows[cell].GroupBy(row => row.Date.Year).ToDictionary(
            year => year.Key,
            year => year.Count() == 1 ? year.First() : throw new InputException(
                year.Last().Place, $"{year.Key} has several rows{file.Cells.For(cell)}.", "Give one row a year."));

    /// <summary>Each cell's figure in any year, held between 0 and its most with a warning.</summary>
    /// <param name="trendOf">A cell's trend.</param>
    /// <param name="figure">What is projected.</param>
    public Func<int, double>[] Project(Func<int, TrendSettings> trendOf, Figure figure)
    {
        var timeline = fit.Timeline;
        var (first, last) = (YearOf(fit, timeline.MonthOf(1)), YearOf(fit, timeline.MonthOf(timeline.Periods)));
        return Array.ConvertAll<int, Func<int, double>>(Rows.All(file.Cells.Count), cell =>
        {
            var trend = trendOf(cell);
            var line = trend.Trend == TrendKind.Figures ? Given(cell, trendOf, figure) : Fitted(cell, trend, figure);
            var wrong = Enumerable.Range(first, last - first + 1)
                .Where(year => line(year) < -1e-9 || line(year) > figure.Most + 1e-9);
            foreach (var year in wrong.Take(1))
            {
                fit.Findings.Warn(
                    trend.Place == default ? file.Place : trend.Place,
                    $"the trend in {figure.Name}{file.Cells.For(cell)} is clipped to {(line(year) < 0 ? "0" : "100%")} "
                    + $"in {year}.",
                    "Check that the trend suits that cell; `except` can give it another.");
            }

            return year => Math.Clamp(line(year), 0, figure.Most);
        });
    }

    private static int LastWholeYear(Estimator fit) => YearOf(fit, Month.Of(Day.ToDate(fit.Timeline.Origin + 1))) - 1;

    /// <summary>The years to learn from, in order.</summary>
    private int[] Chosen(TrendSettings trend)
    {
        var first = trend.Window is not null ? Day.ToDate(trend.Window.First).Year
            : trend.Growth is null ? latest - trend.Years + 1
            : latest;
        int[] years =
        [
            .. from year in Enumerable.Range(first, Math.Max(0, latest - first + 1))
               let end = new Month(year, (int)fit.Project.YearEnd).LastDay.DayNumber
               where (trend.Window is null || Holds(trend.Window, end)) && !trend.Skip.Any(period => Holds(period, end))
               select year,
        ];
        return years.Length > (trend.Trend == TrendKind.Mean || trend.Growth is not null ? 0 : 1)
            ? years
            : throw new InputException(
            trend.Place,
            $"this trend has {Phrase.Count(years.Length, "year")} to learn from, up to {latest}.",
            "Choose more.");

        static bool Holds(PeriodSettings period, int day) => day >= period.First && day <= period.Last;
    }

    /// <summary>The expert's figures that cover a cell, and which other cells they cover too.</summary>
    private (List<(int Year, double Value)> Figures, Func<int, bool> Fellows) FiguresFor(TrendSettings trend, int cell)
    {
        if (trend.File is null)
            return ([.. trend.Figures.Select(figure => (TrendSettings.YearOf(figure.Name), figure.Value))], _ => true);
        var (figures, covering) = YearlyFile.Covering(fit, trend.File, file.Cells);
        return (figures(cell), other => covering[other] == covering[cell]);
    }

    private Func<int, double> Fitted(int cell, TrendSettings trend, Figure figure)
    {
        var scale = figure.Scale?.Invoke(cell) ?? (_ => 1);
        var years = Chosen(trend);
        if (byYear.SelectMany(own => own.Keys).Min() is var earliest && years[0] < earliest)
        {
            throw new InputException(
                trend.Place == default ? file.Place : trend.Place,
                $"the trend in {figure.Name} learns from {years[0]} on, but {file.Name} starts in {earliest}.",
                $"Give the trend fewer years, as in `{{ trend: mean, years: {latest - earliest + 1} }}`.");
        }

        List<(int Year, double Value)> points =
            [.. years.Select(year => (Year: year, Value: Known(cell, year, figure) / scale(year)))
                .Where(point => double.IsFinite(point.Value))];
        if (points.Count == 0)
            return _ => 0;

        var (first, last, mean) = (points[0], points[^1], points.Average(point => point.Value));
        if (trend.Trend == TrendKind.Mean || (points.Count == 1 && trend.Growth is null))
            return year => mean * scale(year);
        if (trend.Trend == TrendKind.Linear)
        {
            var (level, slope) = MathNet.Numerics.Fit.Line(
                [.. points.Select(point => (double)(point.Year - latest))], [.. points.Select(point => point.Value)]);
            return year => (level + slope * (year - latest)) * scale(year);
        }

        var factor = 1 + trend.Growth?.Value
            ?? (last.Value == 0 ? 1 : Math.Pow(last.Value / first.Value, 1.0 / (last.Year - first.Year)));
        return double.IsFinite(factor)
            ? year => last.Value * Math.Pow(factor, Math.Max(0, year - last.Year)) * scale(year)
            : throw new InputException(
                trend.Place,
                $"{figure.Name}{file.Cells.For(cell)} cannot grow from 0 in {first.Year}.",
                "Give that cell another trend with `except`, or state the `growth`.");
    }

    /// <summary>
    /// An expert's figures, joined to the last year's. A number for several cells is shared as they last were.
    /// </summary>
    private Func<int, double> Given(int cell, Func<int, TrendSettings> trendOf, Figure figure)
    {
        var (trend, own) = (trendOf(cell), Known(cell, latest, figure));
        var (figures, fellows) = FiguresFor(trend, cell);
        var sharing = Rows.Where(file.Cells.Count, other => fellows(other) && trendOf(other).Place == trend.Place);
        var whole = sharing.Sum(other => Known(other, latest, figure));
        var share = !figure.Adds ? 1 : whole > 0 ? own / whole : 1.0 / sharing.Length;
        return Polyline.Through(
        [
            .. double.IsFinite(own) ? [(latest, own)] : Array.Empty<(int, double)>(),
            .. figures.Where(point => point.Year > latest || !double.IsFinite(own))
                .Select(point => (point.Year, point.Value * share)),
        ]);
    }

    private double Known(int cell, int year, Figure figure)
    {
        var values = byYear[cell].GetValueOrDefault(year)?.Values;
        foreach (var column in figure.Columns.Where(column => values?[column] is null))
            throw file.Missing(cell, $"{year}", column);
        return figure.Columns is [var over, var under]
            ? values![over]!.Value / values[under]!.Value
            : values![figure.Columns[0]]!.Value;
    }
}

/// <summary>A driver in a file of yearly figures.</summary>
/// <param name="Name">What a message calls it.</param>
/// <param name="Columns">Its column; or two, of which it is the first over the second.</param>
internal sealed record Figure(string Name, params int[] Columns)
{
    public double Most { get; init; } = double.MaxValue;

    /// <summary>Whether cells' figures add up, as cases do and rates do not.</summary>
    public bool Adds { get; init; }

    /// <summary>Each cell's population at risk by year, where the trend is taken for each head of it.</summary>
    public Func<int, Func<int, double>>? Scale { get; init; }
}
