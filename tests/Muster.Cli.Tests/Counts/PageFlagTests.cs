using System.Net;

namespace Muster.Cli.Tests;

public sealed class PageFlagTests : CountsCommandTests
{
    [Theory]
    [InlineData("forecast", "--language", "en", "<h1>Population forecast to December 2020</h1>")]
    [InlineData("forecast", "--language", "es", "<h1>Pronóstico de la población hasta diciembre de 2020</h1>")]
    [InlineData("backtest", "--language", "ES", "El mejor modelo es exponential, con un error medio del ")]
    [InlineData("backtest", "--title", "Women", "<h1>Women</h1>")]
    public void A_page_has_the_title_and_language_that_are_asked_for(
        string command, string flag, string value, string expected)
    {
        var counts = Monthly(60, step => Wobbly(step));

        Succeeds(command, counts, "--model", "exponential", "--horizon", "12", "--out", Scratch["out"], flag, value);

        Assert.Contains(expected, WebUtility.HtmlDecode(File.ReadAllText(Scratch[$"out/{command}.html"])));
    }

    [Fact]
    public void A_language_is_refused_if_it_is_unknown_or_there_is_no_page()
    {
        var counts = Monthly(60, step => Wobbly(step));

        IsRefused(["forecast", counts, "--language", "es"], "--language is for the page", "--out DIR");
        IsRefused(["forecast", counts, "--language", "fr", "--out", Scratch["out"]], "Choose from: en, es");
    }
}
