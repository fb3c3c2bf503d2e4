using System.Globalization;

namespace Muster.Tables;

/// <summary>Dates as columns and inner loops hold them: <see cref="DateOnly.DayNumber"/>.</summary>
internal static class Day
{
    /// <summary>No date. It precedes every real one.</summary>
    public const int Missing = -1;

    /// <summary>A cell that holds something, but no date.</summary>
    public const int Unreadable = -2;

    /// <summary>After every real date and longer than every real stay, yet safe to add to one.</summary>
    public const int Never = 100_000_000;

    /// <summary>What is added before rounding down, with a hair to spare for binary fractions.</summary>
    public const double Half = 0.5 + 1e-7;

    public static DateOnly ToDate(int day) => DateOnly.FromDayNumber(day);

    public static string Text(int day) => Text(ToDate(day));

    public static string Text(DateOnly date) => date.ToString("O", CultureInfo.InvariantCulture);

    /// <summary>The same day and month in another year; 29 February becomes the 28th in years without one.</summary>
    public static int AddYears(int day, int years) => ToDate(day).AddYears(years).DayNumber;

    /// <summary>Reads <c>2024-06-30</c>. Years outside 1800 to 2999 are slips, and are refused.</summary>
    public static bool TryParse(ReadOnlySpan<char> text, out int day)
    {
        var read = DateOnly.TryParseExact(text, "O", CultureInfo.InvariantCulture, DateTimeStyles.None, out var date)
            && date.Year is >= 1800 and <= 2999;
        day = read ? date.DayNumber : Missing;
        return read;
    }

    /// <summary>Whole days, halves up: 85% of 730 days is 621, though in binary it is just short of 620.5.</summary>
    public static int Round(double days) => (int)Math.Clamp(Math.Floor(days + Half), -Never, Never);
}
