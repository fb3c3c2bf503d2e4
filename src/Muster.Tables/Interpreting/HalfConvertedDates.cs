namespace Muster.Tables;

/// <summary>
/// A month-first spreadsheet that opens day-first text stores 03/01/2022 as 1 March, and leaves 27/07/2022 as text,
/// since no month is the 27th. So every stored day is 12 or less, and every day in text is 13 or more.
/// </summary>
/// <param name="Order">The order of the dates that are still text.</param>
/// <param name="IsCertain">Whether there are too many dates for chance, and no exceptions.</param>
/// <param name="Example">The code of a stored date whose day and month differ.</param>
internal sealed record HalfConvertedDates(DateOrder Order, bool IsCertain, int Example)
{
    private const string Reopen = "Give Muster the file as it was before a spreadsheet opened it";

    /// <summary>One value in this many may break the pattern, as where somebody has corrected a few cells.</summary>
    private const int Exceptional = 20;

    private string Setting => Order == DateOrder.DayFirst ? "`dates: day-first`" : "`dates: month-first`";

    /// <summary>Warns of each such column in a table.</summary>
    public static void Warn(Table table, Source source)
    {
        foreach (var column in table.Fields.Where(field => field.IsKept).Select(field => ColumnInFile.Of(table, field)))
        {
            var pool = column.Cells.Pool;
            if (Find(pool.Count, code => WrittenDate.Read(pool[code]), table) is not { } found)
                continue;
            var (outcome, remedy) = (found.IsCertain, table.Options.Dates) switch
            {
                (true, null) => ("", $"{Reopen}, or set {found.Setting} to swap them back."),
                (true, _) => (" They are swapped back, since `dates:` is set.", $"{Reopen}, if you can."),
                _ => (" They are read as they are stored.", $"Check them. {Reopen}, if you can."),
            };
            source.Findings.Warn(column.PlaceOfCode(found.Example), found.Describe(column) + outcome, remedy);
        }
    }

    /// <summary>Refuses such a column, or swaps its stored dates back if <c>dates:</c> is set.</summary>
    /// <returns>The order of the dates in text, if any were swapped.</returns>
    public static DateOrder? Settle(WrittenDate[] written, ColumnInFile column)
    {
        if (Find(written.Length, code => written[code], column.Table) is not { IsCertain: true } found)
            return null;
        if (column.Table.Options.Dates is null)
        {
            throw new InputException(
                column.PlaceOfCode(found.Example),
                found.Describe(column),
                $"{Reopen}, or set {found.Setting} to swap them back.");
        }

        foreach (ref var date in written.AsSpan())
            date = Stored(date, column.Table) is { } stored ? stored with { B = stored.C, C = stored.B } : date;
        return found.Order;
    }

    private static HalfConvertedDates? Find(int count, Func<int, WrittenDate> read, Table table)
    {
        var (swapped, dayFirst, monthFirst, contrary, others, example) = (0, 0, 0, 0, 0, 0);
        var (storedDays, textMonths) = (new HashSet<int>(), new HashSet<int>());
        for (var code = 1; code < count; code++)
        {
            var date = read(code);
            if (Stored(date, table) is { } stored)
            {
                contrary += stored.C > 12 ? 1 : 0;
                storedDays.Add(stored.C);
                if (stored.C <= 12 && stored.C != stored.B)
                    (swapped, example) = (swapped + 1, example == 0 ? code : example);
            }
            else if (date is { Form: DateForm.EitherOrder, A: <= 31, B: <= 31, C: < 100 or (> 1900 and < 2999) })
            {
                ref var tally = ref date.A > 12 ? ref dayFirst : ref date.B > 12 ? ref monthFirst : ref contrary;
                tally++;
                textMonths.Add(Math.Min(date.A, date.B));
            }
            else
            {
                others++;
            }

            // Most columns are soon known to be something else, and a column of ids has millions of values.
            if (Math.Max(contrary, others) > 200 + swapped + dayFirst + monthFirst)
                return null;
        }

        var text = Math.Max(dayFirst, monthFirst);
        contrary += Math.Min(dayFirst, monthFirst);

        // Counts for the first of each month are stored with one day. Swapped, they would all fall in one month.
        var isMonthly = storedDays.Count == 1 && swapped > 1 && !textMonths.SetEquals(storedDays);
        return swapped == 0 || text == 0 || isMonthly || contrary * Exceptional > Math.Min(swapped, text) * 2
            ? null
            : new(
                dayFirst > monthFirst ? DateOrder.DayFirst : DateOrder.MonthFirst,
                contrary == 0 && Math.Min(swapped, text) >= 3 && swapped + text >= 10,
                example);
    }

    /// <summary>A date with its year first, or a spreadsheet's day number, unless it is a placeholder.</summary>
    private static WrittenDate? Stored(WrittenDate date, Table table)
    {
        if (date is { Form: DateForm.Digits, B: 5 } && table.Options.DaysFrom is null)
        {
            var day = Day.ToDate(table.SerialZero + date.A);
            return new WrittenDate(DateForm.Day, day.Year, day.Month, day.Day);
        }

        return date is { Form: DateForm.Day, A: > 1900 and < 2999 } ? date : null;
    }

    private string Describe(ColumnInFile column) =>
        $"a spreadsheet {(IsCertain ? "has" : "may have")} half converted the dates in {column.Title}: the "
        + "stored dates have days of 12 or less, and those left as text have days of 13 or more. "
        + $"So the stored dates {(IsCertain ? "have" : "may have")} day and month swapped.";
}
