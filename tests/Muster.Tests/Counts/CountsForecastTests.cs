namespace Muster.Tests;

public sealed class CountsForecastTests
{
    private static readonly ForecastOptions Growth = new() { Model = "exponential", Horizon = 2 };

    [Fact]
    public void Dates_and_counts_in_any_order_are_forecast_across_a_gap()
    {
        (DateOnly, double?)[] counts =
            [(new(2023, 6, 30), 800), (new(2020, 6, 30), 100), (new(2022, 6, 30), null), (new(2021, 6, 30), 200)];

        var forecast = Forecast.Of(counts, Growth);

        var last = forecast.Rows[^1];
        Assert.Equal((new DateOnly(2025, 6, 30), 2, "exponential"), (last.Date, last.Horizon, forecast.Model));
        Assert.Equal(3200, last.Value, 1e-6);
        Assert.Contains("1 of 4 annual counts are missing", forecast.Notes[0]);
    }

    [Fact]
    public void A_file_is_forecast_by_its_groups()
    {
        using var scratch = new Scratch();
        var path = scratch.Write(
            "counts.csv", "Sex,2020,2021,2022", "Men,100,200,400", "Women,10,30,90", "Total,110,230,490");

        var forecast = CountsForecast.Of(new CountsFile(path) { By = ["sex"] }, Growth with { Horizon = 1 });

        Assert.Equal(["sex"], forecast.By);
        Assert.Equal(
            [("Men", 800), ("Women", 270)],
            forecast.Series.Select(one => (one.Key[0], Math.Round(one.Points[0].Value))));
    }

    [Fact]
    public void A_negative_count_is_refused_by_its_place_in_the_list()
    {
        var refusal = Assert.Throws<InputException>(
            () => Forecast.Of([(new DateOnly(2020, 1, 31), 5), (new DateOnly(2020, 2, 29), -5)]));

        Assert.Equal(2, Assert.Single(refusal.Problems).Place.Line);
    }

    [Theory]
    [InlineData("Name one, as in `sheet: Table 1`.", "Name one, as in `--sheet \"Table 1\"`.")]
    [InlineData("Set `header-line:`, or `dates: day-first`.", "Set `--header-line`, or `--dates day-first`.")]
    [InlineData("Name it `count`: not `other`.", "Name it `count`: not `other`.")]
    public void A_setting_in_a_message_is_spelt_as_a_flag(string message, string expected) =>
        Assert.Equal(expected, Remedies.AsFlags(message));
}
