namespace Muster.Reports;

/// <summary>Counts, lists and periods as facts give them, which is as warnings do.</summary>
internal static class FactAmounts
{
    public static string Persons(this Words words, double count) =>
        words.Counted(count, words["person"], words["people"]);

    public static string Days(this Words words, double count) => words.Counted(count, words["day"], words["days"]);

    public static string Months(this Words words, double count) =>
        words.Counted(count, words["month"], words["months"]);

    public static string Years(this Words words, double count) => words.Counted(count, words["year"], words["years"]);

    public static string Deaths(this Words words, double count) =>
        words.Counted(count, words["death"], words["deaths"]);

    public static string Recalls(this Words words, double count) =>
        words.Counted(count, words["recall"], words["recalls"]);

    public static string Releases(this Words words, double count) =>
        words.Counted(count, words["release"], words["releases"]);

    public static string Hearings(this Words words, double count) =>
        words.Counted(count, words["hearing"], words["hearings"]);

    public static string Revocations(this Words words, double count) =>
        words.Counted(count, words["revocation"], words["revocations"]);

    public static string EarlierOrigins(this Words words, double count) =>
        words.Counted(count, words["earlier origin"], words["earlier origins"]);

    /// <summary>"2023-07-01 to 2024-06-30".</summary>
    public static string Span(this Words words, Window window) => words.Message(window.ToString());

    /// <summary>The first few names, and how many more there are.</summary>
    public static string Some(this Words words, IReadOnlyCollection<string> names, int most)
    {
        var first = string.Join(", ", names.Take(most));
        return names.Count > most ? words[$"{first} and {names.Count - most:#,0} more"] : first;
    }

    private static string Counted(this Words words, double count, string one, string many) =>
        $"{words.Separated(Phrase.Number(count))} {(Phrase.Number(count) == "1" ? one : many)}";
}
