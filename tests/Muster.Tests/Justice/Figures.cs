namespace Muster.Tests.Justice;

/// <summary>Reads a run's figures by period, and compares them.</summary>
internal static class Figures
{
    public static double[] Of(this Results results, string group, string scenario = "baseline") =>
        [.. results.Population(scenario, "group", group)];

    public static double[] Admitted(this Results results, string group, string scenario = "baseline") =>
        [.. results.Flows(group, scenario).Select(flows => flows.Admissions)];

    public static double[] Released(this Results results, string group, string scenario = "baseline") =>
        [.. results.Flows(group, scenario).Select(flows => flows.Releases)];

    public static double[] Measured(this Results results, SystemMeasure measure, string scenario = "baseline") =>
        results.Find(scenario).System.Where(series => series.Measure == measure).Select(series => series.Values)
            .Aggregate((sum, values) => [.. sum.Zip(values, (a, b) => a + b)]);

    /// <summary>A flow's sum over a projected year, from 1.</summary>
    public static double InYear(this double[] flow, int year) => flow.Skip(12 * year - 11).Take(12).Sum();

    public static void Near(double expected, double actual, double share = 1e-6) =>
        Assert.Equal(expected, actual, share * Math.Abs(expected));

    /// <summary>Within 1% in every period.</summary>
    public static void Flat(double expected, IEnumerable<double> people) =>
        Assert.All(people, count => Near(expected, count, 0.01));

    private static Flows[] Flows(this Results results, string group, string scenario) =>
        results.Find(scenario).Flows(results.Layout.RowOf(new Category("group", group)).Value);
}
