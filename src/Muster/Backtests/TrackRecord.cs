namespace Muster;

/// <summary>
/// How a method did on some rows. Each figure is a share of the actual, and NaN with nothing to rest on.
/// </summary>
/// <param name="Points">The pairs of origin and date that have an actual.</param>
/// <param name="Error">The mean absolute error. A breakdown's errors are added up and set against its total.</param>
/// <param name="Bias">The mean error, which is positive when the method ran high.</param>
/// <param name="Coverage">
/// The share of actuals within their 90% bounds, leaving out categories with nobody in them.
/// </param>
internal sealed record MethodScore(int Points, double Error, double Bias, double Coverage)
{
    public static MethodScore Of(IEnumerable<BacktestRow> rows)
    {
        var scored = rows.Where(row => row.IsScored).ToList();
        var points = scored.GroupBy(row => (row.Origin, row.Date)).Where(point => point.Sum(row => row.Actual) > 0)
            .ToList();
        return new MethodScore(
            points.Count,
            Mean(row => Math.Abs(row.Error)),
            Mean(row => row.Error),
            scored.Where(row => Numeral.Round(row.Actual + row.Projected.Centre) > 0)
                .Average(row => (double?)(row.IsCovered ? 1 : 0)) ?? double.NaN);

        double Mean(Func<BacktestRow, double> error) =>
            points.Average(point => (double?)point.Sum(error) / point.Sum(row => row.Actual)) ?? double.NaN;
    }
}

/// <summary>The projection's error on one date, in people, and its two sources.</summary>
/// <param name="Row">The projection's row.</param>
/// <param name="Arrivals">What the true admissions take away: projection − known-arrivals.</param>
/// <param name="Stays">What is left, which is length of stay and any groups without records.</param>
internal sealed record ErrorSplit(BacktestRow Row, double Arrivals, double Stays);

/// <summary>
/// The scores of a backtest, from its rows alone, so that an earlier <c>backtest.csv</c> gives the same.
/// </summary>
internal sealed class TrackRecord
{
    private readonly ILookup<(string Method, string Breakdown), BacktestRow> cells;

    public TrackRecord(IReadOnlyList<BacktestRow> rows)
    {
        cells = rows.ToLookup(row => (row.Method, row.Category.Breakdown));
        MethodNames = [.. rows.Select(row => row.Method).Distinct()];
        Breakdowns = [.. rows.Select(row => row.Category.Breakdown).Distinct()];
        var totals = MethodNames.SelectMany(Totals).ToList();
        var scored = totals.FindAll(row => row.IsScored);
        Origins = [.. totals.Select(row => row.Origin).Distinct().Order()];
        Horizons = [.. scored.Select(row => row.Horizon).Distinct().Order()];
        Unscored = Totals(BacktestMethods.NoChange).Count(row => !row.IsScored);
    }

    public IReadOnlyList<string> MethodNames { get; }

    /// <summary>The total first.</summary>
    public IReadOnlyList<string> Breakdowns { get; }

    public IReadOnlyList<DateOnly> Origins { get; }

    /// <summary>Those at which anything could be scored.</summary>
    public IReadOnlyList<int> Horizons { get; }

    /// <summary>The pairs of origin and date that have no actual.</summary>
    public int Unscored { get; }

    /// <summary>The horizons at which the projection's error in the total is no smaller than no-change's.</summary>
    public IEnumerable<int> HorizonsLost =>
        Horizons.Where(horizon => !BeatsNoChange(BacktestMethods.Projection, horizon));

    public IEnumerable<BacktestRow> Totals(string method) => cells[(method, Category.Total.Breakdown)];

    /// <summary>In the total and over all horizons, unless told otherwise.</summary>
    public MethodScore Score(string method, int? horizon = null, string? breakdown = null) => MethodScore.Of(
        cells[(method, breakdown ?? Category.Total.Breakdown)].Where(row => row.Horizon == (horizon ?? row.Horizon)));

    public bool BeatsNoChange(string method, int? horizon = null) =>
        Score(method, horizon).Error < Score(BacktestMethods.NoChange, horizon).Error - 1e-7;

    /// <summary>For the total, wherever the actual and the run with true admissions are both known.</summary>
    public List<ErrorSplit> Splits() =>
    [
        .. from row in Totals(BacktestMethods.Projection)
           join known in
                    Totals(BacktestMethods.KnownArrivals) on (row.Origin, row.Date) equals (known.Origin, known.Date)
           where row.Actual > 0
           select new ErrorSplit(row, row.Error - known.Error, known.Error),
    ];
}
