namespace Muster.Forecasting;

/// <summary>The scale on which a model sees the counts.</summary>
internal sealed record CountScale(Func<double, double> FromCount, Func<double, double> ToCount)
{
    public static CountScale Counts { get; } = new(count => count, value => value);

    public static CountScale Logarithm { get; } = new(Math.Log, Math.Exp);

    /// <summary>ln(count + 1), which has room for zeros.</summary>
    public static CountScale ShiftedLogarithm { get; } = new(double.LogP1, double.ExpM1);

    public Series Apply(Series counts) => counts.WithValues(counts.Values.Select(FromCount));
}
