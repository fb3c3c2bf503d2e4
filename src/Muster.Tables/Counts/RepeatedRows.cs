namespace Muster.Tables;

/// <summary>Deals with rows that have the same group and date.</summary>
internal static class RepeatedRows
{
    public const string CheckTheChoice = "Check that it is the right one.";

    /// <summary>Where such rows disagree, keeps the one that the user chose.</summary>
    public static IReadOnlyList<CountRow> Settle(IReadOnlyList<CountRow> rows, Repeats choice, Source source)
    {
        if (choice == Repeats.Refuse)
            return rows;

        var (overruled, settled) = (new HashSet<CountRow>(), new List<(CountRow Kept, string Text)>());
        foreach (var same in Alike(rows.Where(row => row.Count is not null)).Where(Disagree))
        {
            var kept = choice == Repeats.First ? same.First() : same.Last();
            overruled.UnionWith(same.Where(row => row != kept));
            settled.Add((kept, $"{Day.Text(kept.Date)} has different counts ({CountRow.Lines(same)}), "
                + $"and {Phrase.Number(kept.Count!.Value)} is used."));
        }

        if (settled is [var first, ..])
        {
            source.Warn(
                first.Kept.Place.Line,
                first.Text + Phrase.Likewise([.. settled.Skip(1).Select(other => other.Kept.Place.Line)]),
                CheckTheChoice);
        }

        return [.. rows.Where(row => !overruled.Contains(row))];
    }

    /// <summary>Once added up, a repeated row could no longer be noticed.</summary>
    public static List<CountRow> Remove(IReadOnlyList<CountRow> rows, Source source)
    {
        var alike = Alike(rows);
        if (alike.Find(Disagree) is { } conflict)
        {
            throw new InputException(
                conflict.Last().Place,
                $"one group has different counts for {Day.Text(conflict.First().Date)} ({CountRow.Lines(conflict)}).",
                "Remove the wrong one, choose with `--repeats first` or `--repeats last`, "
                    + "or name the column that tells them apart with `--by`.");
        }

        if (alike.SelectMany(same => same.Skip(1)).ToList() is [var first, ..] again)
            source.Warn(first.Place.Line, $"repeated rows are counted once ({CountRow.Lines(again)}).", "Remove them.");
        return alike.ConvertAll(same => same.FirstOrDefault(row => row.Count is not null, same.First()));
    }

    private static List<IEnumerable<CountRow>> Alike(IEnumerable<CountRow> rows) =>
        [.. rows.GroupBy(row => (row.Date, string.Join('\0', row.Key)))];

    private static bool Disagree(IEnumerable<CountRow> rows) =>
        rows.Where(row => row.Count is not null).DistinctBy(row => row.Count).Skip(1).Any();
}
