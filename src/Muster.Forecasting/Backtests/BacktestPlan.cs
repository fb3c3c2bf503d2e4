namespace Muster.Forecasting;

/// <summary>Where a backtest starts its forecasts from, and how many steps ahead they go.</summary>
internal sealed record BacktestPlan(int Horizon)
{
    private const int MostOrigins = 10;

    public Level Level { get; init; } = Level.Ninety;

    /// <summary>By default a year apart, going back from a year before the end, and at most ten.</summary>
    public IReadOnlyList<Month>? Origins { get; init; }

    /// <summary>The steps that a series must have up to an origin, the origin included, to be tested there.</summary>
    public int StepsBefore { get; init; } = 3;

    /// <summary>The steps that it must have after one.</summary>
    public int StepsAfter { get; init; } = 1;

    /// <summary>Stops the backtest between fits.</summary>
    public CancellationToken Cancellation { get; init; }

    public bool Tests(Series series, Month origin) =>
        series.At(origin) is not null
        && origin >= series.MonthAt(StepsBefore - 1)
        && origin <= series.MonthAhead(-StepsAfter);

    public IReadOnlyList<Month> OriginsIn(Panel panel)
    {
        bool IsUsable(Month origin) => panel.Members.Any(member => Tests(member.Series, origin));
        var usable = Enumerable.Range(0, panel.Last - panel.First).Select(months => panel.First + months)
            .Where(IsUsable).ToList();
        if (usable.Count == 0)
        {
            throw new InputException(
                default, $"The history is too short to backtest: a series needs {StepsBefore + StepsAfter} counts.");
        }

        var remedy = $"Choose dates that have a count, from {usable[0]} to {usable[^1]}.";
        List<Problem> problems =
        [
            .. (Origins ?? []).Except(usable)
                .Select(origin => new Problem(default, $"{origin} cannot be an origin.", remedy)),
        ];
        return problems.Count > 0
            ? throw new InputException(problems)
            : [.. (Origins ?? Yearly(usable, panel)).Distinct().Order()];
    }

    /// <summary>Origins leave three years to learn from. A history too short for that gets its later half.</summary>
    private static List<Month> Yearly(List<Month> usable, Panel panel)
    {
        var yearly = usable.FindAll(origin => (panel.Last - origin) % 12 == 0 && origin - panel.First >= 35);
        return [.. (yearly.Count > 0 ? yearly : usable.Skip(usable.Count / 2)).TakeLast(MostOrigins)];
    }
}
