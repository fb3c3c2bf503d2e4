namespace Muster.Forecasting.Tests;

public class PatternTests
{
    [Fact]
    public void Seasons_are_deviations_from_the_centred_average()
    {
        double[] effects = [3, -1, -4, 2];
        var seasons = new Seasons([.. Enumerable.Range(0, 16).Select(step => 100 + 5 * step + effects[step % 4])], 4);

        Expect.Near(effects, Enumerable.Range(16, 4).Select(step => seasons[step]));
        Expect.Near([1, 1], [seasons.Strength, seasons.Credibility]);
    }

    [Fact]
    public void The_Nile_has_no_step_that_stands_out_from_its_noise() => Assert.Empty(Break.In(Given.Nile));

    [Fact]
    public void A_spike_is_not_a_break() => Assert.Empty(Break.In(Given.Monthly(60, step => step == 30 ? 900 : 500)));

    [Fact]
    public void A_step_that_comes_every_year_is_not_a_break() =>
        Assert.Empty(Break.In(Given.Monthly(26, step => 500 + 100 * ((step + 6) / 12))));

    [Fact]
    public void Two_steps_in_a_noisy_series_are_both_found()
    {
        var walk = Given.Walk(80, seed: 1);
        var stepped = Given.Monthly(80, step => walk[step] + (step is >= 20 and < 55 ? 600 : 0));

        Assert.Equal([Given.Start + 20, Given.Start + 55], Break.In(stepped).Select(each => each.Month));
    }
}
