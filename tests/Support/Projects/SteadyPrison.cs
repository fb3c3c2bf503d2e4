namespace Muster.Testing;

/// <summary>
/// A prison whose figures can be worked out in the head. Every day admits six Black men of class A and four White
/// women of class B. All have a sentence of 600 days and serve half, so 3,650 come in a year and 3,000 are inside.
/// </summary>
internal static class SteadyPrison
{
    /// <summary>The project, to which a test adds keys. Its first leap day is 2024-02-29.</summary>
    public const string ProjectFile = """
        origin: 2020-12-31
        horizon: 5 years
        data: { stays: stays.csv }
        report-by: [sex]
        groups:
          - name: court
            arrivals: { method: replay, window: { from: 2019-01-01, to: 2019-12-31 } }
            stay: { method: sentence, serve: 50% }

        """;

    public static (string Name, string Text) Stays { get; } = (
        "stays.csv",
        "id,admitted,released,born,sex,race,class,sentence_days,weight\n" + string.Join(
            '\n',
            from day in Enumerable.Range(0, 731)
            let admitted = new DateOnly(2019, 1, 1).AddDays(day)
            from kind in (string[])["male,Black,A,600,6", "female,White,B,600,4"]
            select $"{kind[0]}{day},{admitted:O},{admitted.AddDays(300):O},{admitted.AddYears(-30):O},{kind}"));

    public static ScratchProject With(string more, params (string Name, string Text)[] files) =>
        new(ProjectFile + more, [Stays, .. files]);

    public static Results Run(string more, params (string Name, string Text)[] files) =>
        ScratchProject.Results(ProjectFile + more, [Stays, .. files]);

    /// <summary>A scenario named <c>bill</c>, of changes that start on 2021-07-01.</summary>
    public static string Bill(params IEnumerable<string> changes) => "scenarios:\n  - name: bill\n    changes:\n"
        + string.Concat(changes.Select(change => $"      - {{ from: 2021-07-01, {change} }}\n"));
}
