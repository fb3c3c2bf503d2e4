namespace Muster.Projects;

/// <summary>
/// Makes a table of stays out of a log with a row for each entry and exit. A stay has the values of its entry, and the
/// date and reason of the same person's next exit.
/// </summary>
internal sealed class MovementLog
{
    private const int Open = -1, Lost = -2;

    private readonly Table log;
    private readonly int[] days;
    private readonly Movement[] ways;
    private readonly List<(int Entry, int Exit)> stays = [];
    private readonly List<int> repeats = [];
    private readonly List<int> unentered = [];

    public MovementLog(Table log, ProjectSettings project, Findings findings)
    {
        this.log = log;
        var ids = log.Require("id").Values;
        (days, ways) = HasTwoDates(log) ? FromTwoDates() : FromWords(project);
        Unusable = log.Lines.Gather(
            Rows.Where(log.Count, row => ways[row] != Movement.Within && !IsUsable(row)));

        var rows = Rows.Where(log.Count, row => ways[row] != Movement.Within && IsUsable(row));
        var keys = Array.ConvertAll(rows, row => Identity.KeyOf(ids.Codes[row], days[row]));
        Array.Sort(keys, rows);
        var inside = Open;
        for (int start = 0, end = 1; start < rows.Length; start = end++)
        {
            while (end < rows.Length && keys[end] == keys[start])
                end++;
            rows.AsSpan(start..end).Sort();
            inside = AddDay(inside, [.. rows.AsSpan(start..end)]);
            if (inside != Open && (end == rows.Length || ids.Codes[rows[end]] != ids.Codes[inside]))
            {
                stays.Add((inside, Open));
                inside = Open;
            }
        }

        stays.Sort();
        Stays = AsTable();
        Report(findings);

        bool IsUsable(int row) => days[row] >= 0 && !ids.IsMissing(row) && ways[row] != Movement.Unknown;
    }

    /// <summary>One row for each stay, on the line of its entry.</summary>
    public Table Stays { get; }

    /// <summary>The lines that lack an id, a date or a kind of movement.</summary>
    public int[] Unusable { get; }

    /// <summary>The rows of <see cref="Stays"/> whose exit the log lacks, though the person came in again.</summary>
    public IEnumerable<int> Unended => Rows.Where(stays.Count, stay => stays[stay].Exit == Lost);

    /// <summary>Whether each row gives its date under `admitted` or under `released`, and so needs no word.</summary>
    private static bool HasTwoDates(Table log) =>
        log.Find("movement") is null && log.Find("admitted") is not null && log.Find("released") is not null;

    private (int[], Movement[]) FromTwoDates()
    {
        var entries = DateCells.Read(log, log.Require("admitted"), DateRole.Event).Days;
        var exits = DateCells.Read(log, log.Require("released"), DateRole.Event).Days;
        return (
            [.. entries.Zip(exits, (entry, exit) => exit == Day.Missing ? entry : exit)],
            Array.ConvertAll(exits, exit => exit == Day.Missing ? Movement.In : Movement.Out));
    }

    private (int[], Movement[]) FromWords(ProjectSettings project)
    {
        var field = log.Require("movement");
        var read = field.Values.Read(cell => MovementWords.Of(cell.ToString(), project.MovementWords));
        var unknown = Rows.Where(log.Count, row => read[row] == Movement.Unknown && !field.Values.IsMissing(row));
        if (unknown is not [var first, ..])
            return (DateCells.Read(log, log.Require("date"), DateRole.Event).Days, read);
        var words = PlainWords.Quoted(field.Values, unknown, _ => field.Values.Pool.Count * 5 <= log.Count);
        throw new InputException(
            log.PlaceOf(first, field),
            $"{Phrase.Count(unknown.Length, "row has", "rows have")} a movement in {Phrase.Quote(field.Header)} that "
            + $"is not known as an entry or an exit{(words == "" ? "" : $": {words}")} "
            + $"({Phrase.Lines(log.Lines.Gather(unknown))}).",
            "Say what each word means, as in `movement-words: { ADM: in, REL: out, COURT: within }`. "
            + "For `muster init`, write `--movement ADM=in`.");
    }

    /// <summary>
    /// Takes one person's movements of one day. Their order in the file is not trusted: someone who is inside leaves
    /// first, and someone who is not comes in first.
    /// </summary>
    /// <returns>The entry of the stay that is open at the end of the day.</returns>
    private int AddDay(int inside, List<int> rows)
    {
        if (rows.Exists(row => ways[row] == Movement.TransferIn))
        {
            var movesOn = rows.Exists(row => ways[row] == Movement.TransferOut);
            var isHeld = inside != Open || rows.Exists(row => ways[row] == Movement.In);
            rows.RemoveAll(row => isHeld
                && (ways[row] == Movement.TransferIn || (movesOn && ways[row] == Movement.TransferOut)));
        }

        Queue<int> entries = [], exits = [];
        for (var at = 0; at < rows.Count; at++)
        {
            if (at > 0 && IsEntry(rows[at]) == IsEntry(rows[at - 1]))
                repeats.Add(rows[at]);
            else
                (IsEntry(rows[at]) ? entries : exits).Enqueue(rows[at]);
        }

        while (entries.Count + exits.Count > 0)
        {
            if (inside != Open)
            {
                stays.Add((inside, exits.Count > 0 ? exits.Dequeue() : Lost));
                inside = Open;
            }
            else if (entries.Count > 0)
            {
                inside = entries.Dequeue();
            }
            else
            {
                unentered.Add(exits.Dequeue());
            }
        }

        return inside;

        bool IsEntry(int row) => ways[row] is Movement.In or Movement.TransferIn;
    }

    private Table AsTable()
    {
        int[] entries = [.. stays.Select(stay => stay.Entry)];
        var (start, end) = (log.Find("date") ?? log.Require("admitted"), log.Find("date") ?? log.Require("released"));
        List<Field> fields =
        [
            .. log.Fields
                .ExceptBy(["date", "movement", "admitted", "released", "release_reason"], field => field.Name)
                .Select(field => field.IsKept ? field with { Values = field.Values.Take(entries) } : field),
            new("admitted", "admitted", start.Number, NumberColumn.OfDays(days.Gather(entries)).ToText()),
            new("released", "released", end.Number, NumberColumn.OfDays(AtExits(days, Day.Missing)).ToText()),
        ];
        if ((log.Find("release_reason") ?? log.Find("movement")) is { } reason)
        {
            var reasons = new TextColumn(reason.Values.Pool, AtExits(reason.Values.Codes, 0));
            fields.Add(new("release_reason", "release_reason", reason.Number, reasons));
        }

        return log with { Fields = fields, Lines = log.Lines.Gather(entries) };

        int[] AtExits(int[] values, int none) => [.. stays.Select(stay => stay.Exit < 0 ? none : values[stay.Exit])];
    }

    private void Report(Findings findings)
    {
        findings.WarnOf(
            repeats.Select(row => log.PlaceOf(row)),
            "the id, date and direction of the movement before",
            "Each movement is counted once.");
        findings.WarnOf(
            unentered.Select(row => log.PlaceOf(row)),
            "an exit with no entry before it",
            "They are left out. If the log begins with people already inside, those of them who have not left are "
            + "missing from the count: add an entry for each.");
        findings.WarnOf(
            Unended.Select(stay => Stays.PlaceOf(stay)),
            "an entry with no exit before the same person's next entry",
            "That stay is taken to have ended, and nothing is learned from its length.");
    }
}
