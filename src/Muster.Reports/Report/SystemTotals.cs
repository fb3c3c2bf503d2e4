namespace Muster.Reports;

/// <summary>The measures of the courts, parole and licence, over all groups.</summary>
internal static class SystemTotals
{
    /// <summary>Those that are counted on a date. The others are flows.</summary>
    public static readonly SystemMeasure[] Stocks =
        [SystemMeasure.OpenCases, SystemMeasure.OnLicence, SystemMeasure.AwaitingHearing];

    /// <summary>It is hidden with any of its parts, which it would give away. Null if no group has it.</summary>
    public static double[]? Total(this ReportView view, ScenarioResult scenario, SystemMeasure measure) =>
        scenario.System.Where(series => series.Measure == measure).ToList() is { Count: > 0 } groups
            ? Array.ConvertAll(Rows.All(view.Results.Dates.Count), period => groups.Select(one => one.Values[period])
                .Sum(value => view.Published.IsSmall(value) ? double.NaN : value))
            : null;
}
