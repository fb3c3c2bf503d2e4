using MathNet.Numerics;

namespace Muster.Forecasting;

internal enum Rate
{
    Entry,
    Trial,
    Conviction,
    Release,
}

/// <summary>The monthly rates α, γ, β and ω of Solano and Urdinola (2017), equations 9 and 10.</summary>
/// <param name="Entry">The share of the national population remanded; without a population, their number.</param>
/// <param name="Trial">The share of those on remand who are tried.</param>
/// <param name="Conviction">The share of those tried who are convicted.</param>
/// <param name="Release">The share of the sentenced who are released.</param>
internal readonly record struct Rates(double Entry, double Trial, double Conviction, double Release)
{
    public const int Count = 4;

    public double this[Rate rate] =>
        rate switch { Rate.Entry => Entry, Rate.Trial => Trial, Rate.Conviction => Conviction, _ => Release };

    public static Rates Of(Func<Rate, double> value) =>
        new(value(Rate.Entry), value(Rate.Trial), value(Rate.Conviction), value(Rate.Release));

    public static string Name(Rate rate) => rate.ToString().ToLowerInvariant();
}

/// <summary>The people on remand (sindicados) and under sentence (condenados) at a month's end.</summary>
internal readonly record struct Stocks(double Remand, double Sentenced)
{
    /// <summary>With the errors ε of the equations, given as standard deviations per root of a stock.</summary>
    public Stocks Disturbed(Stocks noise, Random random) => new(
        Math.Max(0, Remand + noise.Remand * Math.Sqrt(Math.Max(1, Remand)) * random.NextNormal()),
        Math.Max(0, Sentenced + noise.Sentenced * Math.Sqrt(Math.Max(1, Sentenced)) * random.NextNormal()));
}

/// <summary>
/// Equations 9 and 10 for a monthly mortality φ. Rates drift on an unbounded "link" scale, the logarithm for entry
/// and the logit for the rest, which keeps each within its range: nobody both dies and leaves.
/// </summary>
internal readonly record struct StockEquations(double Mortality)
{
    public static StockEquations WithAnnualMortality(double share) => new(1 - Math.Pow(1 - share, 1.0 / 12));

    public Stocks Next(Stocks last, Rates rates, double population) => new(
        last.Remand * (1 - Mortality - rates.Trial) + rates.Entry * population,
        last.Sentenced * (1 - Mortality - rates.Release) + rates.Conviction * rates.Trial * last.Remand);

    public double Ceiling(Rate rate) =>
        rate switch { Rate.Entry => double.PositiveInfinity, Rate.Conviction => 1, _ => 1 - Mortality };

    public double ToLink(Rate rate, double value) =>
        rate == Rate.Entry ? Math.Log(value) : SpecialFunctions.Logit(value / Ceiling(rate));

    public double FromLink(Rate rate, double link) =>
        rate == Rate.Entry ? Math.Exp(link) : Ceiling(rate) / (1 + Math.Exp(-link));

    public Rates FromLinks(ReadOnlySpan<double> links) => new(
        FromLink(Rate.Entry, links[0]),
        FromLink(Rate.Trial, links[1]),
        FromLink(Rate.Conviction, links[2]),
        FromLink(Rate.Release, links[3]));

    /// <summary>The derivative of a rate's logarithm with respect to its link.</summary>
    public double Elasticity(Rate rate, Rates rates) => 1 - rates[rate] / Ceiling(rate);
}
