using CsCheck;

namespace Muster.Forecasting.Tests;

public class AwkwardSeriesTests
{
    private static readonly string[] FromCountsAlone =
        ["auto", "sarima", "ets", "structural", "exponential", "no-change"];

    public static TheoryData<string> Models => [.. FromCountsAlone];

    private static SeriesForecast Forecast(string model, Series history, bool log = false) =>
        PanelForecast.Of(new Panel(history), ModelText.Parse(model, log), 24, Level.Ninety).Parts[0];

    [Theory]
    [MemberData(nameof(Models))]
    public void A_constant_is_forecast_as_that_constant(string model)
    {
        Assert.All(Forecast(model, Given.Monthly(40, _ => 250), log: true).Points, p => Assert.Equal(250, p.Value));
        Assert.All(Forecast(model, Given.Monthly(40, _ => 0)).Points, point => Assert.Equal(0, point.Value));
    }

    [Theory]
    [MemberData(nameof(Models))]
    public void After_one_step_down_the_forecast_is_the_new_level_and_the_break_is_named(string model)
    {
        Assert.All((int[])[12, 30, 48, 57, 59], at =>
        {
            var forecast = Forecast(model, Given.Monthly(60, step => step < at ? 1000 : 800));

            Assert.All(forecast.Points, point => Assert.Equal(800, point.Value));
            Expect.Note($"break in {Given.Start + at}: the count steps from 1000 to 800", forecast.Fit);
        });
    }

    [Theory]
    [InlineData(30)]
    [InlineData(57)]
    [InlineData(59)]
    public void Auto_keeps_the_new_level_when_the_flat_parts_are_noisy(int at)
    {
        var forecast = Forecast("auto", Given.Monthly(60, step => (step < at ? 1000 : 800) + step * step % 7));

        Assert.All(forecast.Points, point => Expect.Near(802, point.Value, 0.01));
        Expect.Note($"break in {Given.Start + at}", forecast.Fit);
    }

    [Theory]
    [InlineData("auto", "too large for 5 counts were skipped")]
    [InlineData("sarima", "too large for 5 counts were skipped")]
    [InlineData("ets", "too large for 5 counts were skipped")]
    [InlineData("structural", "5 counts are too few for a slope or a season")]
    public void Five_points_skip_what_is_too_large_and_say_so(string model, string note)
    {
        var forecast = Forecast(model, Given.Monthly(100, 104, 103, 108, 107));

        Expect.Note(note, forecast.Fit);
        Expect.Near(107, forecast.Points[0].Value, 0.05);
    }

    [Fact]
    public void A_named_model_that_is_too_large_gives_way_with_a_warning()
    {
        var panel = new Panel(Given.Monthly(100, 104, 103, 108, 107));
        var warning = Assert.Single(PanelForecast.Of(panel, ModelText.Parse("ets(a,ad,a)"), 1, Level.Ninety).Warnings);

        Assert.Equal(
            "ets(a,ad,a) cannot be used, because it needs at least 25 counts and there are 5. "
                + "The forecast is from auto instead.",
            warning.Message);
    }

    [Fact]
    public void Mostly_zeros_get_no_multiplicative_model()
    {
        var sparse = Given.Monthly(60, step => step % 7 == 3 ? 2 : 0);

        Assert.Matches(@"^ets\(a,(n|ad?),[na]\)$", Forecast("ets", sparse).Fit.Summary.Model);
        Assert.Contains("above zero", Forecast("ets(m,n,n)", sparse).Refusal);
        Assert.Contains("zero has no growth rate", Forecast("exponential", sparse).Refusal);
        Assert.Contains("the counts themselves", Forecast("auto", sparse).Fit.Summary.Method);
        Assert.All(Forecast("auto", sparse).Points, point => Assert.InRange(point.Value, 0, 1));
    }

    [Theory]
    [MemberData(nameof(Models))]
    public void Gaps_are_not_taken_for_zeros(string model)
    {
        var whole = Given.Walk(72, seed: 1);
        var forecast = Forecast(model, whole.Without(step => step is 3 or (> 40 and < 47) or 70));

        Assert.Null(forecast.Refusal);
        Expect.Near(whole.Latest, forecast.Points[0].Value, 0.01);
        Assert.InRange(forecast.Points[0].StandardError(), 15, 60);
    }

    [Theory]
    [MemberData(nameof(Models))]
    public void No_series_gives_an_unsound_number(string model)
    {
        var series =
            from size in Gen.OneOf(1, 3, 50, 100_000)
            from frequency in Gen.OneOf(Frequency.Monthly, Frequency.Quarterly, Frequency.Annual)
            let cell = Gen.Frequency((6, Gen.Int[0, size].Select(n => (double)n)), (1, Gen.Const(double.NaN)))
            from runs in Gen.Select(cell, Gen.OneOf(1, 1, 1, 9)).Array[0, 14]
            from last in Gen.Int[0, size]
            let counts = runs.SelectMany(run => Enumerable.Repeat(run.Item1, run.Item2)).Append(last)
            select new Series(Given.Start, frequency, counts);

        var random = new PCG(1, 1);
        for (var round = 0; round < 150; round++)
        {
            var forecast = Forecast(model, series.Generate(random, null, out _), log: round % 3 == 0);

            Expect.Sound(forecast.Points);
            Assert.All(Numbers(forecast.Fit.Summary), number => Assert.True(double.IsFinite(number)));
            Assert.All(forecast.Fit.Simulate(24, 1, round)[0], count => Assert.InRange(count, 0, double.MaxValue));
        }
    }

    private static IEnumerable<double> Numbers(FitSummary summary) =>
    [
        .. summary.Parameters.SelectMany(parameter => (double[])[parameter.Value, parameter.StandardError ?? 0]),
        .. summary.Components.SelectMany(component => component.Points).Select(point => point.Value),
        .. summary.Diagnostics?.Acf ?? [],
        .. summary.Diagnostics?.Pacf ?? [],
        summary.Diagnostics?.LjungBox?.PValue ?? 0,
        summary.Likelihood?.Aicc ?? 0,
    ];
}
