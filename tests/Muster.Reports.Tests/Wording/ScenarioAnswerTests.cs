namespace Muster.Reports.Tests;

/// <summary>Ten people are admitted a day, so each day off their stays frees ten beds of the 3,000.</summary>
public class ScenarioAnswerTests
{
    [Theory]
    [InlineData(
        "stay: -30 days",
        "By December 2025 there would be 300 fewer people in prison than in the baseline (10.0% fewer).",
        "En diciembre de 2025 habría 300 personas menos en prisión que en el escenario base (10,0 % menos).")]
    [InlineData(
        "stay: +1 day, uptake: 10%",
        "By December 2025 there would be 1 more person in prison than in the baseline.",
        "En diciembre de 2025 habría 1 persona más en prisión que en el escenario base.")]
    [InlineData(
        "admissions: -100%, until: 2021-07-31",
        "In July 2021 there would be 310 fewer people in prison than in the baseline (10.3% fewer), and no difference "
            + "by December 2025.",
        "En julio de 2021 habría 310 personas menos en prisión que en el escenario base (10,3 % menos), y ninguna "
            + "diferencia en diciembre de 2025.")]
    [InlineData(
        "stay: 0 days",
        "Up to December 2025 there would be as many people in prison as in the baseline.",
        "Hasta diciembre de 2025 habría tantas personas en prisión como en el escenario base.")]
    public void One_sentence_says_what_a_bill_would_do(string change, string english, string spanish)
    {
        var results = SteadyPrison.Run(SteadyPrison.Bill(change));

        Assert.Equal(english, Sentence(results, Words.English));
        Assert.Equal(spanish, Sentence(results, Spanish.Words));
    }

    [Fact]
    public void It_gives_the_saving_and_the_range_if_the_impact_has_one()
    {
        // The 300 beds are free from April 2022: 45 months at $1,000.
        var results = SteadyPrison.Run(
            "cost: { average: 12000, currency: $ }\nuncertainty: { method: fan, a: 10, b: 0 }\n"
            + SteadyPrison.Bill("stay: -30 days"));

        Assert.Contains("(10.0% fewer), saving", Sentence(results, Words.English), StringComparison.Ordinal);

        double[] quantiles = [-360, -349, -325, -310, -300, -290, -275, -251, -240];
        results.Find("bill").Intervals.Impact[0] = [.. quantiles.Select(at => Enumerable.Repeat(at, 61).ToArray())];
        Assert.EndsWith(
            "(10.0% fewer; 90% range 251 to 349), saving $13.5 million in all.",
            Sentence(results, Words.English),
            StringComparison.Ordinal);
    }

    private static string Sentence(Results results, Words words) =>
        ScenarioAnswer.Sentence(results, results.Find("bill"), words).Replace('\u00a0', ' ');
}
