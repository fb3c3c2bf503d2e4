namespace Muster.Tables;

/// <summary>Reads the dates, figures and labels of a table of counts, any of which may carry a footnote mark.</summary>
internal static class CountCells
{
    public static TextColumn Unmarked(TextColumn cells) => cells.Rewrite(cell =>
        Footnotes.WithoutMarks(cell.ToString()) is var text && MissingMarks.Includes(text) ? "" : text);

    public static int[] Dates(ColumnInFile column, CountsOptions options, Source source)
    {
        column = column with { Cells = Unmarked(column.Cells) };
        if (options.YearEnd is null && DateColumn.HasFinancialYears(column.Cells))
        {
            source.Warn(
                column.PlaceOf(0).Line,
                "the dates are financial years, which are taken to end on 30 June.",
                "If they end in another month, set `year-end:`, or write each year's last day.");
        }

        var reading = new DateReading(DateRole.Event) { YearEnd = options.YearEnd ?? DateReading.UsualYearEnd };
        return DateColumn.Read(column, reading);
    }

    /// <summary>The figures in the given cells; any that is no number is refused.</summary>
    public static double?[] Figures(ColumnInFile column, int[] cells, Source source)
    {
        var picked = Unmarked(column.Cells.Take(cells));
        var numbers = NumeralColumn.Read(column with { Cells = picked, PlaceOf = at => column.PlaceOf(cells[at]) });
        var wrong = Rows.Where(numbers.Length, at => double.IsInfinity(numbers[at]));
        if (wrong.Length > 0)
        {
            var lines = wrong.Select(at => column.PlaceOf(cells[at]).Line).ToHashSet();
            throw new InputException(
                column.PlaceOf(cells[wrong[0]]),
                $"{column.Title} holds {Phrase.Quote(picked[wrong[0]])}, which is no number ({Phrase.Lines(lines)}).",
                "Correct it, or leave the cell empty if the figure is not known.");
        }

        if (column.Table.Options.Decimal is null && LookLikeThousands(picked.Pool, numbers))
        {
            source.Warn(
                column.PlaceOf(cells[0]).Line,
                $"in {column.Title}, the point is read as a decimal point, though three digits always follow it.",
                "If it separates thousands, set `decimal: comma`.");
        }

        return Array.ConvertAll(numbers, number => double.IsNaN(number) ? (double?)null : number);
    }

    /// <summary>Whether most of a column's distinct values are numbers.</summary>
    public static bool AreNumbers(TextColumn cells)
    {
        var numbers = Unmarked(cells).ReadDistinct(LocalNumeral.IsNumber);
        return numbers.Count(isNumber => isNumber) * 2 > numbers.Length - 1;
    }

    /// <summary>Labels without their marks, spelt one way whatever their case.</summary>
    public static string[] Labels(TextColumn cells) =>
        Unmarked(cells).ToCategories().Read(cell => cell.IsEmpty ? "unknown" : cell.ToString());

    /// <summary>Whether a label is the one that the user typed, with or without its mark.</summary>
    public static bool Matches(string label, string typed) =>
        label.Equals(Footnotes.WithoutMarks(typed.Trim()), StringComparison.OrdinalIgnoreCase);

    private static bool LookLikeThousands(TextPool pool, double[] numbers) =>
        numbers.Any(number => double.IsFinite(number) && !double.IsInteger(number))
        && Enumerable.Range(1, pool.Count - 1).All(code =>
            !pool.IsStandard(code) && (pool[code] is [not '0', .., '.', _, _, _] || !pool[code].Contains('.')));
}
