using System.Globalization;

namespace Muster.Testing;

/// <summary>Short ways to read a figure from results.</summary>
internal static class ResultsReading
{
    /// <summary>The population on a date such as "2024-06-30".</summary>
    public static double On(
        this Results results,
        string date,
        string scenario = "baseline",
        string breakdown = "total",
        string category = "all") => results.Population(scenario, breakdown, category)[results.PeriodOf(date)];

    public static double ImpactOn(this Results results, string date, string scenario) =>
        results.Impact(scenario)[results.PeriodOf(date)];

    public static int PeriodOf(this Results results, string date) =>
        results.Dates.Index().Single(one => one.Item == DateOnly.Parse(date, CultureInfo.InvariantCulture)).Index;

    /// <summary>Every warning, as the user would read them.</summary>
    public static string Warned(this Results results) => string.Join('\n', results.Warnings);
}
