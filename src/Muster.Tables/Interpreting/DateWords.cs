namespace Muster.Tables;

/// <summary>The English and Spanish words that dates are written with.</summary>
internal static class DateWords
{
    private static readonly string[] MonthNames =
    [
        "january jan enero ene", "february feb febrero", "march mar marzo", "april apr abril abr", "may mayo",
        "june jun junio", "july jul julio", "august aug agosto ago",
        "september sep sept septiembre setiembre set", "october oct octubre", "november nov noviembre",
        "december dec diciembre dic",
    ];

    private static readonly Dictionary<string, int> Months = MonthNames
        .SelectMany((names, at) => names.Split(' ').Select(name => KeyValuePair.Create(name, at + 1)))
        .ToDictionary(StringComparer.OrdinalIgnoreCase);

    private static readonly HashSet<string> Fillers = new(
        ("de del of to st nd rd th º monday tuesday wednesday thursday friday saturday sunday mon tue wed thu fri sat "
            + "sun lunes martes miércoles miercoles jueves viernes sábado sabado domingo").Split(' '),
        StringComparer.OrdinalIgnoreCase);

    private static readonly Dictionary<string, char> Periods = new(StringComparer.OrdinalIgnoreCase)
    {
        ["q"] = 'Q',
        ["qtr"] = 'Q',
        ["quarter"] = 'Q',
        ["t"] = 'Q',
        ["trim"] = 'Q',
        ["trimestre"] = 'Q',
        ["m"] = 'N',
        ["w"] = 'W',
        ["fy"] = 'F',
    };

    /// <summary>1 for January or enero; 0 for a word that is no month.</summary>
    public static int MonthOf(ReadOnlySpan<char> word) =>
        Months.GetAlternateLookup<ReadOnlySpan<char>>().TryGetValue(word, out var month) ? month : 0;

    /// <summary>A word that adds nothing, such as a weekday or the "de" of "30 de junio".</summary>
    public static bool IsFiller(ReadOnlySpan<char> word) =>
        Fillers.GetAlternateLookup<ReadOnlySpan<char>>().Contains(word);

    /// <summary>Q, N, W or F for a word that numbers a quarter, month, week or financial year; otherwise ?.</summary>
    public static char PeriodOf(ReadOnlySpan<char> word) =>
        Periods.GetAlternateLookup<ReadOnlySpan<char>>().TryGetValue(word, out var period) ? period : '?';
}
