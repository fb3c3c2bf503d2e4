namespace Muster.Cli.Tests;

/// <summary>Each of these has broken a well-known forecasting package.</summary>
public sealed class AwkwardCountsTests : CountsCommandTests
{
    public static TheoryData<string> Models => ["auto", "sarima", "ets", "structural", "exponential", "no-change"];

    [Theory]
    [MemberData(nameof(Models))]
    public void A_constant_series_is_forecast_as_the_constant(string model) =>
        Assert.All(Forecast(Monthly(40, _ => 250), "--model", model).Rows, row => Assert.Equal("250", row["forecast"]));

    [Theory]
    [MemberData(nameof(Models))]
    public void One_step_down_gives_the_new_level_and_names_the_break(string model)
    {
        var (rows, messages) = Forecast(Monthly(40, step => step < 36 ? 500 : 300), "--model", model);

        Assert.All(rows, row => Assert.Equal("300", row["forecast"]));
        Assert.Contains("break in 2018-01", messages);
    }

    [Theory]
    [InlineData("auto", "too large for 5 counts were skipped")]
    [InlineData("sarima(2,1,2)(1,1,1)", "cannot be used, because it needs at least")]
    [InlineData("ets(a,ad,a)", "cannot be used, because it needs at least")]
    public void Models_too_large_for_five_points_are_skipped_and_it_says_so(string model, string message)
    {
        var (rows, messages) = Forecast(Monthly(5, step => Wobbly(step)), "--model", model);

        Assert.All(rows, row => Assert.Equal("auto", row["model"]));
        Assert.Contains(message, messages);
    }

    [Fact]
    public void One_short_series_among_hundreds_falls_back_alone()
    {
        var lines = Enumerable.Range(0, 201)
            .SelectMany(jail => Lines(jail == 77 ? 2 : 15, step => $"jail {jail},{Wobbly(step + jail)}"));
        var file = Scratch.Write("counts.csv", ["date,jail,count", .. lines]);

        var (rows, messages) = Forecast(file, "--by", "jail", "--model", "sarima(1,1,0)", "--horizon", "1");

        Assert.Equal(201, rows.Count);
        Assert.Equal("jail 77", Assert.Single(rows, row => row["model"] != "sarima(1,1,0)")["jail"]);
        Assert.Contains("cannot be used for \"jail 77\"", messages);
        Assert.Contains("their own last count: \"jail 77\" in 2015-02", messages);
    }

    [Theory]
    [InlineData("ets")]
    [InlineData("ets(m,n,m)")]
    [InlineData("exponential")]
    public void Mostly_zeros_get_no_multiplicative_model(string model)
    {
        var (rows, _) = Forecast(Monthly(48, step => step % 7 == 3 ? step % 3 + 1 : 0), "--model", model);

        Assert.Matches(@"^(auto|ets\(a,(n|a|ad),[na]\))$", rows[0]["model"]);
        Assert.InRange(rows[^1].Number("forecast"), 0, 3);
    }

    [Theory]
    [MemberData(nameof(Models))]
    public void Missing_values_are_gaps_and_never_zeros(string model)
    {
        var lines = Lines(40, step => step is 5 or 37 ? "" : step == 38 ? "NA" : Wobbly(step));
        var file = Scratch.Write("counts.csv", ["date,count", .. lines.Where((_, step) => step != 20)]);

        var (rows, messages) = Forecast(file, "--model", model, "--horizon", "1");

        Assert.InRange(rows[0].Number("lower"), 0.9 * Wobbly(39), 1.1 * Wobbly(39));
        Assert.Contains("4 of 40 monthly counts are missing", messages);
    }

    [Theory]
    [MemberData(nameof(Models))]
    public void A_count_that_falls_to_nothing_is_never_forecast_below_zero(string model)
    {
        var file = Monthly(24, step => 10 * (23 - step) + step % 2);

        var rows = Forecast(file, "--model", model).Rows.Concat(Forecast(file, "--model", model, "--log").Rows);

        Assert.Equal(0, rows.Min(row => row.Number("lower")));
    }

    [Fact]
    public void A_backtest_leaves_out_missing_actuals_and_counts_them()
    {
        var file = Monthly(24, step => step == 14 ? "" : Wobbly(step));

        var call = Succeeds(
            "backtest", file, "--model", "auto", "--origins", "2015-12", "--horizon", "6", "--out", Scratch["out"]);

        Assert.Contains("1 of each model's 6 forecasts have no actual", call.Messages);
        Assert.Equal("", CsvLine.Read(Scratch["out/backtest.csv"]).First(row => row["horizon"] == "3")["actual"]);
        Assert.Equal("5", CsvLine.Read(Scratch["out/scores.csv"])[^1]["points"]);
    }

    [Fact]
    public void Zeros_that_appear_only_at_a_later_origin_change_the_model_only_there()
    {
        var file = Monthly(36, step => step is 20 or 21 or 26 ? 0 : Wobbly(step) - 990);

        var call = Succeeds(
            "backtest", file, "--model", "ets(m,n,n)", "--origins", "2015,2016", "--horizon", "3", "--format", "csv");

        var overall = RowsOf(call).First(row => row["horizon"] == "all");
        Assert.Equal(("6", "3"), (overall["points"], overall["stand_ins"]));
        Assert.True(double.IsFinite(overall.Number("percentage_error")));
        Assert.Contains("1 of each model's 6 actuals are zero", call.Messages);
    }

    [Fact]
    public void A_negative_count_is_an_error_that_names_the_lines() =>
        IsRefused(["forecast", Monthly(12, step => step is 3 or 8 ? -4 : 50)], "negative (lines 5, 10)");

    [Fact]
    public void A_negative_count_is_not_hidden_by_being_added_up()
    {
        var lines = Lines(4, _ => "male,90").Concat(Lines(4, step => step == 1 ? "female,-4" : "female,9"));

        IsRefused(["forecast", Scratch.Write("counts.csv", ["date,sex,count", .. lines])], "negative (line 7)");
    }

    [Fact]
    public void One_date_with_two_values_is_an_error_that_names_the_lines() => IsRefused(
        ["forecast", Scratch.Write("counts.csv", ["date,count", .. Lines(6, _ => 50), "2015-02-28,51"])],
        "2015-02-28 has different counts",
        "(lines 3, 8)");

    [Fact]
    public void An_exact_repeat_is_a_warning_and_is_used_once()
    {
        var file = Scratch.Write("counts.csv", ["date,count", .. Lines(6, _ => 50), "2015-06-30,50"]);

        var (rows, messages) = Forecast(file);

        Assert.Equal("50", rows[0]["forecast"]);
        Assert.Matches(@"warning: .* repeated .*\(lines 7, 8\)", messages);
    }
}
