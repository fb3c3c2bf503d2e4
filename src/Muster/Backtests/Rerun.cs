using System.Collections.Immutable;

namespace Muster.Backtests;

/// <summary>How a run at a past origin differs from one at the project's own.</summary>
/// <param name="Later">
/// For <c>known-arrivals</c>, every stay with the values that it had on admission. Otherwise null.
/// </param>
internal sealed record Rerun(Records? Later = null)
{
    public bool KnowsArrivals => Later is not null;

    /// <summary>The records to project from, given those that were known at the origin.</summary>
    public Records Amend(Records known, Timeline timeline)
    {
        // A window that opens before the first admission on file is a warning in a run, but here a wrong origin.
        if (known.Admissions == default && known.Count > 0)
        {
            var (from, first) = (known.AdmissionsFrom, Coverage.Of(known.Admitted, known.Origin));
            known = known with { Admissions = new Coverage(from, from - first.From + first.Slack) };
        }

        return Later is null ? known : WithAdmissions(known, Later, timeline.LastDay);
    }

    /// <summary>
    /// Adds the later admissions without their ends. Like anyone gone on an unknown day, they are not inside at the
    /// origin, and no length is learned from them.
    /// </summary>
    private static Records WithAdmissions(Records known, Records later, int lastDay)
    {
        var rows = Rows.Where(later.Count, row => later.Admitted[row] > known.Origin && later.Admitted[row] <= lastDay);
        var unknown = Array.ConvertAll(rows, _ => Day.Missing);
        return known with
        {
            Admitted = [.. known.Admitted, .. later.Admitted.Gather(rows)],
            Released = [.. known.Released, .. unknown],
            Scheduled = [.. known.Scheduled, .. unknown],
            Died = [.. known.Died, .. new bool[rows.Length]],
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
