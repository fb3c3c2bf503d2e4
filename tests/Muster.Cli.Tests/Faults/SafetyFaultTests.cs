namespace Muster.Cli.Tests;

/// <summary>The projects in <c>tests/faults/safety</c>.</summary>
public sealed class SafetyFaultTests : IDisposable
{
    private readonly Scratch scratch = new();

    public void Dispose() => scratch.Dispose();

    [Theory]
    [InlineData("muster.yaml", "could identify people")]
    [InlineData("derive.yaml", "it is derived from names")]
    [InlineData("where.yaml", "Check its spelling")]
    [InlineData("header.yaml", "this line holds a row of data")]
    public void No_name_id_or_date_of_birth_is_in_any_result_or_message(string project, string reason)
    {
        var run = Invocation.Of("run", Fault($"names/{project}"), "--out", scratch["results"]);

        Assert.Contains(reason, run.Messages);
        Assert.DoesNotMatch("(?i)quux|zq77|195[0-9].03.17", run.Output + run.Messages);
        Assert.False(Directory.Exists(scratch["results"]));
    }

    [Fact]
    public void The_four_women_are_not_the_total_less_the_men_whom_a_change_reaches()
    {
        scratch.Write("results/copy.csv", "sex,people", "female,4");
        var run = Run(Fault("suppress-subtraction"));

        Assert.Equal(["35", "35", "", ""], Rows("population").Take(4).Select(row => row["population"]));
        Assert.Equal("30", Rows("changes")[0]["people"]);
        Assert.Contains("copy.csv was not written under this project's `suppress-below`", run.Messages);
    }

    [Fact]
    public void A_small_unit_is_not_the_total_less_a_count_that_is_known_from_another_year()
    {
        Invocation.Of("example", "new-zealand", scratch["nz"]);
        File.Copy(Fault("counted-elsewhere/muster.yaml"), scratch["nz/muster.yaml"], overwrite: true);
        Run(scratch["nz"]);

        Assert.Equal(
            ["all", "remand"],
            Rows("population").Where(row => row["population"] != "").Select(row => row["category"]).Distinct());
    }

    [Fact]
    public void No_figure_describes_the_two_women_whom_a_bill_frees()
    {
        var project = File.ReadAllText(Fault("few-people/muster.yaml"))
            .Replace("../../../data/illinois/population.csv", Repository.Shared("data/illinois/population.csv"));
        var run = Run(scratch.Write("muster.yaml", project));

        Assert.Matches("against baseline +-2 +-2", run.Output);
        Assert.Equal(
            ["", "0"], Rows("impact").Concat(Rows("affected")).Select(row => row["impact"]).Distinct().Order());
        Assert.DoesNotContain(
            Rows("population"),
            row => row["breakdown"] != "total" && row["releases"] != "" && row.Number("releases") is > 0 and < 5);
    }

    private static string Fault(string path) => Repository.Path($"tests/faults/safety/{path}");

    private Invocation Run(string project) =>
        Invocation.Of("run", project, "--out", scratch["results"], "--format", "csv");

    private List<CsvLine> Rows(string table) => CsvLine.Read(scratch[$"results/{table}.csv"]);
}
