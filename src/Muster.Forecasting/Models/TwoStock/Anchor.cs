namespace Muster.Forecasting;

/// <summary>What an anchor measures. Flows are people a month.</summary>
internal enum AnchorKind
{
    Entries,
    Trials,
    Convictions,
    Releases,
    MonthsOnRemand,
    MonthsSentenced,
    ShareConvicted,
}

/// <summary>
/// A known flow or mean stay in a month, by default the last. <c>Error</c> is its relative standard error.
/// </summary>
internal sealed record Anchor(AnchorKind Measure, double Value, Month? Month = null, double Error = 0.05)
{
    /// <summary>What the model gives for the measure, and the power to which each rate enters it.</summary>
    public (double Value, Rates Powers) Modelled(Stocks last, Rates rates, double population, double mortality)
    {
        var (tried, offRemand, offSentence) =
            (rates.Trial * Math.Max(1, last.Remand), rates.Trial + mortality, rates.Release + mortality);
        return Measure switch
        {
            AnchorKind.Entries => (rates.Entry * population, new(1, 0, 0, 0)),
            AnchorKind.Trials => (tried, new(0, 1, 0, 0)),
            AnchorKind.Convictions => (rates.Conviction * tried, new(0, 1, 1, 0)),
            AnchorKind.Releases => (rates.Release * Math.Max(1, last.Sentenced), new(0, 0, 0, 1)),
            AnchorKind.MonthsOnRemand => (1 / offRemand, new(0, -rates.Trial / offRemand, 0, 0)),
            AnchorKind.MonthsSentenced => (1 / offSentence, new(0, 0, 0, -rates.Release / offSentence)),
            _ => (rates.Conviction, new Rates(0, 0, 1, 0)),
        };
    }
}
