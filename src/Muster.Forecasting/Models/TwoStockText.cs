using System.Globalization;

namespace Muster.Forecasting;

/// <summary>
/// Reads the settings in <c>two-stock(mortality=0.3%, trial~judges, months-on-remand=5, trial=+20%@2025-01)</c>.
/// A fault is a <see cref="FormatException"/> that gives the remedy.
/// </summary>
internal static class TwoStockText
{
    private static readonly Dictionary<string, Rate> RateNames = Enum.GetValues<Rate>().ToDictionary(Rates.Name);

    private static readonly Dictionary<string, AnchorKind> Measures = new()
    {
        ["entries"] = AnchorKind.Entries,
        ["trials"] = AnchorKind.Trials,
        ["convictions"] = AnchorKind.Convictions,
        ["releases"] = AnchorKind.Releases,
        ["months-on-remand"] = AnchorKind.MonthsOnRemand,
        ["months-sentenced"] = AnchorKind.MonthsSentenced,
        ["share-convicted"] = AnchorKind.ShareConvicted,
    };

    public static TwoStockSettings Read(string text) => text switch
    {
        "" => new TwoStockSettings(),
        ['(', .. var list, ')'] => list.Split(',').Aggregate(new TwoStockSettings(), Add),
        _ => throw new FormatException("Put the settings in brackets: two-stock(mortality=0.3%, months-on-remand=5)."),
    };

    private static TwoStockSettings Add(TwoStockSettings settings, string item)
    {
        if (item.Split(['=', '~'], 2, StringSplitOptions.TrimEntries) is not [var written, { Length: > 0 } value])
            throw new FormatException($"\"{item.Trim()}\" is neither setting=value nor rate~covariate.");

        var name = written.ToLowerInvariant();
        if (item.Contains('~'))
        {
            return RateNames.TryGetValue(name, out var dependent)
                ? settings with { Covariates = [.. settings.Covariates, new Covariate(dependent, value)] }
                : throw new FormatException($"\"{written}\" is not a rate. {Spelling.Suggest(name, RateNames.Keys)}");
        }

        if (RateNames.TryGetValue(name, out var rate))
            return settings with { Changes = [.. settings.Changes, ReadChange(rate, value)] };
        if (Measures.TryGetValue(name, out var measure))
            return settings with { Anchors = [.. settings.Anchors, ReadAnchor(measure, value)] };

        string[] known = ["mortality", "population", "remand", "sentenced", .. Measures.Keys, .. RateNames.Keys];
        return name switch
        {
            "mortality" when Number(value) is >= 0 and <= 0.2 and var share => settings with { Mortality = share },
            "mortality" => throw new FormatException("mortality is the share who die in a year, from 0% to 20%."),
            "population" => settings with { Population = value },
            "remand" => settings with { RemandLabels = [value] },
            "sentenced" => settings with { SentencedLabels = [value] },
            _ => throw new FormatException($"two-stock has no setting \"{written}\". {Spelling.Suggest(name, known)}"),
        };
    }

    private static RateChange ReadChange(Rate rate, string text) =>
        text.Split('@', StringSplitOptions.TrimEntries) is [['+' or '-', .., '%'] size, var from] && Number(size) >= -1
            ? new RateChange(rate, ModelText.ReadMonth(from), 1 + Number(size))
            : throw new FormatException(
                $"A change is a signed percentage, not below -100%, and a month: {Rates.Name(rate)}=+20%@2025-01.");

    private static Anchor ReadAnchor(AnchorKind measure, string text)
    {
        var parts = text.Split('@', 2, StringSplitOptions.TrimEntries);
        var value = Number(parts[0]);
        var fault = measure switch
        {
            AnchorKind.ShareConvicted when value is <= 0 or >= 1 => "The share convicted must lie between 0% and 100%.",
            AnchorKind.MonthsOnRemand or AnchorKind.MonthsSentenced when value <= 1 =>
                "A mean stay must be over one month.",
            _ when value <= 0 => "A flow must be above zero.",
            _ => null,
        };
        return fault is null
            ? new Anchor(measure, value, parts.Length > 1 ? ModelText.ReadMonth(parts[1]) : null)
            : throw new FormatException(fault);
    }

    private static double Number(string text) =>
        double.TryParse(text.TrimEnd('%'), NumberStyles.Float, CultureInfo.InvariantCulture, out var number)
        && double.IsFinite(number)
            ? number / (text.EndsWith('%') ? 100 : 1)
            : throw new FormatException($"\"{text}\" is not a number.");
}
