namespace Muster.Reports.Tests;

/// <summary>Projects whose past stays are listed outright, so that what is learned can be worked out by hand.</summary>
internal static class PastStays
{
    private static readonly DateOnly Origin = new(2023, 12, 31);

    /// <summary>A group named <c>held</c>, whose admissions of 2023 are replayed.</summary>
    /// <param name="stay">Its stay method.</param>
    /// <param name="more">Other keys of the project.</param>
    /// <param name="people">Rows as <see cref="Of"/> gives them.</param>
    public static ScratchProject With(string stay, string more, params IEnumerable<string>[] people) => new(
        $$"""
        origin: 2023-12-31
        horizon: 2 years
        data: { stays: { file: stays.csv, complete-from: 2023-01-01 } }
        groups: [{ name: held, arrivals: replay, stay: {{stay}} }]
        {{more}}
        """,
        ("stays.csv", string.Join(
            '\n', people.SelectMany(rows => rows).Prepend("admitted,released,class,kind,sentence_days"))));

    /// <summary>So many people, admitted on successive days from 1 January 2023, who all stay as long.</summary>
    /// <param name="people">How many.</param>
    /// <param name="cell">Their class and kind, as in "a,x".</param>
    /// <param name="days">Their stay.</param>
    /// <param name="sentence">Their sentence in days.</param>
    public static IEnumerable<string> Of(int people, string cell, int days, int sentence = 100) =>
        from person in Enumerable.Range(0, people)
        let admitted = new DateOnly(2023, 1, 1).AddDays(person)
        let released = admitted.AddDays(days)
        select $"{admitted:O},{(released > Origin ? "" : $"{released:O}")},{cell},{sentence}";

    /// <summary>Some columns of each row, with a bar between them.</summary>
    public static string[] Columns(this IEnumerable<CsvLine> rows, string names) =>
        [.. rows.Select(row => string.Join('|', names.Split(',').Select(name => row[name])))];
}
