namespace Muster.Cli.Tests;

public sealed class ClosedFormTests
{
    public static TheoryData<string> Folders =>
        [.. Directory.GetDirectories(Repository.Path("tests/closed-forms")).Select(Path.GetFileName).Order()];

    [Theory]
    [MemberData(nameof(Folders))]
    public void A_steady_system_matches_its_closed_form(string name)
    {
        using var scratch = new Scratch();
        var folder = Repository.Path($"tests/closed-forms/{name}");

        var run = Invocation.Of("run", folder, "--out", scratch.Folder, "--format", "csv");

        Assert.True(run.ExitCode == 0, run.Messages);
        var expected = CsvLine.Read(Path.Combine(folder, "expected.csv"));
        Assert.NotEmpty(expected);
        Assert.All(expected, wanted =>
        {
            var keys = wanted["row"].Split(';').Select(pair => pair.Split('=')).ToList();
            var row = CsvLine.Read(scratch[wanted["file"]]).Single(line => keys.All(key => line[key[0]] == key[1]));
            Assert.Equal(wanted.Number("value"), row.Number(wanted["column"]), wanted.Number("within"));
        });
    }
}
