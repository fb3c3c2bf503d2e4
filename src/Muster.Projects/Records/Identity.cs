namespace Muster.Projects;

/// <summary>Brings together the rows of one person.</summary>
internal static class Identity
{
    /// <summary>
    /// A number that is the same for rows with the same id and admission date, and rises with the date.
    /// </summary>
    public static long KeyOf(int id, double admitted) => (long)id << 24 | (long)admitted;

    /// <summary>The rows in order of person and admission, with their keys.</summary>
    public static (long[] Keys, int[] Rows) Sort(Extract extract, int[] rows)
    {
        var (ids, admitted) = (extract.Ids!.Codes, extract[Extract.Admitted]);
        var keys = Array.ConvertAll(rows, row => KeyOf(ids[row], admitted[row]));
        Array.Sort(keys, rows);
        return (keys, rows);
    }

    /// <summary>Leaves out stays that begin while the same person is still inside.</summary>
    public static Extract WithoutOverlaps(Extract stays, int origin, BadRows bad)
    {
        if (stays.Ids is not { } ids)
            return stays;
        var times = ids.Tally();
        var (keys, rows) =
            Sort(stays, Rows.Where(stays.Count, row => !ids.IsMissing(row) && times[ids.Codes[row]] > 1));
        var (admitted, released) = (stays[Extract.Admitted], stays[Extract.Released]);

        // Of two stays that begin on one day, the shorter came first.
        for (int start = 0, end = 1; start < rows.Length; start = end++)
        {
            while (end < rows.Length && keys[end] == keys[start])
                end++;
            if (end - start > 1)
                rows.AsSpan(start..end).Sort((one, other) => (EndOf(one), one).CompareTo((EndOf(other), other)));
        }

        var overlaps = new List<(int Row, int Earlier)>();
        for (int index = 1, earlier = rows.FirstOrDefault(); index < rows.Length; index++)
        {
            if (ids.Codes[rows[index]] == ids.Codes[earlier] && admitted[rows[index]] < EndOf(earlier))
                overlaps.Add((rows[index], earlier));
            else
                earlier = rows[index];
        }

        if (overlaps.Count == 0)
            return stays;
        var (later, first) = overlaps.MinBy(overlap => overlap.Row);
        bad.Add(
            stays.PlacesOf(overlaps.Select(overlap => overlap.Row), "admitted"),
            "has a person inside twice at once",
            "have a person inside twice at once",
            $"The stay on line {stays.Line[later]} overlaps the one with the same id at {stays.PlaceOf(first)}.");
        return stays.Without([.. overlaps.Select(overlap => overlap.Row)]);

        double EndOf(int row) => released[row] <= origin ? released[row] : Day.Never;
    }
}
