using System.Text.RegularExpressions;

namespace Muster.Tables;

/// <summary>Finds the rows that <c>--row</c> names.</summary>
internal static partial class RowChoice
{
    /// <summary>The rows with the label in some grouping column, and the columns that were matched.</summary>
    public static (CountsTable Table, List<string> Columns) Filter(CountsTable table, string? typed, Source source)
    {
        if (typed is null)
            return (table, []);

        var columns = new List<string>();
        int ColumnOf(string label) => Enumerable.Range(0, table.Groups.Count).FirstOrDefault(
            at => !columns.Contains(table.Groups[at]) && table.Rows.Any(row => CountCells.Matches(row.Key[at], label)),
            -1);
        // Eurostat joins its labels with commas.
        var steps = ColumnOf(typed) >= 0 ? [typed] : typed.Split(typed.AsSpan().ContainsAny('/', '+') ? '/' : ',');
        foreach (var step in steps)
        {
            var labels = ColumnOf(step) >= 0 ? [step] : Summands(step);
            var column = ColumnOf(labels[0]);
            if (Array.Find(labels, label => column < 0 || ColumnOf(label) != column) is { } unknown)
                throw Unknown(unknown, table.Rows.SelectMany(row => row.Key), source);
            columns.Add(table.Groups[column]);
            table = table with
            {
                Rows = [.. table.Rows.Where(row => labels.Any(label => CountCells.Matches(row.Key[column], label)))],
            };
        }

        return (table, columns);
    }

    /// <summary>
    /// The row whose path ends with the label and passes through any labels before it. Of several, the one with the
    /// fewest headings above it, or that is the sum of the rest: "North" is the whole north, not its women.
    /// </summary>
    public static (OutlineRow Heading, string[] Path) Pick(
        List<(OutlineRow Heading, string[] Path)> rows, string typed, Table table, Source source)
    {
        var matches = rows.FindAll(row => Leads(row.Path, typed));
        if (matches.Count == 0)
            matches = rows.FindAll(row => typed.Trim() == $"{table.Lines[row.Heading.Row]}");
        if (matches.Count == 0)
            throw Unknown(typed, rows.Select(row => row.Heading.Label), source);

        var nearest = matches.GroupBy(row => row.Path.Length).MinBy(depth => depth.Key)!.ToList();
        if (nearest is [var only])
            return only;
        var largest = nearest.MaxBy(row => row.Heading.Figures.Sum());
        if (Outline.IsSumOf(largest.Heading, nearest.Select(row => row.Heading).Except([largest.Heading])))
            return largest;

        var lines = nearest.ConvertAll(row => table.Lines[row.Heading.Row]);
        var path = string.Join('/', nearest[0].Path.TakeLast(2));
        throw new InputException(
            source.At(lines[0]),
            $"several rows are labelled {Phrase.Quote(typed)} ({Phrase.Lines(lines)}).",
            $"Put its heading first, as in `--row \"{path}\"`, or give its line: `--row {lines[0]}`.");
    }

    /// <summary>The labels in "Jail+Prison". That of "Age 60+" ends in its plus.</summary>
    public static string[] Summands(string typed) => Plus().Split(typed);

    /// <summary>Whether some row has just this label, so that a plus in it does not join two.</summary>
    public static bool IsLabel(IEnumerable<string[]> paths, string typed) => paths.Any(path => Leads(path, typed));

    /// <summary>Labels may hold a slash themselves, so each is matched against the end of what is left.</summary>
    private static bool Leads(string[] path, string typed)
    {
        var steps = typed.Split('/');
        var left = steps.Length;
        for (var at = path.Length - 1; at >= 0 && left > 0; at--)
        {
            var start = left - 1 - path[at].Count(letter => letter == '/');
            if (start >= 0 && CountCells.Matches(path[at], string.Join('/', steps[start..left])))
                left = start;
            else if (at == path.Length - 1)
                return false;
        }

        return left == 0;
    }

    private static InputException Unknown(string typed, IEnumerable<string> labels, Source source) => new(
        source.At(),
        $"no row is labelled {Phrase.Quote(typed)}. {Spelling.Suggest(typed, labels)}",
        "Correct `--row`.");

    [GeneratedRegex(@"\+(?!\s*(\+|$))")]
    private static partial Regex Plus();
}
