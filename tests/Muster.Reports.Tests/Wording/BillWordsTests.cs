namespace Muster.Reports.Tests;

public sealed class BillWordsTests
{
    private const string Grid = "class,sentence,earn\nA,-50%,\nB,,1 day a week\n,0%,";

    [Theory]
    [InlineData("stay: -50%, applies-to: all", "The cut is retroactive", "La reducción es retroactiva")]
    [InlineData("sentence: { at-most: 1 year }, applies-to: current", "is released on 1 July 2021", "sale el 1 de")]
    [InlineData("serve: 40%, applies-to: all", "The change is retroactive", "El cambio es retroactivo")]
    [InlineData("table: grid.csv, applies-to: all", "The cut is retroactive", "La reducción es retroactiva")]
    [InlineData("stay: -50%", "stays are 50% shorter", "las estancias se acortan")]
    [InlineData("stay: +50%, applies-to: all", "stays are 50% longer", "las estancias se alargan")]
    [InlineData("stay: -50%, of: remaining, applies-to: all", "of the time left on 1 July 2021", "que les queda el 1")]
    [InlineData("earn: 5 days a month, applies-to: all", "before 1 July 2021 earns no credit", "no da redención")]
    [InlineData("earn: 5 days a month, until: 2022-06-30", "No credit is earned after 30 June 2022", "No se redime")]
    [InlineData(
        "earn: { rate: 1 day for every 6 days, at-most: 90 days }",
        "people earn 1 day of credit for every 6 days served, up to 90 days in all.",
        "cada persona redime 1 día por cada 6 días de cumplimiento, hasta 90 días en total.")]
    [InlineData("sentence: life", "sentences are for life.", "cadena perpetua.")]
    [InlineData(
        "table: grid.csv",
        "Where class is “B”: people earn 1 day of credit for every 7 days served. For everyone else: nothing changes.",
        "Para los demás: nada cambia.")]
    public void A_change_is_told_in_both_languages(string change, string english, string spanish)
    {
        using var project = SteadyPrison.With(SteadyPrison.Bill(change), ("grid.csv", Grid));
        var plan = Project.Load(project.Folder).Plan;
        var isRetroactive = english.Contains("retroactive") || english.Contains("is released");

        Assert.Contains(english, Told(Words.English));
        Assert.Contains(spanish, Told(Spanish.Words));
        Assert.Equal(isRetroactive, Told(Words.English).Contains("retroactive"));
        Assert.Equal(isRetroactive, Told(Spanish.Words).Contains("retroactiv"));

        string Told(Words words) => string.Join(
            ' ', new ScenarioWords(words).Of(plan.Find("bill"), plan.Settings).SelectMany(term => term.Paragraphs));
    }

    [Fact]
    public void Every_bill_has_an_impact_statement()
    {
        var bills = Enumerable.Range(1, 25).Select(days =>
            ($"bills/hb{days}.yaml", $"changes: [{{ from: 2021-07-01, stay: -{days} days }}]"));

        using var saved = new Saved(SteadyPrison.With("scenarios: bills", [.. bills]), Formats.Html);

        Assert.Equal(25, saved.Html.Split("<article class=\"statement\">").Length - 1);
        Assert.Contains("stays are 25 days shorter", saved.Text);
    }
}
