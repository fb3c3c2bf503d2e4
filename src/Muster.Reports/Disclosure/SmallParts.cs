namespace Muster.Reports;

/// <summary>Disclosure control for the cells of a learned table, which are no categories of the layout.</summary>
internal static class SmallParts
{
    /// <summary>
    /// The parts of one sum to hide: the small ones, those hidden for another reason, and if need be the smallest
    /// other, so that the sum gives none of them away. A part that is given twice, as in two scenarios, is hidden in
    /// both.
    /// </summary>
    public static IEnumerable<TKey> HiddenAmong<TKey>(
        this Published published, IEnumerable<(TKey Key, double People, bool IsHidden)> parts)
    {
        var merged = parts.GroupBy(part => part.Key, (key, same) => (
            Key: key,
            People: same.Max(part => part.People),
            IsSmall: same.Any(part => published.IsSmall(part.People)),
            IsHidden: same.Any(part => part.IsHidden))).ToLookup(part => part.IsSmall || part.IsHidden);
        var hidden = merged[true].Where(part => part.People > 0 || part.IsHidden).ToList();
        var isSafe = hidden.Count == 0 || (hidden.Count(part => part.People > 0) > 1
            && hidden.Exists(part => part.People > 0 && !part.IsSmall));
        var others = merged[false].Where(part => Numeral.Round(part.People) > 0).OrderBy(part => part.People);
        return hidden.Concat(others.Take(isSafe ? 0 : 1)).Select(part => part.Key);
    }

    /// <summary>Whether a cell lies within a reported category that is hidden in a period.</summary>
    public static bool HidesCategoryOf(this Published published, LearnedCell cell, int period)
    {
        var results = published.Results;
        string[] columns = [Trait.Group, .. cell.By], values = [cell.Group, .. cell.Values];
        return results.Settings.ReportBy.Select(names => names.Select(name => name.Text).Distinct().ToArray())
            .Append([Trait.Group])
            .Where(names => names.Length > 0 && names.All(columns.Contains))
            .Select(names => results.Layout.RowOf(new Category(
                string.Join('/', names),
                Category.Cross(Array.ConvertAll(names, name => values[Array.IndexOf(columns, name)])))))
            .Any(row => row is { } known && published.Hides(known, period));
    }
}
