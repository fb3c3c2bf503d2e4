using System.Collections.Immutable;

namespace Muster.Projects;

/// <summary>Gives a past origin's records the admissions that really followed it.</summary>
internal static class LaterAdmissions
{
    /// <summary>
    /// Adds the later admissions without their ends. Like anyone gone on an unknown day, they are not inside at the
    /// origin, and no length is learned from them.
    /// </summary>
    public static Records Add(Records known, Records later, int lastDay)
    {
        var rows = Rows.Where(
            later.Count,
            row => later.Admitted[row] > known.Origin && later.Admitted[row] <= lastDay && later.IsAdmission(row));
        var unknown = Array.ConvertAll(rows, _ => Day.Missing);
        return known with
        {
            Admitted = [.. known.Admitted, .. later.Admitted.Gather(rows)],
            Released = [.. known.Released, .. unknown],
            Scheduled = [.. known.Scheduled, .. unknown],
            Died = [.. known.Died, .. new bool[rows.Length]],
            Passages = known.Passages is null ? null : [.. known.Passages, .. new Passage[rows.Length]],
            LastListed = known.Rosters.Length == 0 ? [] : [.. known.LastListed, .. unknown],
            Weight = [.. known.Weight, .. later.Weight.Gather(rows)],
            Born = [.. known.Born, .. later.Born.Gather(rows)],
            Sentence = [.. known.Sentence, .. later.Sentence.Gather(rows)],
            Credit = [.. known.Credit, .. later.Credit.Gather(rows)],
            Terms = known.Terms is null ? null : [.. known.Terms, .. later.Terms!.Gather(rows)],
            PlaceOf = row => row < known.Count ? known.PlaceOf(row) : later.PlaceOf(rows[row - known.Count]),
            Attributes = known.Attributes.ToImmutableDictionary(
                column => column.Key,
                column => Stack(
                    column.Value,
                    column.Key == "release_reason"
                        ? TextColumn.Repeat("", rows.Length)
                        : later.Attributes[column.Key].Take(rows))),
        };
    }

    private static Column Stack(Column known, Column later)
    {
        if (known is NumberColumn numbers)
            return new NumberColumn(known.Kind, [.. numbers.Values, .. ((NumberColumn)later).Values]);

        // A category keeps the spelling that it had at the origin.
        var (text, pool) = ((TextColumn)known, new TextPool());
        var codes = new Dictionary<string, int>(StringComparer.OrdinalIgnoreCase);
        return new TextColumn(pool, [.. text.Read(CodeOf), .. ((TextColumn)later).Read(CodeOf)])
        {
            UnitDays = text.UnitDays,
            StandardSpelling = text.StandardSpelling,
        };

        int CodeOf(ReadOnlySpan<char> value) =>
            codes.TryGetValue(value.ToString(), out var code) ? code : codes[value.ToString()] = pool.Add(value);
    }
}
