namespace Muster.Testing;

/// <summary>
/// An invented prison whose figures can be worked out by hand. On the first of every month it admits 6 people for
/// theft and 4 for robbery, and each stays two years. So it holds 120 at the origin, and 240 from a year later.
/// </summary>
internal static class SmallPrison
{
    public const string Yaml = """
        # Invented.
        title: Small prison
        origin: 2023-12-31   # the last day with data
        horizon: 3 years
        data: { stays: stays.csv }
        capacity: 200
        cost: { marginal: 1000, currency: $ }
        uncertainty: { method: simulated, arrivals-drift: 5%, stay-drift: 5% }
        groups:
          - name: everyone
            arrivals: { method: replay, years: 1 }
            stay: { method: fixed, length: 2 years }
        scenarios:
          - name: divert
            changes:
              - { where: offence = "theft", from: 2025-01-01, admissions: -50% }
        """;

    /// <summary>Stays of a year, with parole after them and a probation that only a bill fills.</summary>
    public static string WithCaseloads { get; } = Yaml.Replace("length: 2 years", "length: 1 year").Replace(
        "groups:",
        """
        caseloads:
          - { name: parole, from: [everyone], term: 1 year, revocations: { to: revoked, within: { 1 year: 30% } } }
          - { name: probation, term: 2 years, revocations: { to: revoked, within: { 1 year: 10% } } }
        groups:
          - { name: revoked, where: offence is missing, arrivals: none, stay: { method: fixed, length: 6 months } }
        """);

    /// <summary>The wing is north for half of each month's thieves, and for nobody else.</summary>
    public static string Stays(string robbery = "robbery") => string.Join(
        '\n',
        Enumerable.Range(0, 120).Select(
            person => $"P{person},2023-{person / 10 + 1:00}-01,,{(person % 10 < 6 ? "theft" : robbery)},"
                + $"{(person % 10 < 3 ? "north" : "south")},Surname{person % 2},Known{person},"
                + $"19{70 + person % 2}-02-03,200{person % 2}-04-05,3 years")
            .Prepend("id,admitted,released,offence,wing,surname,who,born,baptised,sentence"));

    public static ScratchProject Project(string yaml = Yaml) => new(yaml, ("stays.csv", Stays()));
}
