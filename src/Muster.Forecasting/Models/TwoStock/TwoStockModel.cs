namespace Muster.Forecasting;

/// <summary>
/// Remand and sentenced together, by equations 9 and 10 of Solano and Urdinola (2017), with the rates of entry,
/// trial, conviction and release as unobserved states that drift. In a backtest, <c>name</c> tells two sets of
/// settings apart.
/// </summary>
internal sealed class TwoStockModel(TwoStockSettings settings, string name = "two-stock") : ForecastModel
{
    public TwoStockSettings Settings => settings;

    public override string Name => name;

    public override bool UsesCountsAlone => false;

    public override ForecastModel OnLogarithm() => this;

    /// <exception cref="CannotFitException">The model does not suit these series.</exception>
    public TwoStockFit Fit(Series remand, Series sentenced)
    {
        var history = new StockHistory(remand, sentenced, settings);
        return new TwoStockFit(history, new RatePosterior(history)).Changing(settings.Changes);
    }

    /// <summary>Fits each pair of series whose keys differ only in that one is remand and one sentenced.</summary>
    public override IReadOnlyList<Attempt> FitEach(Panel panel)
    {
        var pairs = (from remand in panel.Members
                     from sentenced in panel.Members
                     where ArePair(remand.Key, sentenced.Key)
                     select (Remand: remand, Sentenced: sentenced)).ToList();
        var attempts = new Dictionary<Member, Attempt>();
        foreach (var (pair, outcome) in pairs.Zip(Cores.Map(pairs, pair => FitPair(pair.Remand, pair.Sentenced))))
        {
            if (!attempts.TryAdd(pair.Remand, outcome.Remand) || !attempts.TryAdd(pair.Sentenced, outcome.Sentenced))
            {
                throw new InputException(
                    default,
                    $"two-stock can pair \"{pair.Remand.Name}\" or \"{pair.Sentenced.Name}\" in more than one way.",
                    "Add up the series of each kind, or choose one of each: two-stock(remand=…, sentenced=…).");
            }
        }

        return [.. panel.Members.Select(member => attempts.GetValueOrDefault(member, new Attempt(null, Unpaired)))];
    }

    protected internal override Fit Estimate(Series history) => throw new CannotFitException(Unpaired);

    private string Unpaired =>
        $"it needs a pair of series, one called \"{settings.RemandLabels[0]}\" "
        + $"and one \"{settings.SentencedLabels[0]}\" or as named in two-stock(remand=…, sentenced=…)";

    private (Attempt Remand, Attempt Sentenced) FitPair(Member remand, Member sentenced)
    {
        try
        {
            var both = Fit(remand.Series, sentenced.Series);
            return (new Attempt(both.Remand.NotingBreaks()), new Attempt(both.Sentenced.NotingBreaks()));
        }
        catch (CannotFitException refusal)
        {
            return (new Attempt(null, refusal.Message), new Attempt(null, refusal.Message));
        }
    }

    private bool ArePair(IReadOnlyList<string> remand, IReadOnlyList<string> sentenced) =>
        remand.Zip(sentenced).Where(pair => pair.First != pair.Second).ToList() is [var (first, second)]
        && TwoStockSettings.IsAmong(first, settings.RemandLabels)
        && TwoStockSettings.IsAmong(second, settings.SentencedLabels);
}
