namespace Muster.Cli.Tests;

public sealed class IndicatorTests : CountsCommandTests
{
    [Fact]
    public void Censal_ratio_takes_the_other_column_and_goes_as_far_as_its_values()
    {
        var file = Scratch.Write(
            "counts.csv", "year,count,residents", "2019,90,1000", "2020,100,1000", "2021,,1100", "2022,,1250");

        var (rows, messages) = Forecast(file, "--model", "censal-ratio");

        Assert.Equal(["110", "125"], rows.Select(row => row["forecast"]));
        Assert.Contains("The indicators are taken to be residents", messages);
        IsRefused(["forecast", file, "--model", "censal-ratio", "--horizon", "3"], "ends in 2022-12", "--horizon 2");
    }

    [Fact]
    public void Censal_ratio_by_age_and_sex_gives_each_cell_its_population_from_another_file()
    {
        string[] cells = ["young,M,80", "old,M,40", "young,F,8", "old,F,4"];
        var counts = Scratch.Write(
            "counts.csv",
            ["year,age,sex,count", .. cells.SelectMany(cell => new[] { $"2019,{cell}", $"2020,{cell}" })]);
        var residents = Scratch.Write(
            "residents.csv",
            "year,sex,age,people",
            "2020,male,Young,1000", "2020,male,Old,2000", "2020,female,Young,1100", "2020,female,Old,2100",
            "2021,male,Young,900", "2021,male,Old,3000", "2021,female,Young,2200", "2021,female,Old,1050");

        var (rows, _) = Forecast(
            counts, "--model", "censal-ratio", "--by", "age,sex", "--indicator-file", residents, "--total");

        Assert.Equal(["72", "60", "16", "2", "150"], rows.Select(row => row["forecast"]));
    }

    [Theory]
    [InlineData("nation", 100.0 / 5000, "110")]
    [InlineData("own", 100.0 / 3000, "120")]
    public void When_groups_are_added_up_so_are_their_own_indicators_but_not_a_shared_one(
        string indicator, double ratio, string forecast)
    {
        var file = Scratch.Write(
            "counts.csv",
            "year,sex,count,nation,own",
            "2019,male,85,4900,1000", "2019,female,9,4900,1900",
            "2020,male,90,5000,1000", "2020,female,10,5000,2000",
            "2021,male,,5500,1500", "2021,female,,5500,2100");

        var series = Json("forecast", file, "--model", "censal-ratio", "--indicator", indicator)["series"][0];

        Assert.Equal(ratio, Parameter(series, $"ratio to {indicator}"), 1e-9);
        Assert.Equal(forecast, $"{series["forecast"][0]["forecast"]}");
    }

    [Fact]
    public void A_regressor_of_sarima_may_be_negative_and_moves_the_forecast()
    {
        static int Gap(int step) => step * step % 11 - 5;
        var lines = Lines(22, step => $"{(step < 20 ? 500 + 3 * Gap(step) : "")},{Gap(step)}");
        var file = Scratch.Write("counts.csv", ["date,count,gap", .. lines]);

        var (rows, _) = Forecast(file, "--model", "sarima(0,0,0)", "--indicator", "gap");

        Assert.Equal([500.0 + 3 * Gap(20), 500 + 3 * Gap(21)], rows.Select(row => row.Number("forecast")));
    }

    [Fact]
    public void In_a_backtest_one_models_indicator_is_not_anothers_regressor()
    {
        var file = Scratch.Write(
            "counts.csv", ["date,count,residents", .. Lines(30, step => $"{Wobbly(step)},{9 * Wobbly(step)}")]);
        string Scores(string models) => Succeeds("backtest", file, "--model", models, "--format", "csv").Output
            .Split('\n').Single(line => line.StartsWith("\"sarima(0,1,1)\",all", StringComparison.Ordinal));

        Assert.Equal(Scores("sarima(0,1,1)"), Scores("sarima(0,1,1),censal-ratio"));
    }

    [Fact]
    public void A_ratio_model_without_an_indicator_says_how_to_give_one() =>
        IsRefused(["forecast", Monthly(6, step => Wobbly(step)), "--model", "ratio-correlation"], "--indicator-file");

    [Fact]
    public void Colorados_published_coefficients_are_given_without_a_forecast()
    {
        var file = Repository.Shared("data/colorado/counties.csv");
        string[] call = ["forecast", file, "--by", "area", "--model", "ratio-correlation"];

        var series = Json([.. call, "--horizon", "0"])["series"][0];

        Assert.Equal(
            [-0.06706, 0.15033, 0.31686, 0.39634, 0.22403],
            series["parameters"].AsArray().Take(5).Select(each => Math.Round((double)each["value"], 5)));
        IsRefused(call, "ends in 2000-12", "--horizon 0");
    }
}
