namespace Muster.Tests.Faults;

/// <summary>
/// A prison that admits one person of each kind a day, so that a count equals a stay. Neither its last year nor its 30
/// projected months have a 29 February.
/// </summary>
internal static class OneADay
{
    /// <summary>The start of a project file.</summary>
    public const string WithStays = Dates + "data: { stays: stays.csv }\n";

    /// <summary>The same with 100 people on remand for 100 days each, up to the first of its other groups.</summary>
    public const string WithRemand = Dates + """
        data: { stays: stays.csv, counts: counts.csv }
        groups:
          - { name: remand, level: { method: little, file: remands.csv } }

        """;

    private const string Dates = "origin: 2021-06-30\nhorizon: 30 months\nyear-end: june\n";

    private static readonly DateOnly Origin = new(2021, 6, 30);

    /// <summary>Runs a project on three years of records.</summary>
    /// <param name="yaml">The project.</param>
    /// <param name="columns">The records' columns after their dates.</param>
    /// <param name="kinds">The days that each kind has stayed, and its values in those columns.</param>
    public static Results Run(string yaml, string columns, params (int Days, string Values)[] kinds) =>
        ScratchProject.Results(
            yaml,
            ("stays.csv", $"admitted,released,{columns}\n" + string.Join(
                '\n',
                from ago in Enumerable.Range(0, 1_096)
                from kind in kinds
                let admitted = Origin.AddDays(-ago)
                select $"{admitted:O},{(kind.Days <= ago ? $"{admitted.AddDays(kind.Days):O}" : "")},{kind.Values}")),
            ("counts.csv", "date,group,count\n2021-06-30,remand,100"),
            Yearly("remands.csv", "cases,remanded,mean_days", "4000,365.25,100"),
            Yearly("prosecutions.csv", "cases,imprisoned", "4000,365"));

    /// <summary>A scenario named <c>bill</c>, of changes that start on the day after the origin.</summary>
    public static string Bill(params IEnumerable<string> changes) => "\nscenarios:\n  - name: bill\n    changes:\n"
        + string.Concat(changes.Select(change => $"      - {{ from: 2021-07-01, {change} }}\n"));

    /// <summary>A group whose last year is replayed, as an item of <c>groups</c>.</summary>
    public static string Group(string name, string stay, string where = null) =>
        $"  - {{ name: {name}, {(where is null ? "" : $"where: {where}, ")}arrivals: replay, stay: {stay} }}\n";

    private static (string, string) Yearly(string name, string columns, string row) =>
        (name, $"year,{columns}\n" + string.Join('\n', Enumerable.Range(2017, 5).Select(year => $"{year},{row}")));
}
