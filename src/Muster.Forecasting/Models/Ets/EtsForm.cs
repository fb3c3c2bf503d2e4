namespace Muster.Forecasting;

/// <summary>How a part enters an exponential smoothing model.</summary>
internal enum EtsPart
{
    None,
    Additive,
    Multiplicative,
}

/// <summary>One of the thirty members of the ETS family, such as <c>ets(a,ad,a)</c>.</summary>
internal readonly record struct EtsForm(EtsPart Error, EtsPart Trend, bool Damped, EtsPart Season)
{
    /// <summary>
    /// The forms that <c>ets</c> chooses from. Multiplicative trends run away, and additive errors with a
    /// multiplicative season are unstable, so those must be asked for by name.
    /// </summary>
    public static IEnumerable<EtsForm> Candidates =>
        from error in (EtsPart[])[EtsPart.Additive, EtsPart.Multiplicative]
        from season in Enum.GetValues<EtsPart>()
        where error == EtsPart.Multiplicative || season != EtsPart.Multiplicative
        from trend in (EtsPart[])[EtsPart.None, EtsPart.Additive]
        from damped in (bool[])[true, false]
        where trend != EtsPart.None || !damped
        select new EtsForm(error, trend, damped, season);

    public bool HasTrend => Trend != EtsPart.None;

    public bool HasSeason => Season != EtsPart.None;

    public bool HasLinearStates => Trend != EtsPart.Multiplicative && Season != EtsPart.Multiplicative;

    public bool IsAdditive => HasLinearStates && Error == EtsPart.Additive;

    /// <summary>How many of α, β, γ and φ it has.</summary>
    public int Weights => 1 + (HasTrend ? 1 : 0) + (HasSeason ? 1 : 0) + (Damped ? 1 : 0);

    /// <summary>Weights and free initial states.</summary>
    public int Unknowns(int period) => Weights + 1 + (HasTrend ? 1 : 0) + (HasSeason ? period - 1 : 0);

    public int CountsNeeded(int period) => Math.Max(Unknowns(period) + 3, HasSeason ? 2 * period + 1 : 0);

    public override string ToString() => $"ets({Letter(Error)},{Letter(Trend)}{(Damped ? "d" : "")},{Letter(Season)})";

    private static char Letter(EtsPart part) => "nam"[(int)part];
}
