using System.Text.RegularExpressions;

namespace Muster.Tables;

/// <summary>Gathers a sheet's formulas that give no value. They look like empty cells, and are not.</summary>
internal sealed partial class FormulaFaults
{
    private readonly List<(int Line, int Cell)> unstored = [];
    private readonly List<(int Line, int Cell)> failed = [];
    private readonly HashSet<int> blankLines = [];

    /// <summary>How many plain numbers the sheet holds.</summary>
    public long Numbers { get; set; }

    /// <summary>A formula whose result is not in the file, as a program that cannot calculate leaves it.</summary>
    public void AddUnstored(int line, int cell) => unstored.Add((line, cell));

    /// <summary>A cell that shows an error, such as #REF!.</summary>
    public void AddFailed(int line, int cell) => failed.Add((line, cell));

    /// <summary>Marks a line that holds nothing else, and so is not among the table's rows.</summary>
    public void AddBlank(int line)
    {
        if ((unstored is [.., var last] && last.Line == line) || (failed is [.., var error] && error.Line == line))
            blankLines.Add(line);
    }

    /// <summary>Refuses the table if results that are asked for are not stored, and warns of the rest.</summary>
    public void Report(Table table, Source source)
    {
        if (Within(table, failed) is [_, ..] errors)
        {
            source.Warn(
                errors[0].Line,
                $"cells that show an error, such as #REF!, are read as empty {Where(table, errors)}.",
                "Find them with Go To Special, and correct or clear them.");
        }

        if (Within(table, unstored) is not [_, ..] cells)
            return;
        const string Remedy = "Open the workbook in Excel or LibreOffice, recalculate it, and save it again.";
        var asked = table.Fields
            .Where(field => source.Options.PicksColumns ? field.IsKept : Essential().IsMatch(field.Name))
            .Select(field => field.Number - 1).ToHashSet();
        var needed = source.HoldsCounts && cells.Count > Numbers ? cells : cells.FindAll(at => asked.Contains(at.Cell));
        if (needed.Count > 0)
        {
            throw new InputException(
                source.At(needed[0].Line, needed[0].Cell + 1),
                $"formulas have no stored result {Where(table, needed)}.",
                Remedy);
        }

        source.Warn(
            cells[0].Line, $"formulas have no stored result {Where(table, cells)}, and give no value.", Remedy);
    }

    private static string Where(Table table, List<(int Line, int Cell)> cells)
    {
        var columns = cells.Select(at => at.Cell + 1).Distinct().Order()
            .Select(number => table.Fields.FirstOrDefault(field => field.Number == number) is { Header: not "" } named
                ? Phrase.Quote(named.Header)
                : $"{number}")
            .ToList();
        return $"in the {(columns.Count == 1 ? "column" : "columns")} {Phrase.Some(columns, 5)} "
            + $"({Phrase.Lines(cells.Select(at => at.Line).ToHashSet())})";
    }

    /// <summary>Titles, and the totals and footnotes below the rows, are not read.</summary>
    private List<(int Line, int Cell)> Within(Table table, List<(int Line, int Cell)> cells) => cells.FindAll(at =>
        at.Line == table.HeaderLine
        || Array.BinarySearch(table.Lines, at.Line) >= 0
        || (at.Line > table.HeaderLine && blankLines.Contains(at.Line) && !IsLoneSum(table, cells, at.Line)));

    /// <summary>One row of formulas under rows that have none is a total without a label.</summary>
    private static bool IsLoneSum(Table table, List<(int Line, int Cell)> cells, int line) =>
        table.Count > 0 && line > table.Lines[^1] && cells[0].Line == cells[^1].Line
        && cells.Count < table.Fields.Count;

    /// <summary>Where the columns are yet to be chosen, these names say that no count could do without them.</summary>
    [GeneratedRegex(
        "^(count|total|population|((date|fecha)_(of_|de_)?)?(admi(t|tted|ssion)|released?|exit|in|out|ingreso|salida"
            + "|egreso)(_date)?)$")]
    private static partial Regex Essential();
}
