using MathNet.Numerics.Statistics;

namespace Muster.Forecasting;

/// <summary>
/// The evidence for a two-stock fit, month by month. The equations always run monthly, so the months between
/// quarterly or annual counts are simply missing.
/// </summary>
internal sealed class StockHistory
{
    private const int FewestCounts = 8;

    private readonly Indicator? population;
    private readonly List<(Indicator Indicator, double First, double Spread)> covariates;

    public StockHistory(Series remand, Series sentenced, TwoStockSettings settings)
    {
        (Remand, Sentenced, Settings) = (remand, sentenced, settings);
        Equations = StockEquations.WithAnnualMortality(settings.Mortality);
        if (remand.Last != sentenced.Last || Panel.Sum([remand, sentenced]) is not { } total)
            throw new CannotFitException("the remand and sentenced counts must end on the same date");
        CannotFitException.ThrowIfFewer(total.Known.Count(), FewestCounts);
        if (remand.Known.Median() == 0 || sentenced.Known.Median() == 0)
            throw new CannotFitException("rates cannot be learned from counts that are mostly zero");

        Total = total;
        var months = Enumerable.Range(0, total.Last - total.First + 1).Select(index => total.First + index).ToList();
        population = settings.Population is { } name ? Find(name) : null;
        covariates = [.. settings.Covariates.Select(covariate => Standardise(Find(covariate.Indicator), months))];
        Months = [.. months.Select(At)];
    }

    public Series Remand { get; }

    public Series Sentenced { get; }

    public Series Total { get; }

    public TwoStockSettings Settings { get; }

    public StockEquations Equations { get; }

    public IReadOnlyList<StockMonth> Months { get; }

    /// <summary>Any month, past or future.</summary>
    public StockMonth At(Month month) => new(
        month,
        new Stocks(Remand.At(month) ?? double.NaN, Sentenced.At(month) ?? double.NaN),
        PopulationAt(month),
        [.. covariates.Select(each => (each.Indicator.At(month) - each.First) / each.Spread)],
        [.. Settings.Anchors.Where(anchor => (anchor.Month ?? Total.Last) == month)]);

    /// <summary>The standard deviation in which a covariate is measured.</summary>
    public double SpreadOf(int covariate) => covariates[covariate].Spread;

    public IEnumerable<string> Notes()
    {
        if (Settings.Mortality == 0)
            yield return "No mortality was given, so deaths count among the trials and releases.";
        yield return population is null
            ? "No national population was given, so entry is a number of people, not a rate. "
                + "To give one, name its column: two-stock(population=NAME)."
            : $"After {population.Values.Last}, \"{population.Name}\" is taken to grow as in its last year.";

        foreach (var anchor in Settings.Anchors.Where(each => each.Month < Total.First || each.Month > Total.Last))
            yield return $"The anchor for {anchor.Month} is left out: it is not inside the history.";
    }

    private static (Indicator, double, double) Standardise(Indicator indicator, List<Month> months) =>
        months.Select(indicator.At).StandardDeviation() is var spread and > 0
            ? (indicator, indicator.At(months[0]), spread)
            : throw new CannotFitException($"the covariate \"{indicator.Name}\" never changes in the history");

    private Indicator Find(string name) =>
        Remand.Indicators.Concat(Sentenced.Indicators)
            .FirstOrDefault(indicator => indicator.Name.Equals(name, StringComparison.OrdinalIgnoreCase))
        ?? throw new InputException(default, $"two-stock needs the indicator \"{name}\", which the counts lack.");

    private double PopulationAt(Month month)
    {
        if (population is null || month <= population.Values.Last)
            return population?.PositiveAt(month) ?? 1;

        var last = population.Values.Last;
        var span = Math.Clamp(last - population.Values.First, 1, 12);
        var growth = population.PositiveAt(last) / population.PositiveAt(last - span);
        return population.At(last) * Math.Pow(growth, (double)(month - last) / span);
    }
}

/// <summary>What is known of one month. A missing count is NaN, and covariates are standardised.</summary>
internal sealed record StockMonth(Month Month, Stocks Counts, double Population, double[] Covariates, Anchor[] Anchors);
