using Muster.Forecasting;

namespace Muster.Estimation;

/// <summary>
/// A group's counts, forecast as series. With <c>two-stock</c>, changes can move the model's own rates.
/// </summary>
internal sealed class SeriesLevel : ILevel
{
    private static readonly (Driver Driver, Rate Rate)[] StockRates =
    [
        (Driver.EntryRate, Rate.Entry), (Driver.TrialRate, Rate.Trial),
        (Driver.ConvictionRate, Rate.Conviction), (Driver.ReleaseRate, Rate.Release),
    ];

    private readonly Timeline timeline;
    private readonly SeriesForecast[] forecasts;
    private readonly int[] seriesOf;
    private readonly double[] shares;

    /// <summary>The series without the column that tells remand from sentenced, since a rate moves both.</summary>
    private readonly CellTable pairs;

    public SeriesLevel(CountedGroup group, SeriesLevelSettings settings)
    {
        var (fit, stocks) = (group.Fit, ((ISeriesSettings)settings).Parse() as TwoStockModel);
        var derived = fit.Project.Derive.Select(one => Field.NameFor(one.Name.Text));
        ColumnName[] by = settings.Gives(nameof(settings.By))
            ? settings.By
            : [.. group.Counts.Cells.Names.Except(derived).Select(name => new ColumnName(name, settings.Place))];

        // Remand and sentenced may be two groups, and are still fitted together.
        string[] fitted = stocks is null ? [group.Name] : [.. group.Fit.Groups
            .Where(other => (other.Level as SeriesLevelSettings)?.Model.Text == settings.Model.Text)
            .Select(other => other.Name.Text)];
        var files = Array.ConvertAll(fitted, name => fit.Counts.Of(name)!.By(by));
        foreach (var file in files)
            RefuseUncounted(file);
        string[] named = [.. fitted, .. by.Select(name => name.Text), .. settings.Indicators.Select(name => name.Text)];
        var key = (string.Join('\0', named), settings.IndicatorFile?.Identity);
        var all = SeriesFits.Of(
            fit,
            key,
            findings => new Panel(
                files.SelectMany(file => LevelIndicators.Attach(fit, settings, file, file.Panel(findings)))),
            settings,
            timeline = fit.Timeline);
        var place = Array.IndexOf(fitted, group.Name);
        forecasts = [.. all.Skip(files.Take(place).Sum(file => file.Cells.Count)).Take(files[place].Cells.Count)];
        seriesOf = group.Counts.Cells.By(files[place].Cells.Names).Of;
        shares = CountedGroup.Within(seriesOf, group.AtOrigin("the origin's is forecast too"));

        var cells = files[place].Cells;
        string[] labels = stocks is null ? [] : [.. stocks.Settings.RemandLabels, .. stocks.Settings.SentencedLabels];
        string[] kept = [.. cells.Names.Where(name => !TwoStockSettings.IsAmong(cells.ValueOf(0, name), labels))];
        pairs = new CellTable(kept, Array.ConvertAll(Rows.All(cells.Count), cell => cells.ValuesOf(cell, kept)));
        fit.Learn(new SeriesModels(group.Name, [.. forecasts.Select(one => one.Fit.Summary.Model).Distinct()]));
    }

    public IEnumerable<Control> Controls => forecasts.All(forecast => forecast.Fit is StockFit)
        ? StockRates.Select(rate => new Control(rate.Driver, pairs))
        : [];

    public double[][] Project(DriverChanges changes)
    {
        var series = forecasts.Select((forecast, index) => SeriesFits.AtEnds(
            forecast.Fit.History,
            forecast.Fit is StockFit fit && RateChanges(changes, index).ToList() is [_, ..] moved
                ? fit.Changing(moved).Expected(forecast.Points.Count)
                : [.. forecast.Points.Select(point => point.Value)],
            timeline)).ToList();
        return [.. seriesOf.Zip(shares, (index, share) => Array.ConvertAll(series[index], people => share * people))];
    }

    private static void RefuseUncounted(CellFigures sums)
    {
        if (Array.FindIndex(sums.Rows, own => own.All(row => row.Count is null)) is >= 0 and var cell)
        {
            throw new InputException(
                sums.Rows[cell][0].Place,
                $"there is no total{sums.Cells.For(cell)}, because no date has a count for every one of its parts.",
                "Give each part a count on every date, with 0 before it opens and after it closes. Or forecast the "
                    + "parts one by one, by leaving out `by`.");
        }
    }

    /// <summary>
    /// The model multiplies a rate from a month on, so each month in which the factor moves is a change.
    /// </summary>
    private IEnumerable<RateChange> RateChanges(DriverChanges changes, int series) =>
        from rate in StockRates
        let factors = Array.ConvertAll(
            changes.Apply(new Control(rate.Driver, pairs), series, timeline, _ => 1), factor => Math.Max(1e-9, factor))
        let first = forecasts[series].Fit.History.Last + 1
        from period in Enumerable.Range(1, timeline.Periods)
        where factors[period] != factors[period - 1]
        select new RateChange(
            rate.Rate,
            timeline.MonthOf(period) < first ? first : timeline.MonthOf(period),
            factors[period] / factors[period - 1]);
}
