namespace Muster.Cli.Tests;

public sealed class InitTests : IDisposable
{
    private const string Unsettled = "Admit Date,Sex\n01/02/2023,M\n03/04/2023,F";

    private readonly Scratch scratch = new();

    public void Dispose() => scratch.Dispose();

    [Fact]
    public void The_Illinois_workbook_as_published_runs_with_no_edit()
    {
        var init = Init(Repository.Shared("data/illinois/population-as-published.xlsx"), "--admissions", "17000");
        Assert.Matches("sentence_years +\"Sentence Years\"", init.Output);
        Assert.Matches("custody_from +\"Custody Date\"", init.Output);
        Assert.Matches("truth_in_sentencing +\"Truth in Sentencing\"", init.Output);
        Assert.Contains("those are inferred from the people inside", init.Output);

        Assert.Equal(0, Invocation.Of("run", scratch["project"], "--format", "csv").ExitCode);
        var totals = CsvLine.Read(scratch["project/results/population.csv"])
            .FindAll(row => row["breakdown"] == "total");
        Assert.Equal(("2022-12-31", "29507"), (totals[0]["date"], totals[0]["population"]));
        Assert.All(totals, row => Assert.InRange(row.Number("population"), 26_000, 36_000));
    }

    [Fact]
    public void A_question_about_a_file_names_the_flag_that_answers_it()
    {
        var file = scratch.Write("inside.csv", Unsettled);
        var refused = Init(file);
        Assert.Equal(2, refused.ExitCode);
        Assert.Contains("`--dates day-first`", refused.Messages);
        Assert.False(Path.Exists(scratch["project"]));

        Assert.Contains("The origin is 2023-03-", Init(file, "--dates", "month-first").Output);
        Assert.Contains("dates, month first", Invocation.Of("check", scratch["project"]).Output);
    }

    [Fact]
    public void A_project_is_never_overwritten()
    {
        scratch.Write("project/muster.yaml", "mine");
        Assert.Equal(2, Init(scratch.Write("inside.csv", Unsettled), "--dates", "day-first").ExitCode);
        Assert.Equal("mine\n", File.ReadAllText(scratch["project/muster.yaml"]));
    }

    [Fact]
    public void Editors_are_pointed_to_a_local_copy_of_the_schema()
    {
        Init(scratch.Write("inside.csv", "Offense Date,Sex\n2023-01-31,M"), "--column", "admitted=Offense Date");
        Assert.StartsWith(
            "# yaml-language-server: $schema=muster.schema.json\n", File.ReadAllText(scratch["project/muster.yaml"]));
        Assert.Equal(Invocation.Of("schema").Output, File.ReadAllText(scratch["project/muster.schema.json"]));
    }

    [Fact]
    public void Check_fails_only_if_the_project_cannot_run()
    {
        var file = scratch.Write("inside.csv", "id,admitted,sex\n1,2023-01-31,\n2,2023-01-15,F");
        Init(file);
        var doubted = Invocation.Of("check", scratch["project"]);
        Assert.Equal(0, doubted.ExitCode);
        Assert.Contains("1 row has no `sex` (line 2)", doubted.Output);

        File.AppendAllText(file, "3,never,M\n");
        var failed = Invocation.Of("check", scratch["project"]);
        Assert.Equal(2, failed.ExitCode);
        Assert.Contains("impossible date in `admitted` (line 4)", failed.Messages);
        Assert.Contains("1 row has no `sex` (line 2)", failed.Output);
    }

    private Invocation Init(params string[] arguments) =>
        Invocation.Of(["init", .. arguments, "--out", scratch["project"]]);
}
