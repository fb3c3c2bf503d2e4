namespace Muster;

/// <summary>The caseloads that have figures of their own, projected from past origins beside what happened.</summary>
/// <param name="present">All that is known at the project's own origin.</param>
internal sealed class CaseloadBacktest(Evidence present)
{
    /// <summary>The breakdown of its rows, whose categories are the caseloads.</summary>
    public const string Breakdown = "caseload";

    private readonly Dictionary<string, Dictionary<DateOnly, double>> actuals =
        present.Caseloads.ToDictionary(caseload => caseload.Key, caseload => Counts(caseload.Value));

    private readonly List<BacktestRow> rows = [];

    /// <summary>In order of origin, then caseload, date and method.</summary>
    public IReadOnlyList<BacktestRow> Rows => rows;

    public void Add(OriginForecasts outlook, int months)
    {
        var (lower, upper) = (Intervals.Probabilities.IndexOf(0.05), Intervals.Probabilities.IndexOf(0.95));
        foreach (var caseload in outlook.Caseloads.Where(caseload => actuals.ContainsKey(caseload.Name)))
        {
            var (people, bounds) = (caseload.Population(), caseload.Intervals?.Population[0]);
            for (var period = 1; period <= months; period++)
            {
                var date = outlook.Dates[period];
                var row = new BacktestRow(
                    outlook.Origin,
                    date,
                    period,
                    BacktestMethods.Projection,
                    new Category(Breakdown, caseload.Name),
                    new(people[period], bounds?[lower][period] ?? double.NaN, bounds?[upper][period] ?? double.NaN),
                    actuals[caseload.Name].GetValueOrDefault(date, double.NaN));
                rows.AddRange(
                    row,
                    row with { Method = BacktestMethods.NoChange, Projected = new(people[0], double.NaN, double.NaN) });
            }
        }
    }

    /// <summary>A head count stands for the end of its month.</summary>
    private static Dictionary<DateOnly, double> Counts(CaseloadEvidence caseload) => caseload.Own is { } own
        ? new PastCensus(own, new Layout(own.Records, [], AgeBands.None, [])).Count([0], years: 100)[Category.Total]
            .ToDictionary(count => count.Key, count => count.Value.Population)
        : caseload.Counts.GroupBy(count => Month.Of(Day.ToDate(count.Key)).LastDay)
            .ToDictionary(month => month.Key, month => month.Last().Value);
}
