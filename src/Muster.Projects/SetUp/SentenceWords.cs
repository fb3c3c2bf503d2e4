namespace Muster.Projects;

/// <summary>Guesses what the words in a sentence column mean, where Muster would otherwise only report them.</summary>
internal static class SentenceWords
{
    private const int Most = 30;

    public static bool IsLength(string cell) => WrittenSentence.Days(cell) is > 0 and < double.PositiveInfinity;

    public static bool IsSentence(string cell) => WrittenSentence.Days(cell) is not null || SuggestsLife(cell);

    public static bool SuggestsLife(string cell) => Duration.MeansLife(cell)
        || Meaning.Says(Profile.WordsOf(cell), @"\blife\b|\blwo?p\b|perpetu|vitalicia|permanente|\bdeath\b|muerte");

    /// <summary>The values that probably stand for life: LWOP, "cadena perpetua", or 999 years.</summary>
    public static List<string> ForLife(IEnumerable<DraftFile> files) =>
    [
        .. (from file in files
            from column in file.Columns
            where column.Meaning == "sentence" || SentenceColumns.Parts.ContainsKey(column.Meaning ?? "")
            from cell in column.Profile.Field.Values.ReadDistinct(cell => cell.ToString())
            where !Duration.MeansLife(cell) && (SuggestsLife(cell) || IsFiller(cell, column.Meaning!))
            select cell).Distinct(StringComparer.OrdinalIgnoreCase).Order(StringComparer.Ordinal).Take(Most),
    ];

    /// <summary>All nines, and longer than anyone lives.</summary>
    private static bool IsFiller(string cell, string column) => cell.All(digit => digit == '9')
        && Numeral.TryParse(cell, out var number)
        && number * SentenceColumns.Parts.GetValueOrDefault(column) > 150 * Duration.DaysInYear;
}
