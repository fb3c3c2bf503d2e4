namespace Muster.Cli.Tests;

public sealed class CaseTests
{
    private static readonly string[] Keys = ["scenario", "date", "breakdown", "category"];

    public static TheoryData<string> Cases =>
        [.. Directory.GetDirectories(Repository.Path("tests/cases")).Select(Path.GetFileName).Order()];

    [Theory]
    [MemberData(nameof(Cases))]
    public void A_case_matches_its_independent_count(string name)
    {
        using var scratch = new Scratch();
        var folder = Repository.Path($"tests/cases/{name}");

        var run = Invocation.Of("run", folder, "--out", scratch.Folder, "--format", "csv");

        Assert.True(run.ExitCode == 0, run.Messages);
        var actual = CsvLine.Read(scratch["population.csv"]).ToDictionary(KeyOf);
        var expected = CsvLine.Read(Path.Combine(folder, "expected.csv"));
        Assert.NotEmpty(expected);
        foreach (var row in expected)
        {
            var tolerance = name == "mortality"
                ? 0.0005 * actual[$"{row["scenario"]},{row["date"]},total,all"].Number("population")
                : 0.01;
            foreach (var measure in row.Headers.Except(Keys).Where(measure => row[measure] != ""))
            {
                var found = actual.GetValueOrDefault(KeyOf(row))?.Number(measure) ?? 0;
                if (Math.Abs(found - row.Number(measure)) > tolerance)
                    Assert.Fail($"{KeyOf(row)}: {measure} is {found}, not {row[measure]}.");
            }
        }
    }

    private static string KeyOf(CsvLine row) => string.Join(',', Keys.Select(key => row[key]));
}
