using System.Text.RegularExpressions;

namespace Muster.Workbench;

/// <summary>An amount such as "-60 days" as a position on a slider, in the unit in which it is written.</summary>
/// <param name="Value">The number.</param>
/// <param name="Unit">"%", "day", "week", "month", "year", or nothing.</param>
internal sealed partial record SliderAmount(double Value, string Unit)
{
    /// <summary>What follows the unit in a rate of credit, such as " a month".</summary>
    public string Per { get; private init; } = "";

    /// <summary>Null for an amount that a slider cannot show, such as a range or "2y 6m".</summary>
    public static SliderAmount? Of(string? text)
    {
        var match = Amount().Match(text ?? "");
        return Numeral.TryParse(match.Groups["number"].ValueSpan, out var value)
            ? new SliderAmount(value, match.Groups["unit"].Value) { Per = match.Groups["per"].Value }
            : null;
    }

    /// <summary>How far from zero the slider runs: a round number, and at least as far as the value.</summary>
    /// <param name="signed">Whether it is a change, which runs both ways.</param>
    /// <param name="most">The most that a bare number could usefully be.</param>
    public double Reach(bool signed, double most)
    {
        var usual = Unit switch
        {
            "%" => 100,
            "day" when Per.Length > 0 => Per.EndsWith("year", StringComparison.Ordinal) ? 365 : 30,
            "day" => signed ? 360 : 720,
            "week" => 52,
            "month" => signed ? 36 : 60,
            "year" => signed ? 10 : 40,
            _ => Round(Math.Max(10, most)),
        };
        return Math.Abs(Value) <= usual ? usual : Round(Math.Abs(Value));
    }

    public double Step(double reach) =>
        Per.Length > 0 ? 1 : Unit == "day" ? 5 : Math.Max(1, Math.Pow(10, Math.Ceiling(Math.Log10(reach)) - 2));

    public string Write(double value, bool signed) =>
        (signed && value > 0 ? "+" : "") + Numeral.Text(value)
        + (Unit is "" or "%" ? Unit : $" {Unit}{(Math.Abs(value) == 1 ? "" : "s")}") + Per;

    private static double Round(double size)
    {
        var power = Math.Pow(10, Math.Floor(Math.Log10(size)));
        return Math.Ceiling(size / power) * power;
    }

    [GeneratedRegex(
        @"^\s*(?<number>[+-]?[0-9.]+)\s*"
            + @"((?<unit>%)|(?<unit>day|week|month|year)s?(?<per> (a|per) (week|month|year))?|(a|per) year)?\s*$")]
    private static partial Regex Amount();
}
