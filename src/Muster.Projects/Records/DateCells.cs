using System.Text.RegularExpressions;

namespace Muster.Projects;

/// <summary>A column of dates in which a cell may also hold words, the name of a time zone, or several dates.</summary>
/// <param name="Days">Each row's day. It is <see cref="Day.Missing"/> where the cell has only words.</param>
/// <param name="Worded">The rows whose cell has only words, such as "In Custody".</param>
/// <param name="Several">The rows whose cell lists dates that differ, or a date and a gap.</param>
internal sealed partial record DateCells(int[] Days, int[] Worded, int[] Several)
{
    private const int LongestCell = 2_000;

    /// <param name="table">The table.</param>
    /// <param name="field">One of its columns.</param>
    /// <param name="role">What the dates are.</param>
    /// <param name="latest">The day from which centuries are judged.</param>
    /// <param name="takesLast">Whether the last of several dates holds, and not the first.</param>
    public static DateCells Read(Table table, Field field, DateRole role, int? latest = null, bool takesLast = true)
    {
        // Most columns hold nothing but dates, and are read once.
        if (new Findings().Try(() => table.ReadDates(field, role, latest)) is { } plain
            && !plain.AsSpan().Contains(Day.Unreadable))
        {
            return new DateCells(plain, [], []);
        }

        var codes = field.Values.Codes;
        var lists = field.Values.ReadDistinct(DatesIn);
        var firsts = field.Values.Rewrite(cell => DatesIn(cell).FirstOrDefault(""));

        // The further dates go below the column, so that one order of day and month is settled for them all.
        var further = Rows.Where(codes.Length, row => lists[codes[row]].Length > 1).DistinctBy(row => codes[row])
            .SelectMany(row => lists[codes[row]].Skip(1).Select(date => (Row: row, Code: firsts.Pool.Add(date))))
            .ToList();
        var all = new TextColumn(firsts.Pool, [.. firsts.Codes, .. further.Select(date => date.Code)]);
        var longer = table with { Lines = [.. table.Lines, .. further.Select(date => table.Lines[date.Row])] };
        var read = longer.ReadDates(field with { Values = all }, role, latest);
        var others = further.Select((date, at) => (Cell: codes[date.Row], Day: read[codes.Length + at]))
            .ToLookup(date => date.Cell, date => date.Day);

        var (days, several) = (read[..codes.Length], new List<int>());
        foreach (var row in Rows.Where(codes.Length, row => lists[codes[row]].Length > 1))
        {
            int[] listed = [days[row], .. others[codes[row]]];
            var known = Array.FindAll(listed, day => day >= 0);
            days[row] = known.Length == 0 || listed.Contains(Day.Unreadable) ? listed.Min()
                : takesLast ? known.Max()
                : known.Min();
            if (days[row] >= 0 && listed.Distinct().Count() > 1)
                several.Add(row);
        }

        var worded = field.Values.ReadDistinct(IsWords);
        return new DateCells(days, Rows.Where(codes.Length, row => worded[codes[row]]), [.. several]);
    }

    /// <summary>Whether a cell holds at least one date, and nothing but dates.</summary>
    public static bool HoldsDate(string cell) => DatesIn(cell) is [_, ..] dates
        && dates.All(date => date == "" || WrittenDate.Read(date).Form != DateForm.None);

    public static bool HasDigit(ReadOnlySpan<char> cell) => cell.ContainsAnyInRange('0', '9');

    private static bool IsWords(ReadOnlySpan<char> cell) => !HasDigit(cell) && !cell.Trim(" |;,/\r\n").IsEmpty;

    /// <summary>Each date without its time and zone. What is no list of dates is left whole, to be refused.</summary>
    private static string[] DatesIn(ReadOnlySpan<char> cell)
    {
        if (!HasDigit(cell))
            return [];
        var text = cell.ToString();
        if (cell.Length > LongestCell || WrittenDate.Read(cell).Form != DateForm.None)
            return [text];
        List<string> dates = [];
        foreach (var part in Time().Replace(text, " ").Split(['|', ';', '\n'], StringSplitOptions.TrimEntries))
        {
            if (part == "" || WrittenDate.Read(part).Form != DateForm.None)
                dates.Add(part);
            else if (Joints().IsMatch(Date().Replace(part, " ")) && Date().Matches(part) is [_, ..] found)
                dates.AddRange(found.Select(date => date.Value));
            else
                return [text];
        }

        return [.. dates];
    }

    /// <summary>A time of day with its zone, or a zone that stands straight after a date.</summary>
    [GeneratedRegex(
        @"(T|\bat |(?<![\d:]))\d{1,2}:\d\d(:\d\d([.,]\d{1,9}(?![\d/-]))?)?( ?[aApP]\.? ?[mM]\b\.?| ?h(rs?)?\b)?"
        + @"( ?Z\b| ?(UTC|GMT)? ?[+-]\d{1,2}(:?\d\d)?(?![\d/]))?"
        + @"| ?[(\[]?\b((UTC|GMT) ?[+-]\d\d?(:?\d\d)?|[A-Z][a-z]+(/[A-Z][A-Za-z_]+)+|US/[A-Z][a-z]+"
        + @"|([A-Z][a-z]+ ){1,3}Time|Eastern|Central|Mountain|Pacific|UTC|GMT|[ECMP]T|[A-Z]{1,2}[SDE]T|COT|ART|CLT|BRT)"
        + @"\b[)\]]?")]
    private static partial Regex Time();

    [GeneratedRegex(
        @"\d{4}[-/.]\d\d?[-/.]\d\d?|\d\d?[-/.]\d\d?[-/.](\d{4}|\d\d)|\d\d?[- ]\p{L}{3,10}[- ](\d{4}|\d\d)"
        + @"|\p{L}{3,9}\.? \d\d?,? \d{4}")]
    private static partial Regex Date();

    [GeneratedRegex(@"^([\s,/&\[\]'""]|and|y)*$")]
    private static partial Regex Joints();
}
