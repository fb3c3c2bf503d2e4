using System.Text.RegularExpressions;

namespace Muster.Projects;

/// <summary>Reads the settings that have a form of their own.</summary>
internal sealed partial class CustomForms(Binder binder, Node node, string key)
{
    private static readonly string[] Units = [" a year", " per year", "/year"];

    public object? Read(Type type, SettingAttribute limits) => type.Name switch
    {
        nameof(MoreOrLessSetting) => MoreOrLess(),
        nameof(ResizeSetting) => Resize(),
        nameof(CreditRate) => Rate(),
        nameof(Figures) => Figures(),
        nameof(LicenceSetting) => Licence(),
        nameof(TermSetting) => Term(),
        nameof(ServeSetting) => Serve(),
        nameof(BandWidth) => Width(),
        nameof(OverdueSetting) => Overdue(),
        nameof(YearsSetting) => Years(limits),
        _ => throw new NotSupportedException($"{type.Name} needs a reader in {nameof(CustomForms)}."),
    };

    private static bool IsPercent(Scalar scalar) => scalar.Text.Contains('%', StringComparison.Ordinal);

    private T? Within<T>(double least, double most = double.PositiveInfinity, Node? value = null) =>
        binder.Read<T>(value ?? node, key, new SettingAttribute("") { Min = least, Max = most });

    /// <summary>"20%" could mean more, less, or a fifth as much. Only zero needs no sign.</summary>
    private Scalar Signed(string example)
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

    private MoreOrLessSetting MoreOrLess()
    {
        var scalar = Signed("-20% or +150");
        if (IsPercent(scalar))
            return new MoreOrLessSetting(Within<Share>(-1, 100), 0, scalar);
        var bare = Units.FirstOrDefault(scalar.Text.EndsWith) is { } unit
            ? new Scalar(scalar.Text[..^unit.Length], scalar.Place)
            : scalar;
        return new MoreOrLessSetting(null, Within<double>(-1e7, 1e7, bare), scalar);
    }

    private ResizeSetting? Resize()
    {
        const double Longest = 200 * Duration.DaysInYear;
        if (node is Mapping)
        {
            return binder.Read<BoundsSettings>(node, key) is { } bounds
                ? new(new Resize { AtLeast = bounds.AtLeast ?? default, AtMost = bounds.AtMost ?? Duration.Life }, node)
                : null;
        }

        if (node.Text?.Trim().Equals("life", StringComparison.OrdinalIgnoreCase) == true)
            return new ResizeSetting(new Resize { AtLeast = Duration.Life }, node);
        return new ResizeSetting(
            IsPercent(Signed("-60 days, +20% or { at-most: 2 years }"))
                ? new Resize { Percent = Within<Share>(-1, 100) }
                : new Resize { Plus = Within<Duration>(-Longest, Longest) },
            node);
    }

    /// <summary>"5 days a month", "54 days per year" or "1 day for every 6 days".</summary>
    private CreditRate Rate()
    {
        var parts = Per().Split(node.Text?.Trim() ?? "");
        if (parts is not [['.' or (>= '0' and <= '9'), ..] credit, var period]
            || !(Duration.TryParse(period, out var served) || Duration.TryParse($"1 {period}", out served))
            || served is { Days: 0 } or { IsLife: true })
        {
            throw new InputException(
                node.Place,
                "earned credit needs the time earned and the time served for it, with no sign.",
                "Write it as `5 days a month` or `1 day for every 6 days`. For a single cut, use `stay: -60 days`.");
        }

        return new CreditRate(
            Within<Duration>(0, 100 * Duration.DaysInYear, new Scalar(credit, node.Place)), served, node);
    }

    private Figures? Figures()
    {
        if (node.Text?.Replace(" to ", "", StringComparison.Ordinal).Any(char.IsLetter) == false)
            return Within<double>(1) is > 0 and var beds ? new(beds, null) : null;
        return binder.Read<FileSettings>(node, key) is { } file ? new Figures(null, file) : null;
    }

    private LicenceSetting Licence() => node.Text?.Trim() == "sentence"
        ? new LicenceSetting(Length: null)
        : Within<Duration>(1) is var length && (length.IsLife || length.Days <= 100 * Duration.DaysInYear)
            ? new LicenceSetting(length)
            : throw new InputException(node.Place, $"`{key}` must be at most 100 years, or `life`.");

    private TermSetting? Term()
    {
        var (term, text) = (new TermSetting(node), node.Text?.Trim());
        if (term.ToSentenceEnd || term.AsStay)
            return term;
        if (text is null || (text != "life" && Key.MethodsOf(typeof(StaySettings)).Any(one => one.Method.Name == text)))
            return binder.Read<StaySettings>(node, key) is { } method ? term with { Method = method } : null;
        if (!Numeral.TryParse(text, out _) && !Duration.TryParse(text.Split(" to ")[^1].TrimStart('-', '+'), out _))
            return binder.Read<Expression>(node, key) is { } formula ? term with { Formula = formula } : null;
        return Within<Duration>(1) is var length && (length.IsLife || length.Days <= TermRule.Longest + 1)
            ? term with { Length = length }
            : throw new InputException(node.Place, $"`{key}` must be at most 50 years, or `life`.");
    }

    private ServeSetting? Serve()
    {
        if (node.Text?.TrimStart() is [var first, ..] && (char.IsLetter(first) || first == '_'))
            return new ServeSetting([], binder.Read<ColumnName>(node, key));
        if (node is Scalar)
            return new ServeSetting([new() { Share = Within<Share>(0, 1) }]);
        if (binder.Read<MixtureSettings[]>(node, key) is not { } mixture)
            return null;
        var everyone = new Share(mixture.Sum(one => one.People.Value));
        return ServeSetting.IsWhole(mixture)
            ? new ServeSetting(mixture)
            : throw new InputException(node.Place, $"the `people` of this mixture add up to {everyone}, not 100%.");
    }

    private BandWidth Width() => new(node.Text?.Any(char.IsLetter) == true
        ? Within<Duration>(1, 100 * Duration.DaysInYear).Days
        : Within<double>(1, 100 * Duration.DaysInYear));

    private YearsSetting? Years(SettingAttribute limits) => node.Text?.Trim() switch
    {
        "auto" => new YearsSetting(Count: null),
        [(>= '0' and <= '9') or '+' or '-', ..] =>
            binder.Read<int>(node, key, limits) is > 0 and var years ? new YearsSetting(years) : null,
        _ => throw new InputException(node.Place, $"`{key}` needs auto, or a whole number such as 3."),
    };

    private OverdueSetting? Overdue() => node.Text?.Trim() switch
    {
        "observed" => new OverdueSetting(null, Release: false),
        "release" => new OverdueSetting(null, Release: true),
        [>= '0' and <= '9', ..] => Within<Duration>(1, 36_525) is { Days: > 0 } mean ? new(mean, Release: false) : null,
        _ => throw new InputException(node.Place, $"`{key}` needs observed, release, or a duration such as 6 months."),
    };

    [GeneratedRegex(@"\s+(?:a|per|for every|for each|every|each|for)\s+|\s*/\s*", RegexOptions.IgnoreCase)]
    private static partial Regex Per();
}
