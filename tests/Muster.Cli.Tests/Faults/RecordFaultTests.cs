namespace Muster.Cli.Tests;

/// <summary>The invented files of records in <c>tests/faults/files</c>. Each figure is from its `expect.txt`.</summary>
public sealed class RecordFaultTests : IDisposable
{
    private readonly RecordTrial trial = new();

    public void Dispose() => trial.Dispose();

    [Theory]
    [InlineData("credit-header", 35, "\"Credit\" looks like `credit_days`")]
    [InlineData("duplicates", 188, "every row is there twice")]
    [InlineData("duplicates", 188, "\"DOC No\" looks like `id`")]
    [InlineData("late-origin", 188, "the records end on 2020-06-30, 365 days before the origin")]
    [InlineData("sentence-99999", 35, "\"99999\" in \"sentence_days\", which looks like a code for life or unknown")]
    [InlineData("short-life-table", 300, "the life table ends at age 65")]
    [InlineData("weight-column", 35, "\"Weight\" looks like body weight in pounds")]
    public void A_run_starts_from_the_true_count_and_warns_of_what_would_move_it(
        string fault, int inside, string warning)
    {
        foreach (var file in Directory.GetFiles(Fault(fault)))
            trial.Write($"project/{Path.GetFileName(file)}", File.ReadAllText(file).TrimEnd());

        Assert.Equal(inside, trial.Run());
        Assert.Contains(warning, trial.Said);
    }

    [Theory]
    [InlineData("counts-taken-for-exits/monthly.csv", 1436, "taken for counts")]
    [InlineData("release-column-dropped/log.csv", 12, "released +\"release_timestamp\"")]
    [InlineData("release-column-dropped/in-custody-word.csv", 12, "12 records have words .* \"In Custody\"")]
    [InlineData("row-per-charge/daily.csv", 8, "24 rows are 12 stays")]
    [InlineData("row-per-charge/daily.csv", 8, "4 records have no release date, though \"Release reason\"")]
    [InlineData("scheduled-release-dropped/roster.csv", 40, "scheduled_release +\"Projected Release Date\"")]
    public void A_first_project_starts_from_the_true_count(string file, int inside, string said)
    {
        Assert.Equal(inside, trial.InitAndRun(Fault(file)));
        Assert.Matches(said, trial.Said);
        Assert.DoesNotContain("TESTER", trial.Said);
    }

    [Theory]
    [InlineData(false, 10, "that row ends the stay")]
    [InlineData(true, 39, "inside until every row has ended")]
    public void A_release_on_one_charge_ends_the_stay_unless_charges_have_their_own(bool own, int inside, string said)
    {
        // Of 40 stays with two charges each, 30 have a release on the first. Stay 0 may have one on the second too.
        var rows = from stay in Enumerable.Range(0, 40)
                   from charge in (string[])["theft", "trespass"]
                   let admitted = new DateOnly(2023, 1, 1).AddDays(9 * stay)
                   let hasEnded = stay < 30 && (charge == "theft" || (own && stay == 0))
                   select $"K{stay},{admitted:O},{(hasEnded ? $"{admitted.AddDays(20 + stay):O}" : "")},{charge}";
        var file = trial.Write("charges.csv", rows.Prepend("id,admitted,released,charge"));

        Assert.Equal(inside, trial.InitAndRun(file));
        Assert.Contains(said, trial.Said);
    }

    [Theory]
    [InlineData]
    [InlineData("--column", "date=Period End")]
    public void Counts_with_a_row_number_and_two_dates_start_from_the_last_count(params string[] flags)
    {
        var rows = Enumerable.Range(1, 12).Select(month => new DateOnly(2023, month, 1))
            .Select(day => $"{day.Month},{day:O},{day.AddMonths(1).AddDays(-1):O},{900 + day.Month}");
        var file = trial.Write("periods.csv", rows.Prepend("ID,Period Start,Period End,Population"));

        Assert.Equal(912, trial.InitAndRun([file, .. flags]));
        Assert.Contains("The origin is 2023-12-31", trial.Said);
    }

    [Fact]
    public void A_release_column_that_the_user_names_may_hold_words() => Assert.Equal(
        12, trial.InitAndRun(Fault("release-column-dropped/in-custody-word.csv"), "--column", "released=Release Date"));

    [Fact]
    public void A_roster_without_admission_dates_is_refused_for_that_cause()
    {
        Assert.Null(trial.InitAndRun(Fault("roster-taken-for-exits/people.csv")));
        Assert.Contains("no column holds the date of admission: its dates are \"offense begin date\"", trial.Said);
    }

    [Fact]
    public void A_doubled_month_is_named_and_does_not_lift_the_forecast()
    {
        var forecast = Invocation.Of("forecast", Fault("doubled-month/counts.csv"));

        Assert.Contains("2023-09 (11,068) is about twice its neighbours", forecast.Messages);
        var first = forecast.Output.Split('\n')[1].Split(',');
        Assert.Equal("2024-01-31", first[0]);
        Assert.InRange(double.Parse(first[2], System.Globalization.CultureInfo.InvariantCulture), 5580, 5620);
    }

    private static string Fault(string name) => Repository.Path($"tests/faults/files/{name}");
}
