using static Muster.Tests.Faults.OneADay;

namespace Muster.Tests.Faults;

/// <summary>
/// Half of 800 days less 100 of credit is a stay of 300. With half the time on remand the credit is 50 days and the
/// stay 350, before any law or bill acts on it.
/// </summary>
public sealed class RemandCreditTests
{
    private const string Faster = "time-on-remand: -50%";
    private const string Columns = "kind,sentence_days,credit_days";

    private static readonly string Sentenced = Group("sent", "{ method: sentence, serve: 50% }");
    private static readonly (int, string) Court = (300, "court,800,100");

    [Theory]
    [InlineData("cap", 90)]
    [InlineData("faster", 90)]
    [InlineData("slower", 90)]
    [InlineData("release", 90)]
    [InlineData("minimum", 400)]
    public void A_cap_or_a_minimum_holds_however_the_credit_moves(string scenario, double days) =>
        Assert.Equal(days, Example.Run("credit-after-cap").AtHorizon(scenario, "sent"), 0.01);

    [Theory]
    [InlineData("stay: -20%", 280)]
    [InlineData("stay: -300 days, floor: 120 days", 120)]
    [InlineData("release-when: served_with_credit >= 200 days", 150)]
    [InlineData("release-when: served >= 100 days and stay > 320 days", 100)]
    public void A_bill_acts_on_the_stay_that_the_new_credit_gives_in_either_order(string change, double days)
    {
        var own = $"where: group = \"sent\", {change}";

        foreach (var bill in (string[])[Bill(Faster, own), Bill(own, Faster)])
            Assert.Equal(days, Run(WithRemand + Sentenced + bill, Columns, Court).AtHorizon("bill", "sent"), 0.01);
    }

    [Fact]
    public void Credit_moves_before_a_law_that_has_passed()
    {
        const string Law = "changes: [{ from: 2021-07-01, where: group = \"sent\", stay: { at-most: 320 days } }]";

        var results = Run(WithRemand + Sentenced + Law + Bill(Faster), Columns, Court);

        Assert.Equal(320, results.AtHorizon("bill", "sent"), 0.01);
    }

    [Theory]
    [InlineData("tariff: 400 days, chance: 100%")]
    [InlineData("tariff: 200 days, chance: 0%, maximum: 400 days")]
    public void Credit_moves_a_parole_tariff_and_maximum(string parole)
    {
        var group = Group("sent", $"{{ method: parole, interval: 1 year, {parole} }}");

        var results = Run(WithRemand + group + Bill(Faster), Columns, Court);

        Assert.Equal(350, results.AtHorizon("bill", "sent"), 0.01);
    }

    [Fact]
    public void A_licence_to_the_sentences_end_is_the_unserved_half_whatever_the_credit()
    {
        var recalled = Recalled("licence: sentence, rate: 0%");

        var results = Run(WithRemand + recalled + Sentenced + Bill(Faster), Columns, Court, (100, "recall,200,100"));

        Assert.Equal(400, results.Column("system", "value", "scenario = 'bill' and measure = 'on-licence'")[^1], 1.0);
    }

    [Fact]
    public void Credit_reaches_those_who_are_recalled()
    {
        var groups = Recalled("licence: 60 days, chance: 20%") + Group("sent", "{ method: fixed, length: 300 days }");

        var results = Run(WithRemand + groups + Bill(Faster), Columns, Court, (100, "recall,200,100"));

        // Each first release brings 0.2 / 0.8 recalls, who now stay 200 days less 50.
        Assert.Equal(0.25 * 150, results.AtHorizon("bill", "recalled"), 0.5);
    }

    [Fact]
    public void Credit_reaches_those_whom_a_bill_adds_before_its_later_changes_do()
    {
        var bill = Bill(Faster, "where: group = \"sent\", admissions: +365", "where: group = \"sent\", stay: -20%");

        Assert.Equal(2 * 280, Run(WithRemand + Sentenced + bill, Columns, Court).AtHorizon("bill", "sent"), 2.0);
    }

    private static string Recalled(string licence) => $$"""
          - name: recalled
            where: kind = "recall"
            arrivals: { method: recall, from: [sent], {{licence}} }
            stay: { method: sentence, serve: 100% }

        """;
}
