using System.Collections.Immutable;

namespace Muster.Projects;

/// <summary>Adds to some records others that are modelled on rows from elsewhere.</summary>
internal static class MoreRecords
{
    /// <summary>Some rows, without anything that tells how their stays ended.</summary>
    public static Records Take(Records from, int[] rows) => new()
    {
        Origin = from.Origin,
        Admitted = from.Admitted.Gather(rows),
        Released = Array.ConvertAll(rows, _ => Day.Never),
        Scheduled = Array.ConvertAll(rows, _ => Day.Missing),
        Died = new bool[rows.Length],
        Weight = from.Weight.Gather(rows),
        Born = from.Born.Gather(rows),
        Sentence = from.Sentence.Gather(rows),
        Credit = from.Credit.Gather(rows),
        Terms = from.Terms?.Gather(rows),
        PlaceOf = row => from.PlaceOf(rows[row]),
        Attributes = from.Attributes.Remove("release_reason")
            .ToImmutableDictionary(column => column.Key, column => column.Value.Take(rows)),
    };

    /// <summary>The two together. A column that either lacks is missing there.</summary>
    public static Records Add(Records known, Records more) => known with
    {
        Admitted = [.. known.Admitted, .. more.Admitted],
        Released = [.. known.Released, .. more.Released],
        Scheduled = [.. known.Scheduled, .. more.Scheduled],
        Died = [.. known.Died, .. more.Died],
        Passages = known.Passages is null ? null : [.. known.Passages, .. new Passage[more.Count]],
        LastListed = known.Rosters.Length == 0
            ? []
            : [.. known.LastListed, .. Enumerable.Repeat(Day.Missing, more.Count)],
        Weight = [.. known.Weight, .. more.Weight],
        Born = [.. known.Born, .. more.Born],
        Sentence = [.. known.Sentence, .. more.Sentence],
        Credit = [.. known.Credit, .. more.Credit],
        Terms = known.Terms is null ? null : [.. known.Terms, .. more.Terms ?? new Term[]?[more.Count]],
        PlaceOf = row => row < known.Count ? known.PlaceOf(row) : more.PlaceOf(row - known.Count),
        Attributes = known.Attributes.Keys.Union(more.Attributes.Keys).ToImmutableDictionary(
            name => name,
            name => Stack(
                known.Attributes.GetValueOrDefault(name) ?? Missing(more.Attributes[name], known.Count),
                more.Attributes.GetValueOrDefault(name) ?? Missing(known.Attributes[name], more.Count))),
    };

    private static Column Missing(Column like, int count) => like is NumberColumn
        ? new NumberColumn(like.Kind, [.. Enumerable.Repeat(double.NaN, count)]) { UnitDays = like.UnitDays }
        : TextColumn.Repeat("", count);

    private static Column Stack(Column known, Column more)
    {
        if (known is NumberColumn numbers)
        {
            var added = more as NumberColumn ?? ((TextColumn)more).Read(known.Kind).Column;
            return new NumberColumn(known.Kind, [.. numbers.Values, .. added.Values]) { UnitDays = known.UnitDays };
        }

        var (text, other) = ((TextColumn)known, more.ToText());
        if (other.Pool == text.Pool || !other.Codes.AsSpan().ContainsAnyExcept(0))
            return Like(text.Pool, [.. text.Codes, .. other.Codes]);

        // A category keeps the spelling that it already has.
        var (pool, codes) = (new TextPool(), new Dictionary<string, int>(StringComparer.OrdinalIgnoreCase));
        return Like(pool, [.. text.Read(CodeOf), .. other.Read(CodeOf)]);

        TextColumn Like(TextPool own, int[] all) =>
            new(own, all) { UnitDays = text.UnitDays, StandardSpelling = text.StandardSpelling };

        int CodeOf(ReadOnlySpan<char> value) =>
            codes.TryGetValue(value.ToString(), out var code) ? code : codes[value.ToString()] = pool.Add(value);
    }
}
