namespace Muster.Tables;

/// <summary>A calendar month. Adding and subtracting count whole months.</summary>
internal readonly record struct Month : IComparable<Month>
{
    private readonly int index;

    public Month(int year, int number) => index = year * 12 + number - 1;

    public int Year => index / 12;

    /// <summary>1 for January.</summary>
    public int Number => index % 12 + 1;

    public DateOnly FirstDay => new(Year, Number, 1);

    public DateOnly LastDay => new(Year, Number, Days);

    public int Days => DateTime.DaysInMonth(Year, Number);

    public static Month Of(DateOnly date) => new(date.Year, date.Month);

    /// <summary>A financial year is named for its end: with a June year-end, July 2024 is in 2025.</summary>
    public int FinancialYear(int lastMonth) => Number > lastMonth ? Year + 1 : Year;

    public static Month operator +(Month month, int months) => new(month.Year, month.Number + months);

    public static Month operator -(Month month, int months) => month + -months;

    public static int operator -(Month later, Month earlier) => later.index - earlier.index;

    public static bool operator <(Month left, Month right) => left.index < right.index;

    public static bool operator >(Month left, Month right) => left.index > right.index;

    public static bool operator <=(Month left, Month right) => left.index <= right.index;

    public static bool operator >=(Month left, Month right) => left.index >= right.index;

    public int CompareTo(Month other) => index.CompareTo(other.index);

    public override string ToString() => $"{Year:0000}-{Number:00}";
}
