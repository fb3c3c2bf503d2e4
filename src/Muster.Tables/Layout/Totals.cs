using System.Text.RegularExpressions;

namespace Muster.Tables;

/// <summary>Recognises the labels of totals, in English and Spanish.</summary>
internal static partial class Totals
{
    /// <summary>"Total", "Grand total" or "Total: 52", as under the last row of a list.</summary>
    public static bool EndsList(ReadOnlySpan<char> label) => Closing().IsMatch(label);

    /// <summary>A label for everything: "Total", "All", "Both sexes".</summary>
    public static bool IsWhole(ReadOnlySpan<char> label) => Whole().IsMatch(label);

    /// <summary>A label for everything or for some part: also "Total men" and "North subtotal".</summary>
    public static bool IsAny(ReadOnlySpan<char> label) => IsWhole(label) || Partial().IsMatch(label);

    /// <summary>A label that has the word "total", but is not the grand total.</summary>
    public static bool IsSubtotal(string label) =>
        !IsWhole(label) && label.Contains("total", StringComparison.OrdinalIgnoreCase);

    /// <summary>A total that names no part: "Total population", "All prisoners" or "Total in custody".</summary>
    public static bool IsOfEveryone(ReadOnlySpan<char> label) => OfEveryone().IsMatch(label);

    [GeneratedRegex(
        @"^((total|all|number|of|in|the|de|prisons?|prisoners|inmates|custody|population|people|persons|held"
            + @"|correctional|poblaci[oó]n|internos)\b[\s,]*)+$",
        RegexOptions.IgnoreCase)]
    private static partial Regex OfEveryone();

    [GeneratedRegex(@"^(grand )?total(s|es| general| records| rows)?[\s:\d,.]*$", RegexOptions.IgnoreCase)]
    private static partial Regex Closing();

    [GeneratedRegex(
        @"^\(?((grand |overall )?total(s|es| general| nacional)?|all( (ages|persons|people|groups|categories))?|overall"
            + @"|both( sexes)?|persons|(males|men) and (females|women)|todos|todas|ambos( sexos)?)\)?:?$",
        RegexOptions.IgnoreCase)]
    private static partial Regex Whole();

    [GeneratedRegex(@"\b(sub-?)?total(s|es)?\b|^all (?!other|remaining)", RegexOptions.IgnoreCase)]
    private static partial Regex Partial();
}
