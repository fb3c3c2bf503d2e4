namespace Muster.Projects;

/// <summary>
/// Who has left although the file gives no date for it: by a word in place of the date, a status, or a reason for
/// release.
/// </summary>
internal sealed class Departures
{
    private const string Overrule = "`release-words` can say that a word means `inside`.";

    private readonly Table table;
    private readonly ProjectSettings project;
    private readonly Findings findings;
    private readonly int[]? released;
    private bool[]? gone;

    /// <param name="table">The file's rows.</param>
    /// <param name="releases">Its column of release dates, if it has one.</param>
    /// <param name="project">The project, which may say what words mean.</param>
    /// <param name="findings">Is told what was decided.</param>
    public Departures(Table table, DateCells? releases, ProjectSettings project, Findings findings)
    {
        (this.table, this.project, this.findings, released) = (table, project, findings, releases?.Days);
        if (releases is { Worded: [_, ..] worded })
            ReadWords(table.Require("released"), worded);
    }

    /// <summary>The rows with a word for a release date, which may mean inside or gone.</summary>
    public int[] Unclear { get; private set; } = [];

    /// <summary>The columns that said of someone that they had left.</summary>
    public List<Field> Witnesses { get; } = [];

    public bool Any => gone is not null;

    public bool HasLeft(int row) => gone?[row] == true;

    public void Add(int row) => (gone ??= new bool[table.Count])[row] = true;

    /// <summary>Reads the columns of status and of reasons, in the rows that have no release date.</summary>
    /// <param name="isDue">Whether a row has a release still to come, of which its reason would be the plan.</param>
    public void ReadOtherColumns(Func<int, bool> isDue)
    {
        foreach (var field in table.Fields.Where(field => field.IsKept && field.Name != "released"))
        {
            var header = PlainWords.Of(field);
            if (field.Name == "release_reason" || CustodyWords.HeadsReason(header))
                ReadReasons(field, isDue);
            else if (field.Name == "status" || CustodyWords.HeadsStatus(header))
                ReadStatus(field, header);
        }
    }

    private bool IsUndated(int row) => (released is null || released[row] == Day.Missing) && !HasLeft(row);

    /// <summary>Whether the project says that a word means that the person has left; null if it does not say.</summary>
    private bool? Stated(string cell) => project.ReleaseWords
        .Where(word => word.Name.Text.Trim().Equals(cell, StringComparison.OrdinalIgnoreCase))
        .Select(word => (bool?)(word.Value.Text == "left")).FirstOrDefault();

    private void ReadWords(Field field, int[] worded)
    {
        var codes = field.Values.Codes;
        var hasLeft = field.Values.ReadDistinct(cell => DateCells.HasDigit(cell) ? null : Meaning(cell.ToString()));
        var isStated = field.Values.ReadDistinct(cell => Stated(cell.ToString()) is not null);
        Unclear = worded.Keeping(row => hasLeft[codes[row]] is null);
        Leave(field, worded.Keeping(row => hasLeft[codes[row]] == true));
        var inside = worded.Keeping(row => hasLeft[codes[row]] == false && !isStated[codes[row]]);
        findings.WarnOf(
            inside.Select(row => table.PlaceOf(row)),
            $"words in place of a date in {Phrase.Quote(field.Header)}{SuchAs(field, inside)}",
            "That is read as no release yet. `release-words` can say that a word means `inside` or `left`.");

        bool? Meaning(string cell) => Stated(cell) ?? (PlainWords.Of(cell) is var words
            && CustodyWords.MeanInside(words) ? false : CustodyWords.NameAWayOut(words) ? true : null);
    }

    private void ReadStatus(Field field, string header)
    {
        bool? answer = CustodyWords.AsksIfLeft(header) ? true : CustodyWords.AsksIfInside(header) ? false : null;
        var says = field.Values.ReadDistinct(cell => Stated(cell.ToString())
            ?? ((answer is not null && YesNo.Parse(cell) == answer)
                || CustodyWords.MeanLeft(PlainWords.Of(cell.ToString()))));
        if (says.Contains(true))
            Leave(field, Rows.Where(table.Count, row => says[field.Values.Codes[row]] && IsUndated(row)));
    }

    /// <summary>
    /// A code that only people with no release date have, beside people who have one, is the file's code for none.
    /// </summary>
    private void ReadReasons(Field field, Func<int, bool> isDue)
    {
        var (codes, undated) = (field.Values.Codes, Rows.Where(table.Count, IsUndated));
        var given = undated.Keeping(row => codes[row] != 0 && !isDue(row));
        if (given.Length == 0)
            return;
        var dated = field.Values.Take(Rows.Where(table.Count, row => released?[row] >= 0)).Tally();
        var hasGaps = given.Length < undated.Length && undated.Any(row => codes[row] == 0);
        var cells = field.Values.ReadDistinct(cell => cell.ToString());
        var says = cells.Select((cell, code) => Stated(cell) ?? (PlainWords.Of(cell) is var words
            && !CustodyWords.MeanInside(words) && (hasGaps || dated[code] > 0 || CustodyWords.NameAWayOut(words))))
            .ToArray();
        var left = given.Keeping(row => says[codes[row]]);
        if (left.Length * 10L <= undated.Length * 9L)
        {
            Leave(field, left);
            return;
        }

        Leave(field, left.Keeping(row => Stated(cells[codes[row]]) == true));
        findings.WarnOf(
            left.Where(row => !HasLeft(row)).Select(row => table.PlaceOf(row)),
            $"a reason in {Phrase.Quote(field.Header)}, but no release date",
            "Nearly everyone without a date has one, so it is read as a plan, and they are counted as inside. "
            + "`release-words` can say that a reason means `inside` or `left`.");
    }

    private void Leave(Field field, int[] rows)
    {
        if (rows.Length == 0)
            return;
        Array.ForEach(rows, Add);
        Witnesses.Add(field);
        findings.WarnOf(
            rows.Select(row => table.PlaceOf(row)),
            $"no release date, though {Phrase.Quote(field.Header)} says that the person has left{SuchAs(field, rows)}",
            $"They are not counted as inside, and nothing is learned from the length of their stay. {Overrule}");
    }

    public static string SuchAs(Field field, int[] rows) =>
        PlainWords.Quoted(field.Values, rows, CustodyWords.IsKnown) is { Length: > 0 } words ? $": {words}" : "";
}
