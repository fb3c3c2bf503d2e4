namespace Muster.Forecasting.Tests;

public class ModelTextTests
{
    [Theory]
    [InlineData(" SARIMA (0, 1, 1)(0, 1, 1) ", "sarima(0,1,1)(0,1,1)")]
    [InlineData("arima(1,1,0) + drift", "sarima(1,1,0)+drift")]
    [InlineData("sarima(1,0,0)+no-mean", "sarima(1,0,0)+no-mean")]
    [InlineData("sarima+step(2020-04-30)", "sarima+step(2020-04)")]
    [InlineData("ETS(A,Ad,A)", "ets(a,ad,a)")]
    [InlineData("structural(level, season)", "structural(level,season)")]
    public void Case_and_spaces_do_not_matter(string text, string name) =>
        Assert.Equal(name, ModelText.Parse(text).Name);

    [Fact]
    public void Every_listed_name_is_a_model() =>
        Assert.Equal(ModelText.Names, ModelText.Names.Select(name => ModelText.Parse(name).Name));

    [Fact]
    public void A_list_is_split_only_between_models() => Assert.Equal(
        ["ets(a,n,n)", "two-stock(entries=5, releases=3)", "auto"],
        ModelText.ParseList("ets(a,n,n), two-stock(entries=5, releases=3),auto").Select(model => model.Name));

    [Theory]
    [InlineData("sarmia", "Did you mean \"sarima\"?")]
    [InlineData("", "Choose from: auto, sarima")]
    [InlineData("sarima(1,1)", "sarima(p,d,q)")]
    [InlineData("sarima(0,3,0)", "d can be at most 2")]
    [InlineData("sarima(0,2,0)+drift", "a drift needs d + D = 1")]
    [InlineData("sarima+step(April)", "is not a month")]
    [InlineData("ets(x,n,n)", "The error is a or m")]
    [InlineData("auto(1)", "takes no settings")]
    [InlineData("two-stock(mortalty=1%)", "Did you mean \"mortality\"?")]
    [InlineData("two-stock(trial=20%@2025-01)", "signed percentage")]
    [InlineData("two-stock(share-convicted=120%)", "between 0% and 100%")]
    [InlineData("two-stock(trail~judges)", "Did you mean \"trial\"?")]
    public void A_mistake_is_reported_in_its_place_with_a_remedy(string text, string remedy)
    {
        var place = new Place("muster.yaml", 7, 12);
        var problem = Assert.Single(Assert.Throws<InputException>(() => ModelText.Parse(text, place: place)).Problems);

        Assert.Equal(place, problem.Place);
        Assert.Contains(remedy, problem.Remedy);
    }

    [Fact]
    public void Two_stock_reads_anchors_covariates_and_changes()
    {
        var settings = TwoStockText.Read("(mortality=0.5%, trial~Judges, entries=900@2015-06, trial=+20%@2025-01)");

        Assert.Equal(0.005, settings.Mortality);
        Assert.Equal([new Covariate(Rate.Trial, "Judges")], settings.Covariates);
        Assert.Equal([new Anchor(AnchorKind.Entries, 900, new Month(2015, 6))], settings.Anchors);
        Assert.Equal([new RateChange(Rate.Trial, new Month(2025, 1), 1.2)], settings.Changes);
    }
}
