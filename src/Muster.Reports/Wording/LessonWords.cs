namespace Muster.Reports;

/// <summary>What a reader calls the cells and rates of the learned tables.</summary>
internal static class LessonWords
{
    /// <summary>A longer word needs no column's name before it: "burglary", but "violent yes".</summary>
    private const int LongestCode = 3;

    /// <summary>"class 4 · violent no", after any exception. The group is not named.</summary>
    public static string Cell(this Words words, LearnedCell cell)
    {
        List<string> parts =
        [
            .. cell.Where is { } where ? [words.Condition(where).Replace("`", "", StringComparison.Ordinal)]
                : cell.OfTheRest && cell.By.Length == 0 ? [words["the rest"]]
                : (string[])[],
            .. cell.By.Zip(cell.Values).Select((pair, index) => index == 0 && cell.Band is { } band
                ? words.Band(band.From, band.Under)
                : words.Pair(pair.First, pair.Second)),
        ];
        return parts.Count == 0 ? words["everyone"] : string.Join(" · ", parts);
    }

    /// <summary>A cell after its group's name, or the group alone if the cell is all of it.</summary>
    public static string InGroup(this Words words, LearnedCell cell) =>
        cell.Group.Length == 0 ? words.Cell(cell) : cell.IsWhole ? cell.Group : $"{cell.Group}: {words.Cell(cell)}";

    /// <summary>One of <see cref="StayLengths.Marks"/>: "30 days" or "2 years".</summary>
    public static string Mark(this Words words, int days) => words.Length(
        new Duration(days < 365 ? days : Math.Round(2 * days / Duration.DaysInYear) / 2 * Duration.DaysInYear));

    public static string Days(this Words words, Window window) => words.List(
        from days in window.Stretches
        let first = words.Date(Day.ToDate(days.First))
        let last = words.Date(Day.ToDate(days.Last))
        select words[$"{first} to {last}"]);

    public static string Rate(this Words words, RateKind kind) => kind switch
    {
        RateKind.MortalityRatio => words["Deaths, as a share of the life table’s"],
        RateKind.RecallRate => words["Recalls for each year on licence"],
        RateKind.ParoleChance => words["Parole hearings that release"],
        RateKind.TransferShare => words["Exits that pass to another category"],
        _ => words["Admissions for each sentence"],
    };

    private static string Pair(this Words words, string column, string value) => (column, value) switch
    {
        ("sex", "male" or "female") => words.Category(new Category(column, value)),
        (_, Trait.Unknown) => words[$"{words.Column(column)} unknown"],
        (Layout.Age, _) when value.StartsWith("under ", StringComparison.Ordinal) =>
            words[$"age under {value.Split(' ')[^1]}"],
        _ when column != Layout.Age && value.Length > LongestCode && !value.Any(char.IsDigit) => value,
        _ => $"{words.Column(column)} {(value == "yes" ? words["yes"] : value)}",
    };

    private static string Band(this Words words, Duration? from, Duration? under) => (from, under) switch
    {
        ({ } low, { } high) => words[$"sentence {words.Length(low)} to under {words.Length(high)}"],
        ({ } low, null) => words[$"sentence of {words.Length(low)} or more"],
        (null, { } high) => words[$"sentence under {words.Length(high)}"],
        _ => words["any sentence"],
    };
}
