namespace Muster.Reports;

/// <summary>How a kind of number is written. By default it is whole.</summary>
internal sealed record Notation
{
    public static Notation Whole { get; } = new();

    /// <summary>A difference: +12, -12 or 0.</summary>
    public static Notation Change { get; } = new() { Signed = true };

    /// <summary>A share, with 0.123 as 12.3%.</summary>
    public static Notation Share { get; } = new() { Percent = true, Decimals = 1 };

    public int Decimals { get; init; }

    /// <summary>Rounds to the nearest so many, where that is above 1.</summary>
    public int Nearest { get; init; } = 1;

    public bool Signed { get; init; }

    public bool Percent { get; init; }

    /// <summary>The number as it is shown, with halves away from zero.</summary>
    public double Round(double value)
    {
        var steps = Nearest > 1 ? 1.0 / Nearest : Math.Pow(10, Decimals);

        // Rounding first to six places keeps 28.5%, which is 28.499999999999996 in binary, a half.
        var whole = Math.Round(Math.Round(value * (Percent ? 100 : 1) * steps, 6), MidpointRounding.AwayFromZero);
        return (Nearest > 1 ? whole * Nearest : whole / steps) + 0.0;
    }
}
