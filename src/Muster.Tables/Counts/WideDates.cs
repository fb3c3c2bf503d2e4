namespace Muster.Tables;

/// <summary>Reads the dates across the top of a table, and picks those that make one regular series.</summary>
internal static class WideDates
{
    private const int ShortestStretch = 6;

    public static List<(Field Field, DateOnly Date)> Read(
        Table table, List<Field> dated, CountsOptions options, Source source)
    {
        Place PlaceOf(int at) => source.At(table.HeaderLine, dated[at].Number);
        var headers = TextColumn.Of(dated.Select(field => field.Header));
        var days = CountCells.Dates(new ColumnInFile(table, "the line of dates", headers, PlaceOf), options, source);
        var undated = table.Fields.Where(field => field.Number > dated[0].Number)
            .Except(dated.Where((_, at) => days[at] >= 0))
            .Union(dated.Where((_, at) => days[at] < 0)).ToList();
        ReportUndated(undated, dated[^1], table, source);

        var columns = dated.Zip(days).Where(column => column.Second >= 0)
            .Select(column => (Field: column.First, Date: Day.ToDate(column.Second)))
            .OrderBy(column => column.Date).ToList();
        if (columns.Count == 0)
            throw new InputException(PlaceOf(0), "these dates cannot be read.", "Write them as 2024-06-30.");

        var byDate = FinalStretch(columns, source).GroupBy(column => column.Date).ToList();
        if (byDate.FindAll(same => same.Count() > 1) is [var first, ..] repeated)
        {
            source.Findings.Warn(
                source.At(table.HeaderLine, first.Last().Field.Number),
                $"more than one column is dated {Phrase.Some(repeated.ConvertAll(same => Day.Text(same.Key)), 5)}; "
                    + "the last is used.",
                "To use another, remove this one.");
        }

        return byDate.ConvertAll(same => same.Last());
    }

    private static void ReportUndated(List<Field> undated, Field last, Table table, Source source)
    {
        if (undated.Count == 0)
            return;
        var names = Phrase.Some(undated.ConvertAll(field => $"{field.Number} ({Phrase.Quote(field.Header)})"), 5);
        if (undated.Exists(field => field.Number <= last.Number))
        {
            source.Warn(
                table.HeaderLine,
                $"columns among the dates have headers that are no dates, and are left out: {names}.",
                "If they hold counts, write their dates as the others are.");
        }
        else
        {
            source.Note($"Columns after the dates are passed over: {names}.");
        }
    }

    /// <summary>Tables often give early years once a year, and later ones by month or quarter.</summary>
    private static List<(Field Field, DateOnly Date)> FinalStretch(
        List<(Field Field, DateOnly Date)> columns, Source source)
    {
        var months = columns.Select(column => Month.Of(column.Date)).Distinct().ToList();
        var gaps = months.Zip(months.Skip(1), (earlier, later) => later - earlier).ToList();
        var step = gaps.LastOrDefault();
        if (step is not (1 or 3))
            return columns;

        // One long gap is a hole in the series; two together are an earlier, coarser one.
        var start = Enumerable.Range(1, gaps.Count - 1)
            .LastOrDefault(at => gaps[at] > step && gaps[at] % 3 == 0 && gaps[at - 1] > step, -1) + 1;
        if (start == 0 || months.Count - start < ShortestStretch)
            return columns;

        var stretch = columns.FindAll(column => Month.Of(column.Date) >= months[start]);
        source.Note($"The final {(step == 1 ? "monthly" : "quarterly")} stretch is used, {months[start]} to "
            + $"{months[^1]}; {Phrase.Count(columns.Count - stretch.Count, "earlier column")} at wider intervals "
            + "are passed over.");
        return stretch;
    }
}
