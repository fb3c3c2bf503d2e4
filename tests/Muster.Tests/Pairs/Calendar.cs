namespace Muster.Tests.Pairs;

/// <summary>
/// The steady system's dates, as day numbers. Neither the last year nor the projection has a 29 February. Month 0 ends
/// on the origin.
/// </summary>
internal static class Calendar
{
    public const int Months = 30;

    public const int PastMonths = 24;

    private static readonly int[] Ends =
    [
        .. Enumerable.Range(-PastMonths, PastMonths + Months + 1)
            .Select(month => new DateOnly(2021, 7, 1).AddMonths(month).DayNumber - 1),
    ];

    public static int Origin => End(0);

    /// <summary>The day of the first record.</summary>
    public static int Start => End(-PastMonths) + 1;

    public static IEnumerable<int> PastDays => Enumerable.Range(Start, Origin - Start + 1);

    public static int End(int month) => Ends[month + PastMonths];

    public static int First(int month) => End(month - 1) + 1;

    public static int Length(int month) => End(month) - End(month - 1);

    public static IEnumerable<int> Days(int month) => Enumerable.Range(First(month), Length(month));

    public static int WorkingDays(int month) => Days(month)
        .Count(day => DateOnly.FromDayNumber(day).DayOfWeek is not (DayOfWeek.Saturday or DayOfWeek.Sunday));

    public static int MonthOf(int day)
    {
        var date = DateOnly.FromDayNumber(day);
        return 12 * (date.Year - 2021) + date.Month - 6;
    }

    public static string Text(int day) => $"{DateOnly.FromDayNumber(day):O}";
}
