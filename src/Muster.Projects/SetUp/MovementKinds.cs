namespace Muster.Projects;

/// <summary>Knows a log with a row for each entry and exit, and finds its columns.</summary>
internal static class MovementKinds
{
    private const string Header =
        @"movement|\bmove|\bevent|\baction|transaction|direction|movimiento|evento|\bin out\b";

    /// <summary>The file as a log; null if it is none.</summary>
    public static DraftFile? Of(DraftFile file)
    {
        if (file["admitted"]?.Days is { } entries && file["released"]?.Days is { } exits && DateOf(file) is null)
        {
            var (ended, whole) = (exits.Count(day => day >= 0), entries.Zip(exits).Count(row => row is ( >= 0, >= 0)));
            return whole * 50 < ended && file["id"] is not null
                ? file.As(FileKind.Movements, "each row has an admission date or a release date, and not both")
                : null;
        }

        if (file.Columns.FirstOrDefault(column => TellsMovements(column, file)) is not { } moves
            || WithDate(file) is not { } dated)
        {
            return null;
        }

        var reason = $"it has a row for each movement in or out ({Phrase.Quote(moves.Header)})";
        dated = dated.With(moves.Profile, "movement", Clue.Header);
        return file["id"] is null
            ? dated.As(
                FileKind.Unused,
                $"{reason}, but no id by which to pair each exit with its entry; name one with `--column id=HEADER`")
            : dated.As(FileKind.Movements, reason);
    }

    /// <summary>With the columns of a log found as far as they can be, where the user says that it is one.</summary>
    public static DraftFile Forced(DraftFile file) => Of(file) ?? (WithDate(file) ?? file).With(
        file.Free.FirstOrDefault(column => column.HoldsCategories && Meaning.Says(column.Words, $"{Header}|type|tipo")),
        "movement");

    private static Profile? DateOf(DraftFile file) => file.Columns.Select(column => column.Profile).FirstOrDefault(
        column => Meaning.Says(column.Words, Header) && !Meaning.Says(column.Words, "last|latest|ultim")
            && column.PlainlyHoldsDates);

    private static DraftFile? WithDate(DraftFile file) =>
        (file["date"] ?? DateOf(file) ?? file["admitted"] ?? file["released"]
            ?? file.Free.FirstOrDefault(column => column.PlainlyHoldsDates)) is { } date
            ? file.With(date, "date", Clue.Header).Without("admitted").Without("released")
            : null;

    /// <summary>
    /// A roster may also say "In" or "Out" of each person. In a log, those who go out have another row for coming in.
    /// </summary>
    private static bool TellsMovements(ColumnGuess guess, DraftFile file)
    {
        var column = guess.Profile;
        if (!column.HoldsCategories || column.Distinct < 2 || Meaning.Says(column.Words, "last|latest|ultim"))
            return false;
        var ways = column.Field.Values.Read(cell => MovementWords.Of(cell.ToString(), []));
        var (entries, exits) = (Rows.Where(ways.Length, row => ways[row] == Movement.In),
            Rows.Where(ways.Length, row => ways[row] == Movement.Out));
        var isNamed = Meaning.Says(column.Words, Header);
        if (entries.Length == 0 || exits.Length == 0)
            return (isNamed || (guess.Meaning is null && column.Words is "type" or "tipo")) && Alternates(column, file);
        if (isNamed || file["id"] is not { Field.Values.Codes: var ids })
            return isNamed || IsUnclaimed();
        var entered = ids.Gather(entries).ToHashSet();
        return exits.Count(row => entered.Contains(ids[row])) * 2 > exits.Length || IsUnclaimed();

        bool IsUnclaimed() => guess.Meaning is null && !CustodyWords.HeadsStatus(column.Words)
            && !CustodyWords.AsksIfInside(column.Words) && (entries.Length + exits.Length) * 2 > ways.Length;
    }

    /// <summary>Whether many people have several of a column's codes, on different days.</summary>
    private static bool Alternates(Profile column, DraftFile file) =>
        file["id"] is { } id && WithDate(file)?["date"]?.Days is { } days
        && Rows.All(days.Length).GroupBy(row => id.Field.Values.Codes[row]).Count(rows =>
            rows.Any(row => days[row] != days[rows.First()]
                && column.Field.Values.Codes[row] != column.Field.Values.Codes[rows.First()])) * 4 > id.Distinct;
}
