namespace Muster.Tests.Caseloads;

/// <summary>Ten a day serve 300 days of a 600-day sentence, and the revoked serve 60.</summary>
internal static class Supervised
{
    public const string Prison = SteadyPast.Records + $$"""
        groups:
          - { name: court, where: kind = "sentenced", arrivals: {{SteadyPast.Even}}, stay: {{Half}} }
          - { name: violators, arrivals: none, stay: { method: fixed, length: 60 days } }

        """;

    private const string Half = "{ method: sentence, serve: 50% }";

    /// <summary>A fifth are revoked within 200 days, and nobody later.</summary>
    public const string Early = "revocations: { to: violators, within: { 200 days: 20%, 201 days: 20% } }";

    public static (string Name, string Text) Stays { get; } = Inmate.File(SteadyPast.Sentenced);

    /// <summary>The prison with some caseloads, each given by the keys within its braces.</summary>
    public static string With(params string[] caseloads) =>
        $"{Prison}caseloads:\n{string.Concat(caseloads.Select(keys => $"  - {{ {keys} }}\n"))}";

    public static string Parole(string keys) => With($"name: parole, from: [court], {keys}");

    public static Results Run(string project, params (string, string)[] files) =>
        ScratchProject.Results(project, [Stays, .. files]);

    public static CaseloadResult Load(this Results results, string name = "parole", string scenario = "baseline") =>
        results.Find(scenario).Caseloads.Single(caseload => caseload.Name == name);

    /// <summary>The days spent on a term by each who starts it, under <see cref="Early"/> times a factor.</summary>
    public static double DaysOn(int term, double factor = 1) => Enumerable.Range(0, term)
        .Sum(day => Math.Pow(1 - factor * (1 - Math.Pow(0.8, 1.0 / 200)), Math.Min(day, 200)));
}
