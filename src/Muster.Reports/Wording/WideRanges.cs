namespace Muster.Reports;

/// <summary>Says when a range is too wide to plan on.</summary>
internal static class WideRanges
{
    /// <summary>A range of fewer people is not wide, however small the population.</summary>
    private const double FewestPeople = 20;

    /// <summary>
    /// The caution for a scenario whose 90% range ends with its top at more than twice its bottom; null for any other.
    /// It names the month from which that is always so.
    /// </summary>
    public static string? TooWide(this ScenarioResult scenario, Results results, Words words)
    {
        if (scenario.Range() is not { } band)
            return null;
        var first = band.Upper.Count;
        while (first > 1 && IsWide(band.Lower[first - 1], band.Upper[first - 1]))
            first--;
        if (first == band.Upper.Count)
            return null;
        var from = words.Month(results.Dates[first]);
        return words[
            $"From {from} the range is too wide to plan on: its top is more than twice its bottom. Project again as "
                + $"new data comes."];
    }

    private static bool IsWide(double lower, double upper) => upper > 2 * lower && upper - lower > FewestPeople;
}
