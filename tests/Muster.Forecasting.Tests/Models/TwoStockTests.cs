namespace Muster.Forecasting.Tests;

public class TwoStockTests
{
    /// <summary>An invented system in balance: 1,000 enter, 1,000 are tried, 600 are convicted and 600 leave.</summary>
    private static readonly InventedSystem Balanced =
        new(new Stocks(5000, 24000), new Rates(1000, 0.2, 0.6, 0.025)) { Noise = new Stocks(0.2, 0.1) };

    private static readonly Lazy<TwoStockFit> Anchored =
        new(() => Fit("(entries=1000, months-sentenced=40)", Balanced));

    private static TwoStockFit Fit(string settings, InventedSystem system, params Indicator[] indicators)
    {
        var (remand, sentenced, _) = system.Simulate(Given.Start, 60, seed: 1);
        return new TwoStockModel(TwoStockText.Read(settings)).Fit(remand.WithIndicators(indicators), sentenced);
    }

    [Fact]
    public void The_equations_move_people_as_the_source_does()
    {
        var next = new StockEquations(0.01).Next(new Stocks(1000, 2000), new Rates(0.001, 0.2, 0.5, 0.05), 300_000);

        Expect.Near([1000 + 300 - 10 - 200, 2000 - 20 - 100 + 100], [next.Remand, next.Sentenced]);
    }

    [Fact]
    public void An_invented_rate_follows_its_trend()
    {
        var (_, _, rates) = (Balanced with { Trend = new Rates(0.01, 0, 0, 0) }).Simulate(Given.Start, 11, seed: 1);

        Expect.Near([1000 * Math.Exp(0.1), 0.2], [rates[^1].Entry, rates[^1].Trial]);
    }

    [Fact]
    public void On_invented_systems_its_bands_hold_the_rates()
    {
        var study = new TwoStockStudy(systems: 16);
        var rates = Enum.GetValues<Rate>();

        Assert.InRange(rates.Average(rate => study.Coverage(rate, anchored: false)), 80, 97);
        Assert.InRange(rates.Average(rate => study.Coverage(rate, anchored: true)), 80, 97);
        Assert.All(rates, rate => Assert.InRange(study.WidthOverPrior(rate, anchored: true), 0, 0.5));
    }

    [Fact]
    public void Without_anchors_the_rates_of_a_balanced_system_are_labelled_as_assumed()
    {
        var fit = Fit("", Balanced);

        Assert.All(fit.Summary.Components, rate => Assert.True(rate.RestsOnPrior, rate.Name));
        Expect.Note("rest mostly on their prior", fit.Remand);
        Assert.Equal("people a month", fit.Summary.Component("entry").Unit);
    }

    [Theory]
    [InlineData("(entries=1000, months-sentenced=40)")]
    [InlineData("(trials=1000@2002-06, releases=600@2000-01)")]
    [InlineData("(months-on-remand=5, share-convicted=60%)")]
    [InlineData("(months-on-remand=5, convictions=600)")]
    public void An_anchor_for_each_stock_reveals_all_four_rates(string anchors)
    {
        var rates = Fit(anchors, Balanced).Summary.Components;

        Expect.Near([1000, 0.2, 0.6, 0.025], rates.Select(rate => rate.Points[^1].Value), 0.06);
        Assert.DoesNotContain(rates, rate => rate.RestsOnPrior);
    }

    [Fact]
    public void Deaths_are_taken_out_of_the_release_rate()
    {
        // 11.36% a year is 1% a month, so a stay of 40 months leaves 1.5% a month for release.
        var system = Balanced with { Mortality = 0.1136, Rates = new Rates(1050, 0.2, 0.6, 0.015) };
        var fit = Fit("(mortality=11.36%, entries=1050, months-sentenced=40)", system);

        Expect.Near(0.015, fit.Summary.Component("release").Points[^1].Value, 0.06);
    }

    [Fact]
    public void With_a_population_entry_is_a_rate_and_the_forecast_follows_the_population()
    {
        var people = new Indicator("people", Given.Monthly(120, step => step < 60 ? 1e6 : 1.1e6));
        var system = Balanced with { Population = people, Rates = Balanced.Rates with { Entry = 0.001 } };
        var fit = Fit("(population=people, entries=1000)", system, people);

        Expect.Near(0.001, fit.Summary.Component("entry").Points[^1].Value, 0.05);
        Expect.Near(5500, fit.Remand.Ahead(48)[^1].Value, 0.01);
    }

    [Fact]
    public void The_effect_of_a_covariate_is_recovered_and_carried_into_the_forecast()
    {
        // Entries are 1,000 × exp(0.1 × police), which the simulation takes as its population.
        var police = new Indicator("police", Given.Monthly(120, step => step < 60 ? step / 10 % 2 : 3));
        var pull = new Indicator("pull", Given.Monthly(police.Values.Values.Select(value => Math.Exp(0.1 * value))));
        var fit = Fit("(entry~police)", Balanced with { Population = pull }, police);

        Expect.Near(0.1, fit.Summary.Parameter("entry~police").Value, 0.1);
        Expect.Near(5000 * Math.Exp(0.3), fit.Remand.Ahead(48)[^1].Value, 0.02);
    }

    [Fact]
    public void Trials_a_fifth_faster_cut_remand_by_a_sixth_from_their_date()
    {
        var baseline = Anchored.Value.Remand.Ahead(60).Values();
        var faster =
            Anchored.Value.Remand.Changing(new RateChange(Rate.Trial, Given.Start + 66, 1.2)).Ahead(60).Values();

        Assert.Equal(baseline[..6], faster[..6]);
        Expect.Near(0.2 * 1000, baseline[6] - faster[6], 0.05);
        Expect.Near(baseline[^1] / 1.2, faster[^1], 0.001);
    }

    [Fact]
    public void A_change_cannot_take_a_rate_beyond_its_range()
    {
        var everyone = Anchored.Value.Changing(new RateChange(Rate.Trial, Given.Start + 60, 100));

        Expect.Near(1000, everyone.Remand.Ahead(1)[0].Value, 0.05);
    }

    [Fact]
    public void A_change_inside_the_history_is_refused() => Assert.Contains(
        "Start it in 2005-01 or later",
        Assert.Throws<InputException>(() => Anchored.Value.Changing(new RateChange(Rate.Trial, Given.Start, 2)))
            .Message);

    [Fact]
    public void Paths_with_one_seed_add_up_to_the_total()
    {
        double[] Path(Fit part) => part.Simulate(12, paths: 3, seed: 5)[2];
        var fit = Anchored.Value;

        Expect.Near(Path(fit.Total), Path(fit.Remand).Zip(Path(fit.Sentenced), (one, other) => one + other));
    }

    [Fact]
    public void A_panel_is_paired_by_status_and_the_rest_falls_back()
    {
        var (remand, sentenced, _) = Balanced.Simulate(Given.Start, 24, seed: 1);
        var panel = Given.PanelOf(("men/Sentenced", sentenced), ("women/remand", remand), ("men/Remand", remand));

        var forecast = PanelForecast.Of(panel, ModelText.Parse("two-stock"), 1, Level.Ninety);

        Assert.Equal(["two-stock", "auto", "two-stock"], forecast.Parts.Select(part => part.Fit.Summary.Model));
        Expect.Near([24000, 5000, 5000], forecast.Parts.Select(part => part.Points[0].Value), 0.02);
        Assert.Contains("women/remand", Assert.Single(forecast.Warnings).Message);
    }

    [Fact]
    public void Constant_counts_are_forecast_as_constant()
    {
        var fit = new TwoStockModel(new()).Fit(Given.Monthly(36, _ => 500), Given.Monthly(36, _ => 2000));

        Expect.Near([500, 2000], [fit.Remand.Ahead(24)[^1].Value, fit.Sentenced.Ahead(24)[^1].Value], 1e-6);
    }

    [Fact]
    public void It_runs_on_annual_counts_for_Colombia() =>
        AssertPlausible(Given.Real.ColombiaByStatus, "two-stock(population=national_population, mortality=0.3%)");

    [Fact]
    public void It_runs_on_England_and_Wales() => AssertPlausible(Given.Real.EnglandAndWalesByStatus, "two-stock");

    private static void AssertPlausible(Panel panel, string model)
    {
        var forecast = PanelForecast.WithTotal(panel, ModelText.Parse(model), 3, Level.Ninety);

        Assert.Empty(forecast.Warnings);
        Assert.All(forecast.Parts, part =>
        {
            Expect.Sound(part.Points);
            Expect.Near(part.Fit.History.Latest, part.Points[0].Value, 0.25);
        });
        Assert.All(
            forecast.Parts[0].Fit.Summary.Components.Skip(1).SelectMany(rate => rate.Points),
            at => Assert.True(0 < at.Lower && at.Lower < at.Value && at.Value < at.Upper && at.Upper < 1));
    }
}
