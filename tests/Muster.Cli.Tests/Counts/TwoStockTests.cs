namespace Muster.Cli.Tests;

public sealed class TwoStockTests : CountsCommandTests
{
    private const string Anchors = "months-on-remand=5, months-sentenced=20";

    [Fact]
    public void Anchors_give_the_rates_and_faster_trials_empty_remand_from_their_month()
    {
        var file = Scratch.Write(
            "counts.csv",
            ["date,Pre-trial,Sentenced,nation", .. Lines(12, step => $"{1000 + step % 3},{2000 + step % 2},1000000")]);
        const string Model = $"two-stock({Anchors}, population=nation, trial=+25%@2016-07)";

        var series = Json("forecast", file, "--model", Model, "--horizon", "36")["series"];

        // In balance, 1,000 on remand for five months need 200 entries a month; for four months, they are 800.
        var rates = series[0]["components"].AsArray().ToDictionary(rate => (string)rate["name"]);
        Assert.Equal(200 / 1e6, (double)rates["entry"]["points"][11]["value"], 2e-5);
        Assert.Equal(0.05, (double)rates["release"]["points"][11]["value"], 0.005);
        Assert.False((bool)rates["trial"]["rests_on_prior"]);
        Assert.Equal(1000, (double)series[0]["forecast"][5]["forecast"], 15.0);
        Assert.Equal(800, (double)series[0]["forecast"][35]["forecast"], 20.0);
    }

    [Fact]
    public void A_rate_may_depend_on_a_covariate_which_needs_future_values()
    {
        var lines = Lines(14, step => $"{(step < 12 ? $"{1000 + step % 3},{2000 + step % 2}" : ",")},{40 + step}");
        var file = Scratch.Write("counts.csv", ["date,remand,sentenced,judges", .. lines]);
        string[] call = ["forecast", file, "--model", "two-stock(trial~judges, mortality=0.3%)"];

        var series = Json(call)["series"][0];

        Assert.Contains(series["parameters"].AsArray(), each => (string)each["name"] == "trial~judges");
        Assert.Equal(2, series["forecast"].AsArray().Count);
        IsRefused([.. call, "--horizon", "3"], "\"judges\" ends in 2016-02");
    }

    [Theory]
    [InlineData("two-stock", "sentenced", 2330, "all but remand are taken for it: term, recall, civil")]
    [InlineData("two-stock(sentenced=term+recall)", "term+recall", 2300, "cannot be used for \"civil\"")]
    public void Several_kinds_of_custody_are_added_up_as_the_sentenced(
        string model, string label, int count, string warning)
    {
        (string Kind, int Size)[] kinds = [("remand", 1000), ("term", 2000), ("recall", 300), ("civil", 30)];
        var lines = kinds.SelectMany(each => Lines(9, step => $"{each.Kind},{each.Size + step % 2}"));
        var file = Scratch.Write("counts.csv", ["date,custody,count", .. lines]);

        var forecast = Json("forecast", file, "--model", model, "--horizon", "1");

        var sentenced = forecast["series"][1];
        Assert.Equal((label, "two-stock"), ((string)sentenced["key"]["custody"], (string)sentenced["model"]));
        Assert.Equal(count, (int)sentenced["history"][0]["count"]);
        Assert.Contains(warning, (string)forecast["warnings"][0]);
    }

    [Theory]
    [InlineData("date,count", "5", "two-stock", "no column or row is called \"remand\"")]
    [InlineData("date,remand,other", "5,6", "two-stock", "no column or row is called \"sentenced\"")]
    [InlineData("date,remand,term", "5,6", "two-stock(sentenced=term+recal)", "no counts are labelled \"recal\"")]
    [InlineData("date,remand,sentenced", "5,6", "two-stock(population=nation)", "no column \"nation\"")]
    public void What_it_lacks_is_named(string header, string cells, string model, string message) => IsRefused(
        ["forecast", Scratch.Write("counts.csv", [header, .. Lines(9, _ => cells)]), "--model", model], message);
}
