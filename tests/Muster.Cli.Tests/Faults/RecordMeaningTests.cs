namespace Muster.Cli.Tests;

/// <summary>Invented files of a few rows, each counted by eye.</summary>
public sealed class RecordMeaningTests : IDisposable
{
    private const string Closed = "Admit Date,Release Date\n2024-01-05,2024-03-01\n2024-02-09,2024-07-20\n"
        + "2024-06-30,2024-08-02";

    private readonly RecordTrial trial = new();

    public void Dispose() => trial.Dispose();

    [Theory]
    [InlineData("1,2024-01-05,Released\n2,2024-01-05,", "", 1, "says that the person has left: \"Released\"")]
    [InlineData("1,2024-01-05,Smith\n2,2024-01-05,", "", null, "could mean inside or gone (line 2)")]
    [InlineData("1,2024-01-05,HELD OVER\n2,2024-01-05,WRIT", "release-words: { writ: inside }", 2, "\"HELD OVER\"")]
    [InlineData("1,2024-01-05,2024-02-01\n1,2024-01-05,", "", 1, "inside until every row has ended")]
    [InlineData("1,2024-01-05,2024-02-01; 2024-08-01\n2,2024-01-05,", "", 2, "The last is used.")]
    public void A_run_says_how_it_read_a_release(string rows, string more, int? inside, string said)
    {
        Assert.Equal(inside, Run("stays: s.csv", $"id,admitted,released\n{rows}", more));
        Assert.Contains(said, trial.Said);
    }

    [Theory]
    [InlineData("status", "Parole violator", "Discharged and recommitted")]
    [InlineData("status", "Work release", "Release pending")]
    [InlineData("release_reason", "Parole", "Discharge")]
    public void A_word_that_does_not_say_who_has_left_keeps_them_inside(string header, string one, string other) =>
        Assert.Equal(2, Run("population: s.csv", $"admitted,{header}\n2024-01-05,{one}\n2024-02-05,{other}"));

    [Theory]
    [InlineData("", 20, "every row is there twice")]
    [InlineData(", repeated-rows: merge", 10, "The copies are left out")]
    [InlineData(", repeated-rows: keep", 20, "")]
    public void Rows_that_say_nothing_of_who_they_are_merge_only_on_request(string rule, int inside, string said)
    {
        var rows = Enumerable.Range(0, 20).Select(row => $"2024-06-{11 + row % 10}").Prepend("admitted");

        Assert.Equal(inside, Run($"population: {{ file: s.csv{rule} }}", string.Join('\n', rows)));
        Assert.Contains(said, trial.Messages);
        Assert.Equal(said != "", trial.Messages.Contains("s.csv"));
    }

    [Fact]
    public void A_weight_that_the_project_names_is_a_number_of_people() => Assert.Equal(
        150 + 160 + 175,
        Run(
            "population: { file: s.csv, columns: { weight: Weight } }",
            "id,admitted,Weight\n1,2024-01-05,150\n2,2024-01-05,160\n3,2024-01-05,175"));

    [Fact]
    public void Unused_columns_are_named_together_until_they_are_set_aside()
    {
        const string File = "admitted,DOB,Jail Credit,Cell\n2024-01-05,1980-01-01,4,B";
        Run("population: s.csv", File);
        Assert.Contains("2 columns are not used: \"DOB\" looks like `born`; \"Jail Credit\" looks", trial.Messages);

        Run("population: { file: s.csv, columns: { born: DOB, other: Jail Credit } }", File);
        Assert.DoesNotContain("not used", trial.Messages);
    }

    /// <summary>1 is transferred and stays; 2 leaves and is back that day; 3 has no entry; 4 lacks one exit.</summary>
    [Fact]
    public void A_log_is_paired_person_by_person_and_its_gaps_are_named()
    {
        const string Log = """
            id,date,movement
            1,2024-01-05,Admission
            1,2024-02-01,Transfer in
            1,2024-02-01,Transfer out
            1,2024-03-01,COURT
            2,2024-01-05,Admission
            2,2024-03-01,Admission
            2,2024-03-01,Release
            3,2024-02-01,Release
            4,2024-01-05,Admission
            4,2024-04-01,Admission
            5,2024-04-01,Release
            5,2024-04-01,Admission
            6,2024-05-01,Admission
            6,2024-07-01,Release
            """;

        Assert.Equal(4, Run("movements: s.csv", Log, "movement-words: { COURT: within }"));
        Assert.Contains("an exit with no entry before it (line 9)", trial.Messages);
        Assert.Contains("an entry with no exit before the same person's next entry (line 10)", trial.Messages);
    }

    [Theory]
    [InlineData("ID,Month,Prisoners", "{0},2024-0{0}-01,90{0}")]
    [InlineData("ID,Date,Inside", "{0},2024-0{0}-01,90{0}")]
    [InlineData("Period start,Period end,Population", "2024-0{0}-01,2024-0{0}-28,90{0}")]
    [InlineData("From,To,Total", "2024-0{0}-01,2024-0{0}-28,90{0}")]
    public void Counts_with_an_id_or_two_dates_are_counts(string headers, string row)
    {
        var rows = Enumerable.Range(1, 6).Select(month => row.Replace("{0}", $"{month}")).Prepend(headers);
        Assert.True(trial.InitAndRun(trial.Write("table.csv", rows)) == 906, trial.Said);
    }

    [Fact]
    public void Large_counts_under_headers_like_those_of_records_are_not_read_as_day_numbers()
    {
        var rows = Enumerable.Range(1, 6).Select(month => $"2024-0{month}-28,7100{month},6200{month},800{month},700")
            .Prepend("date,total,sentenced,releases,admissions_sentenced");
        Assert.True(trial.InitAndRun(trial.Write("table.csv", rows)) == 71_006, trial.Said);
    }

    [Fact]
    public void A_column_under_any_header_can_be_named_as_the_status()
    {
        var file = trial.Write("a.csv", "Admit Date,Whereabouts\n2024-06-30,Wing A\n2024-06-20,Released");
        Assert.Equal(1, trial.InitAndRun(file, "--column", "status=Whereabouts"));
    }

    [Fact]
    public void A_refusal_names_the_columns_that_led_to_it()
    {
        Assert.Null(trial.InitAndRun(trial.Write("a.csv", Closed)));
        Assert.Contains("\"Admit Date\" is read as `admitted`, and \"Release Date\" is read as `released`", trial.Said);
    }

    [Theory]
    [InlineData("stays", 2)]
    [InlineData("a.csv=population", 3)]
    [InlineData("b.csv=stays", null)]
    [InlineData("roster", null)]
    [InlineData("movements", null)]
    [InlineData("counts", null)]
    [InlineData("capacity", null)]
    [InlineData("sentences", null)]
    public void The_kind_of_a_file_can_be_overruled(string kind, int? inside) =>
        Assert.Equal(inside, trial.InitAndRun(trial.Write("a.csv", Closed), "--kind", kind, "--origin", "2024-06-30"));

    private double? Run(string data, string file, string more = "")
    {
        trial.Write("project/s.csv", file);
        trial.Write(
            "project/muster.yaml",
            "origin: 2024-06-30",
            "horizon: 1 year",
            $"data: {{ {data} }}",
            "groups: [{ name: all, arrivals: none, stay: { method: fixed, length: 2 years } }]",
            more);
        return trial.Run();
    }
}
