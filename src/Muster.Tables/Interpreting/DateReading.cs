namespace Muster.Tables;

/// <summary>Turns a written date into a day, given what the column's dates are.</summary>
internal sealed record DateReading(DateRole Role, int? Latest = null)
{
    public const int UsualYearEnd = 6;

    private readonly DateOnly anchor = Latest is >= 0 and < Day.Never
        ? Day.ToDate(Latest.Value)
        : DateOnly.FromDateTime(DateTime.UtcNow);

    /// <summary>The month in which a year such as 2016/17 ends.</summary>
    public int YearEnd { get; init; } = UsualYearEnd;

    /// <summary>Real dates that stand for none.</summary>
    public (int Year, int Month, int Day)[] Blanks { get; init; } = [];

    /// <summary>A period stands for its last day.</summary>
    public int DayOf(WrittenDate date, DateOrder order) => date.Form switch
    {
        DateForm.Placeholder => Day.Missing,
        DateForm.Day => DayOf(date.A, date.B, date.C),
        DateForm.EitherOrder when order == DateOrder.DayFirst => DayOf(date.C, date.B, date.A),
        DateForm.EitherOrder => DayOf(date.C, date.A, date.B),
        DateForm.Month => DayOf(date.A, date.B, null),
        DateForm.FinancialYear => DayOf(date.A, YearEnd, null),
        DateForm.Year => DayOf(date.A, 12, null),
        _ => Day.Unreadable,
    };

    private int DayOf(int year, int month, int? day)
    {
        if (day is { } stated && year is <= 1900 or 2999 && Blanks.Contains((year, month, stated)))
            return Day.Missing;
        if (year < 100)
            year = InCentury(year, month, day ?? 1);

        // A birth in 1780 is an absurd age, which costs a person their age and not their row.
        if (year < (Role == DateRole.Birth ? 100 : 1800) || year > 2999 || month is < 1 or > 12)
            return Day.Unreadable;
        var last = DateTime.DaysInMonth(year, month);
        return day < 1 || day > last ? Day.Unreadable : new DateOnly(year, month, day ?? last).DayNumber;
    }

    /// <summary>The latest year with these last digits that is not too far ahead.</summary>
    private int InCentury(int digits, int month, int day)
    {
        var last = anchor.Year + Role switch { DateRole.Birth => 0, DateRole.Event => 20, _ => 70 };
        var year = last - (last - digits + 100) % 100;
        return year == last && (month, day).CompareTo((anchor.Month, anchor.Day)) > 0 ? year - 100 : year;
    }
}
