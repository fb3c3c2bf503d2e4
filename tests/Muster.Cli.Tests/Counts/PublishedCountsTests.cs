namespace Muster.Cli.Tests;

/// <summary>Real files, as they were published.</summary>
public sealed class PublishedCountsTests : CountsCommandTests
{
    [Fact]
    public void The_ministrys_sheet_is_forecast_by_a_rows_label_and_agrees_with_the_tidy_file()
    {
        var workbook = Repository.Shared("data/england-wales/population-as-published.xlsx");
        var tidy = CsvLine.Read(Repository.Shared("data/england-wales/population.csv")).Take(145);

        var forecast = Json("forecast", workbook, "--sheet", "A1_1", "--row", "Males and Females");

        Assert.Equal(
            tidy.Select(row => (row["date"], row.Number("count"))),
            forecast["series"][0]["history"].AsArray().Select(row => ((string)row["date"], (double)row["count"])));
        Assert.Contains("final monthly stretch", forecast["notes"].ToJsonString());
        IsRefused(["forecast", workbook], "`--sheet A1_1`");
    }

    [Fact]
    public void Wisconsins_weekly_file_names_its_lines_at_fault_and_the_flag_that_settles_them()
    {
        string[] call = [Repository.Shared("data/us-states/wisconsin-weekly.csv"), "--value", "population"];

        IsRefused(["forecast", .. call], "(lines 39, 40)", "`--repeats last`");
        var (rows, _) = Forecast([.. call, "--repeats", "last", "--model", "no-change"]);
        Assert.Equal(("2026-07-31", "23546"), (rows[0]["date"], rows[0]["forecast"]));
    }

    [Fact]
    public void Australias_64_series_are_read_as_they_are()
    {
        var file = Repository.Shared("data/australia/quarterly.csv");

        var (rows, _) = Forecast(
            file, "--by", "state,gender,legal,indigenous", "--model", "no-change", "--horizon", "1");

        Assert.Equal((64, "2017-03-31", "2625"), (rows.Count, rows[^1]["date"], rows[^1]["forecast"]));
    }

    [Theory]
    [InlineData("colombia/by-status.csv", "series", "sindicados", "condenados")]
    [InlineData("england-wales/population-by-custody.csv", "custody", "remand", "sentenced")]
    public void Two_stock_finds_its_pair_with_no_other_option(string file, string column, string first, string second)
    {
        var (rows, _) = Forecast(Repository.Shared($"data/{file}"), "--model", "two-stock", "--horizon", "1");

        Assert.Equal([(first, "two-stock"), (second, "two-stock")], rows.Select(row => (row[column], row["model"])));
    }

    [Fact]
    public void The_backtest_of_the_states_gives_no_change_the_scores_that_R_does()
    {
        var origins = string.Join(',', Enumerable.Range(2005, 14).Select(year => $"{year}-06-30"));

        var score = Json(
            "backtest", Repository.Shared("data/us-states/monthly.csv"), "--by", "state", "--model", "no-change",
            "--origins", origins, "--min-history", "60")["overall"][0];

        Assert.Equal(2.48, (double)score["percentage_error"], 0.005);
        Assert.Equal(80, (double)score["coverage"], 0.5);
        Assert.Equal(18.8, (double)score["interval_score"], 0.05);
    }

    [Fact]
    public void The_fan_of_the_ministrys_editions_has_the_spreads_and_law_of_an_independent_calculation()
    {
        var folder = Repository.Shared("data/england-wales");

        var fan = Json("fan", $"{folder}/published-projections.csv", $"{folder}/actuals.csv", "--fit-to", "36");

        Assert.Equal((1.3989, 0.2868), (Math.Round((double)fan["a"], 4), Math.Round((double)fan["b"], 4)));
        Assert.Equal(
            [2.7127, 3.9890, 3.5867],
            fan["errors"].AsArray().Take(3).Select(errors => Math.Round((double)errors["standard_deviation"], 4)));
        Assert.Equal([false, false, false, true], fan["bands"].AsArray().Select(band => (bool)band["extrapolated"]));
    }
}
