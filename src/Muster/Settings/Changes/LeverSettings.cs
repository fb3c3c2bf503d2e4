using Muster.Yaml;

namespace Muster.Settings;

/// <summary>The value of a relative lever, which needs its sign.</summary>
internal static class Signed
{
    public static bool IsPercent(Scalar scalar) => scalar.Text.Contains('%', StringComparison.Ordinal);

    /// <summary>"20%" could mean more, less, or a fifth as much. Only zero needs no sign.</summary>
    public static Scalar Require(Node node, string key, string example)
    {
        if (node is not Scalar scalar)
            throw new InputException(node.Place, $"`{key}` needs a single value with its sign, such as {example}.");
        foreach (var end in scalar.Text.Split(" to ", StringSplitOptions.TrimEntries))
        {
            if (end is not ['+' or '-', ..] && (end.Any(digit => digit is >= '1' and <= '9') || !end.StartsWith('0')))
            {
                throw new InputException(
                    node.Place,
                    $"`{key}: {end}` needs a sign, to say which way it goes.",
                    end is [>= '0' and <= '9', ..]
                        ? $"Write +{end} for more, or -{end} for less."
                        : $"Write it as {example}.");
            }
        }

        return scalar;
    }

    public static Share Percent(Scalar scalar, Binder binder, string key) =>
        binder.Read<Share>(scalar, key, new SettingAttribute("") { Min = -1, Max = 100 });
}

/// <summary>More or less of something, such as admissions or sitting days: a percentage, or a number.</summary>
internal sealed record MoreOrLessSetting(Share? Percent, double Number, Scalar Written) : ICustomSetting
{
    public const string Form = "a percentage or a number, with its sign";

    private static readonly string[] Units = [" a year", " per year", "/year"];

    public object Shown => Written.Text;

    public bool IsRise => (Percent?.Value ?? Number) > 0;

    public static MoreOrLessSetting Read(Node node, Binder binder, string key)
    {
        var scalar = Signed.Require(node, key, "-20% or +150");
        if (Signed.IsPercent(scalar))
            return new MoreOrLessSetting(Signed.Percent(scalar, binder, key), 0, scalar);

        var bare = Units.FirstOrDefault(scalar.Text.EndsWith) is { } unit
            ? new Scalar(scalar.Text[..^unit.Length], scalar.Place)
            : scalar;
        return new MoreOrLessSetting(null, binder.Read<double>(bare, key, new("") { Min = -1e7, Max = 1e7 }), scalar);
    }
}

/// <summary>A longer or shorter stay or sentence, or bounds on it.</summary>
internal sealed record ResizeSetting(Resize Resize, Node Written) : ICustomSetting
{
    public const string Form = "a duration or a percentage with its sign, or `{ at-most, at-least }`";

    public object Shown => Written;

    public static ResizeSetting? Read(Node node, Binder binder, string key)
    {
        if (node is Mapping)
        {
            return binder.Read<BoundsSettings>(node, key) is { } bounds
                ? new(new Resize { AtLeast = bounds.AtLeast ?? default, AtMost = bounds.AtMost ?? Duration.Life }, node)
                : null;
        }

        var scalar = Signed.Require(node, key, "-60 days, +20% or { at-most: 2 years }");
        var limits = new SettingAttribute("") { Min = -200 * Duration.DaysInYear, Max = 200 * Duration.DaysInYear };
        return new ResizeSetting(
            Signed.IsPercent(scalar)
                ? new Resize { Percent = Signed.Percent(scalar, binder, key) }
                : new Resize { Plus = binder.Read<Duration>(scalar, key, limits) },
            node);
    }
}

/// <summary>A cap or a mandatory minimum.</summary>
internal sealed class BoundsSettings : Section
{
    [Setting("The cap.", Min = 0)]
    public Duration? AtMost { get; set; }

    [Setting("The mandatory minimum.", Min = 0)]
    public Duration? AtLeast { get; set; }

    public override void Check(Findings findings)
    {
        if ((AtMost ?? AtLeast) is null)
            findings.Error(Place, "give `at-most`, `at-least` or both.");
        if (AtMost?.Days < AtLeast?.Days)
            findings.Error(Place, "`at-most` is less than `at-least`.");
    }
}
