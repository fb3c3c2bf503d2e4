namespace Muster.Tables;

/// <summary>What a column's dates are, which settles the century of a two-digit year.</summary>
internal enum DateRole
{
    /// <summary>Something that has happened, such as an admission.</summary>
    Event,

    /// <summary>A birth, whose year of two digits is never in the future.</summary>
    Birth,

    /// <summary>Something that is yet to happen, such as a scheduled release.</summary>
    Due,
}

/// <summary>Reads a whole column as dates, deciding once for all its cells whatever one cell leaves open.</summary>
internal static class DateColumn
{
    /// <summary>Dates that databases and spreadsheets hold where nothing was entered.</summary>
    private static readonly (int Year, int Month, int Day)[] Blanks =
        [(1753, 1, 1), (1800, 1, 1), (1899, 12, 30), (1899, 12, 31), (1900, 1, 0), (1900, 1, 1), (2999, 12, 31)];

    /// <summary>Day numbers, or <see cref="Day.Missing"/>, or <see cref="Day.Unreadable"/>.</summary>
    /// <param name="table">The table.</param>
    /// <param name="field">One of its columns.</param>
    /// <param name="role">What the dates are.</param>
    /// <param name="latest">The day from which centuries are judged; today by default.</param>
    public static int[] ReadDates(this Table table, Field field, DateRole role, int? latest = null)
    {
        var column = ColumnInFile.Of(table, field);
        DayNumbers.RequireStart(column, field);
        return Read(column, new DateReading(role, latest) { Blanks = Blanks });
    }

    public static int[] Read(ColumnInFile column, DateReading reading)
    {
        var written = column.Cells.ReadDistinct(WrittenDate.Read);
        if (column.Table.Options.DaysFrom is { } year)
            DayNumbers.Settle(written, column.Cells.Pool, year);
        var evident = HalfConvertedDates.Settle(written, column);
        SettleDigits(written);
        SettlePeriods(written, column.Cells.Tally());
        var order = evident ?? column.Table.Options.Dates ?? OrderOf(column, written, reading);

        var days = Array.ConvertAll(written, date => reading.DayOf(date, order));
        ReadSerials(written, days, reading.Role, column.Table.SerialZero);
        days[0] = Day.Missing;
        return days.Gather(column.Cells.Codes);
    }

    /// <summary>Whether 2016/17 and its like stand for financial years among these cells.</summary>
    public static bool HasFinancialYears(TextColumn cells)
    {
        var written = cells.ReadDistinct(WrittenDate.Read);
        SettlePeriods(written, cells.Tally());
        return written.Any(date => date.Form == DateForm.FinancialYear);
    }

    /// <summary>Six digits are yyyymm if they all can be. If not, they and any of five are dates in pairs.</summary>
    private static void SettleDigits(WrittenDate[] written)
    {
        var six = Array.FindAll(written, date => date is { Form: DateForm.Digits, B: 6 });
        if (six.Length == 0 || six.Length * 20 < written.Length)
            return;
        var months = six.Count(date => date.A / 100 is >= 1900 and < 2100 && date.A % 100 is >= 1 and <= 12);
        var areMonths = months * 10 >= six.Length * 9;
        foreach (ref var date in written.AsSpan())
        {
            if (date is { Form: DateForm.Digits, A: var digits } && date.B >= (areMonths ? 6 : 5))
            {
                date = areMonths
                    ? new(DateForm.Month, digits / 100, digits % 100)
                    : new(DateForm.EitherOrder, digits / 10000, digits / 100 % 100, digits % 100);
            }
        }
    }

    /// <summary>
    /// 2011-12 is a month among months, and a financial year among those. Among days or months, a bare year is a
    /// slip or a total; so is a month among days.
    /// </summary>
    private static void SettlePeriods(WrittenDate[] written, int[] tally)
    {
        var rows = new long[(int)DateForm.Year + 1];
        for (var code = 1; code < written.Length; code++)
            rows[(int)written[code].Form] += tally[code];
        long Rows(params DateForm[] forms) => forms.Sum(form => rows[(int)form]);

        var open = Array.FindAll(written, date => date.Form == DateForm.MonthOrYears);
        var areYears = Rows(DateForm.Month) < Rows(DateForm.MonthOrYears)
            && (open.Length > 1 || open.Any(date => date.B is 0 or > 12 || date.C == 1));
        var days = Rows(DateForm.Day, DateForm.EitherOrder, DateForm.Digits);
        var months = Rows(DateForm.Month) + (areYears ? 0 : Rows(DateForm.MonthOrYears));
        var years = Rows(DateForm.Year, DateForm.FinancialYear) + (areYears ? Rows(DateForm.MonthOrYears) : 0);
        foreach (ref var date in written.AsSpan())
        {
            if (date.Form == DateForm.MonthOrYears)
                date = areYears ? new(DateForm.FinancialYear, date.A + 1) : date with { Form = DateForm.Month };
            if (date.IsPeriod && (date.Form == DateForm.Month ? months < days : years < days + months))
                date = default;
        }
    }

    private static DateOrder OrderOf(ColumnInFile column, WrittenDate[] written, DateReading reading)
    {
        const string Remedy = "Say which with `dates: day-first` or `dates: month-first`.";
        var evidence = new FormatClues();
        var seen = new HashSet<WrittenDate>();
        for (var code = 1; code < written.Length; code++)
        {
            if (written[code].Form != DateForm.EitherOrder || !seen.Add(written[code]))
                continue;
            var dayFirst = reading.DayOf(written[code], DateOrder.DayFirst);
            var monthFirst = reading.DayOf(written[code], DateOrder.MonthFirst);
            evidence.Add(code, dayFirst >= 0, monthFirst >= 0, dayFirst == monthFirst);
        }

        if (MayBeYearFirst(seen))
        {
            throw new InputException(
                column.PlaceOfCode(Array.FindIndex(written, date => date.Form == DateForm.EitherOrder)),
                $"{column.Title} has years of two digits, which may stand first or last.",
                "If they stand first, write them with four digits. If last, set `dates: day-first` or `month-first`.");
        }

        return evidence.FavoursFirst switch
        {
            true => DateOrder.DayFirst,
            false => DateOrder.MonthFirst,
            null => throw evidence.Refuse(column, "day first", "month first", Remedy),
        };
    }

    /// <summary>In yy/mm/dd the last number runs from 1 to 31, and takes more values than the first.</summary>
    private static bool MayBeYearFirst(HashSet<WrittenDate> dates)
    {
        if (dates.Any(date => date.C is 0 or > 31 || date.B > 12))
            return false;
        var (firsts, lasts) = (dates.DistinctBy(date => date.A).Count(), dates.DistinctBy(date => date.C).Count());
        return lasts > firsts && dates.Any(date => date.C >= 28) && dates.Any(date => date.A is > 1 and < 28);
    }

    /// <summary>
    /// Among written dates, a number is a spreadsheet's day number only if it falls near them. By themselves, numbers
    /// must reach years in which such dates fall, which ages and the day numbers of SAS, Stata and R do not.
    /// </summary>
    private static void ReadSerials(WrittenDate[] written, int[] days, DateRole role, int zero)
    {
        const int Decade = 3653;
        var serials = Rows.Where(written.Length, code => written[code] is { Form: DateForm.Digits, A: > 366 });
        if (serials.Length == 0)
            return;

        var known = Array.FindAll(days, day => day >= 0);
        var (from, to) = (zero, new DateOnly(2200, 1, 1).DayNumber);
        if (known.Length >= serials.Length)
            (from, to) = (known.Min() - Decade, known.Max() + Decade);
        else if (zero + serials.Max(code => written[code].A) < Reach(role))
            return;
        foreach (var code in serials)
            days[code] = zero + written[code].A is var day && day >= from && day <= to ? day : Day.Unreadable;

        static int Reach(DateRole role) => new DateOnly(role == DateRole.Birth ? 1940 : 1980, 1, 1).DayNumber;
    }
}
