namespace Muster.Cli.Tests;

public sealed class ForecastTests : CountsCommandTests
{
    [Fact]
    public void No_change_has_the_interval_of_a_random_walk_at_the_level_asked_for()
    {
        var file = Monthly(5, step => 100 + step % 2 * 10);

        var call = Succeeds("forecast", file, "--model", "no-change", "--horizon", "4", "--level", "95");

        // Every move is 10, so four months ahead the standard deviation is 20, and 1.959964 of them is 39.1993.
        Assert.StartsWith("date,horizon,forecast,lower,upper,model\n2015-06-30,1,100,", call.Output);
        Assert.EndsWith("\n2015-09-30,4,100,60.8007,139.1993,no-change\n", call.Output);
    }

    [Theory]
    [InlineData(1, 36, "2019-02-28")]
    [InlineData(3, 12, "2021-04-30")]
    [InlineData(12, 3, "2031-01-31")]
    public void The_usual_forecast_is_auto_for_three_years_of_the_series_own_steps(int months, int steps, string last)
    {
        var lines = Enumerable.Range(0, 14).Select(step => $"{MonthEnd(step * months)},{Wobbly(step)}");

        var (rows, _) = Forecast(Scratch.Write("counts.csv", ["date,count", .. lines]));

        Assert.Equal((steps, last, "auto"), (rows.Count, rows[^1]["date"], rows[^1]["model"]));
    }

    [Theory]
    [InlineData("2015-12-31")]
    [InlineData("2015-12")]
    [InlineData("2015")]
    public void Until_gives_what_a_file_that_ends_there_gives(string until)
    {
        var shorter = Succeeds("forecast", Monthly(12, step => Wobbly(step))).Output;

        var cut = Succeeds("forecast", Monthly(30, step => step < 12 ? Wobbly(step) : 5), "--until", until).Output;

        Assert.Equal(shorter, cut);
    }

    [Fact]
    public void A_fit_to_the_logarithm_is_reported_in_counts()
    {
        var file = Monthly(10, step => 100 << step);

        var (rows, _) = Forecast(file, "--model", "sarima(0,1,0)+drift", "--log", "--horizon", "2");

        Assert.Equal(100 << 11, rows[1].Number("forecast"), 0.1);
    }

    [Fact]
    public void Columns_in_by_come_first_and_other_groups_are_added_up()
    {
        string[] cells = ["north,male,a,1", "north,male,b,2", "north,female,a,4", "south,male,a,8"];
        var file = Scratch.Write(
            "counts.csv", ["date,area,sex,wing,count", .. cells.SelectMany(one => Lines(3, _ => one))]);

        var (rows, _) = Forecast(file, "--by", "sex,area", "--horizon", "1");

        Assert.Equal(["sex", "area", "date", "horizon", "forecast", "lower", "upper", "model"], rows[0].Headers);
        Assert.Equal(
            ["male north 3", "female north 4", "male south 8"],
            rows.Select(row => $"{row["sex"]} {row["area"]} {row["forecast"]}"));
    }

    [Fact]
    public void Spellings_of_one_sex_are_one_series()
    {
        var lines = Lines(6, step => step < 3 ? "M,90" : "Male,90").Concat(Lines(6, _ => "F,10"));
        var file = Scratch.Write("counts.csv", ["date,sex,count", .. lines]);

        var (rows, _) = Forecast(file, "--by", "sex", "--horizon", "1");

        Assert.Equal(["M 2015-07-31", "F 2015-07-31"], rows.Select(row => $"{row["sex"]} {row["date"]}"));
    }

    [Fact]
    public void The_total_is_the_sum_of_the_parts()
    {
        var file = Scratch.Write(
            "counts.csv", ["date,men,women", .. Lines(30, step => $"{Wobbly(step)},{Wobbly(99 - step) / 9}")]);

        var (rows, _) = Forecast(file, "--value", "men,women", "--total", "--horizon", "6");

        Assert.All(rows.GroupBy(row => row["date"]), date =>
        {
            var by = date.ToDictionary(row => row["series"], row => row.Number("forecast"));
            Assert.Equal(by["men"] + by["women"], by["total"], 0.001);
        });
    }

    [Fact]
    public void Weekly_counts_are_reduced_to_each_months_last_and_it_says_so()
    {
        var weeks = Enumerable.Range(0, 13).Select(week => $"{new DateOnly(2020, 1, 3).AddDays(7 * week):O},{week}");

        var (rows, messages) = Forecast(Scratch.Write("counts.csv", ["date,count", .. weeks]), "--model", "no-change");

        Assert.Equal(("2020-04-30", "12"), (rows[0]["date"], rows[0]["forecast"]));
        Assert.Contains("each month's last", messages);
    }

    [Fact]
    public void Json_has_the_fit_that_R_gives_for_the_airline_model()
    {
        var airline = Repository.Path("tests/Muster.Forecasting.Tests/Reference/airline.csv");

        var series = Json("forecast", airline, "--model", "sarima(0,1,1)(0,1,1)", "--log")["series"][0];

        Assert.Equal(-0.4018, Parameter(series, "ma1"), 0.005);
        Assert.Equal(0.0896, (double)series["parameters"][0]["standard_error"], 0.002);
        Assert.Equal(244.70, (double)series["log_likelihood"], 0.01);
        Assert.Equal(24, series["diagnostics"]["pacf"].AsArray().Count);
        Assert.Equal(22, (int)series["diagnostics"]["ljung_box"]["degrees_of_freedom"]);
    }

    [Fact]
    public void A_step_is_estimated_as_the_move_in_its_month()
    {
        var file = Monthly(30, step => Wobbly(step) - (step >= 14 ? 200 : 0));

        var series = Json("forecast", file, "--model", "sarima(0,1,0)+step(2016-03)")["series"][0];

        Assert.Equal(Wobbly(14) - 200 - Wobbly(13), Parameter(series, "step(2016-03)"), 0.001);
    }

    [Fact]
    public void Json_has_the_smoothed_components_and_a_gap_as_null()
    {
        var file = Monthly(40, step => step == 7 ? "" : Wobbly(step));

        var series = Json("forecast", file, "--model", "structural")["series"][0];

        Assert.Equal(["level", "slope", "season"], series["components"].AsArray().Select(part => (string)part["name"]));
        Assert.Equal(Wobbly(7), (double)series["components"][0]["points"][7]["value"], 25.0);
        Assert.Null(series["history"][7]["count"]);
    }

    [Fact]
    public void Out_adds_the_files_and_never_replaces_the_input()
    {
        var file = Monthly(12, step => Wobbly(step));

        var call = Succeeds("forecast", file, "--out", Scratch["out"]);

        Assert.Equal(call.Output, File.ReadAllText(Scratch["out/forecast.csv"]));
        Assert.Equal(
            ["forecast.csv", "forecast.html", "forecast.json"],
            Directory.GetFiles(Scratch["out"]).Select(Path.GetFileName).Order());
        File.Copy(file, Scratch["forecast.csv"]);
        IsRefused(["forecast", Scratch["forecast.csv"], "--out", Scratch.Folder], "would replace the input");
    }

    [Theory]
    [InlineData("--model", "sarim", "Did you mean \"sarima\"?")]
    [InlineData("--horizon", "-1", "a whole number")]
    [InlineData("--horizon", "5000", "from 0 to 1200")]
    [InlineData("--level", "0.9", "say 90")]
    [InlineData("--until", "June", "year-month-day")]
    [InlineData("--until", "1999", "no counts up to 1999-12-31")]
    [InlineData("--format", "xml", "csv or json")]
    [InlineData("--by", "state", "no column \"state\"")]
    [InlineData("--by", "date", "cannot also tell")]
    [InlineData("--by", "count", "cannot also tell")]
    [InlineData("--value", "cuont", "Did you mean \"count\"?")]
    [InlineData("--indicator", "count", "would not use")]
    [InlineData("--year-end", "13", "such as March")]
    public void A_wrong_option_is_refused_with_its_remedy(string flag, string value, string remedy) =>
        IsRefused(["forecast", Monthly(12, step => Wobbly(step)), flag, value], remedy);

    [Theory]
    [InlineData("date,count|01/02/2020,5|01/03/2020,6|01/04/2020,7", "--dates", "day-first", "2020-05-31,1,7")]
    [InlineData("date;count|2020-01-31;1.234|2020-02-29;1.235", "--decimal", "comma", "2020-03-31,1,1235")]
    [InlineData("year,count|2018/19,5|2019/20,6", "--year-end", "March", "2021-03-31,1,6")]
    [InlineData("date,beds,people|2020-01-31,9,5|2020-02-29,9,6", "--value", "people", "2020-03-31,1,6")]
    [InlineData("a,b,count|2020-01-31,2021-01-31,5|2020-02-29,2021-02-28,6", "--date-column", "b", "2021-03-31,1,6")]
    [InlineData("date,count|2020-01-31,5|2020-02-29,6|2020-02-29,7", "--repeats", "first", "2020-03-31,1,6")]
    [InlineData("date,count|2020-01-31,5|2020-02-29,6|2020-02-29,7", "--repeats", "last", "2020-03-31,1,7")]
    public void A_file_that_could_be_read_two_ways_names_the_flag_that_decides(
        string lines, string flag, string value, string expected)
    {
        var file = Scratch.Write("counts.csv", lines.Split('|'));

        Assert.Contains($"`{flag}", Invocation.Of("forecast", file).Messages);
        Assert.Contains($"\n{expected},", Succeeds("forecast", file, "--model", "no-change", flag, value).Output);
    }
}
