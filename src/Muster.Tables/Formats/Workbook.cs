using System.Text.RegularExpressions;

namespace Muster.Tables;

/// <summary>A sheet, whose rows can be read until the next sheet is asked for.</summary>
internal sealed record InputSheet(string Name, bool IsHidden, IRowReader Rows, FormulaFaults? Faults = null);

/// <summary>Picks the sheet that holds the table, and reads it.</summary>
internal static partial class Workbook
{
    /// <param name="sheets">The sheets, from the first each time they are enumerated.</param>
    /// <param name="source">The file.</param>
    public static Table Read(IEnumerable<InputSheet> sheets, Source source)
    {
        var wanted = source.Options.Sheet ?? Choose(sheets, source);
        var names = new List<string>();
        foreach (var sheet in sheets)
        {
            names.Add(sheet.Name);
            if (!sheet.Name.Trim().Equals(wanted.Trim(), StringComparison.OrdinalIgnoreCase))
                continue;
            source.Note($"The sheet {Phrase.Quote(sheet.Name)} is read (`sheet:`).");
            var table = TableBuilder.Read(sheet.Rows, source);
            sheet.Faults?.Report(table, source);
            return table;
        }

        throw new InputException(
            source.At(),
            $"there is no sheet {Phrase.Quote(wanted)}. {Spelling.Suggest(wanted, names)}",
            "Correct `sheet:`.");
    }

    /// <summary>Whether a sheet, or a file in an archive, is named as the prose that goes with a table.</summary>
    public static bool IsCommentary(string name) => Commentary().IsMatch(name);

    private static string Choose(IEnumerable<InputSheet> sheets, Source source)
    {
        var ranked = sheets.Select(sheet => (sheet.Name, Rank: Rank(sheet))).Where(each => each.Rank > 0).ToList();
        if (ranked.Count == 0)
            throw new InputException(source.At(), "every sheet is empty.", TableBuilder.NeedsHeaders);

        var best = ranked.Max(sheet => sheet.Rank);
        var names = ranked.ToLookup(sheet => sheet.Rank == best, sheet => sheet.Name);
        if (names[true].Count() > 1)
        {
            source.Choices.AddRange(names[true]);
            throw new InputException(
                source.At(),
                $"several sheets hold tables: {Phrase.Some([.. names[true]], 30)}.",
                $"Name one, as in `sheet: {names[true].First()}`.");
        }

        if (names[false].Any())
            source.Note($"Hidden sheets and sheets of notes are passed over: {Phrase.Some([.. names[false]], 10)}.");
        return names[true].Single();
    }

    private static int Rank(InputSheet sheet)
    {
        var rows = StoredRow.Preview(sheet.Rows);
        return rows.Count == 0 ? 0
            : sheet.IsHidden ? 1
            : IsCommentary(sheet.Name) ? 2
            : rows.Count(row => row.HasValues) < Math.Max(1, rows.Count / 4) ? 3
            : 4;
    }

    [GeneratedRegex(
        @"^\W*(notes?|notas?|contents?|contenido|cover|portada|read.?me|l[eé]ame|about|info|index|[ií]ndice|licen[cs]e"
            + @"|metadat\w+|(data.)?dictionary|diccionario|codebook|definitions|glossary)(\b|_)",
        RegexOptions.IgnoreCase)]
    private static partial Regex Commentary();
}
