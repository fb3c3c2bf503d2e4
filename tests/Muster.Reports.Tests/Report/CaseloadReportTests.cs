namespace Muster.Reports.Tests;

/// <summary>Ten people a day stay 300 days, and a bill releases them to parole 30 days sooner.</summary>
public class CaseloadReportTests
{
    private const string Parole = """
        cost: { marginal: 5000, average: 12000, marginal-up-to: 0, average-from: 1, currency: $ }
        caseloads:
          - name: parole
            from: [court]
            term: if sex = "female" then 1 year else 2 years
            cost: 3000
          - { name: probation, term: 2 years, revocations: { to: court, within: { 6 months: 10% } }, cost: 2000 }

        """;

    private static readonly Lazy<string> Text = new(() =>
    {
        using var saved = new Saved(SteadyPrison.With(Parole + SteadyPrison.Bill("stay: -30 days")), Formats.Html);
        return saved.Text;
    });

    [Theory]
    [InlineData("Prices A bed costs $5,000 a year")]
    [InlineData("the mean price of a bed-year is $12,000.")]
    [InlineData("On “parole”: A place costs $3,000 a year.")]
    [InlineData("On “parole”: The term is 1 year where sex is “female”; otherwise 2 years. Nobody is revoked.")]
    [InlineData("The people revoked from “probation” join it too.")]
    [InlineData("It takes only those whom a change sends to it. The term is 2 years.")]
    [InlineData("The share revoked is 10% within 6 months.")]
    [InlineData("Prison cost Net cost")]
    [InlineData("there would be 300 more on “parole”.")]
    public void The_report_says_what_a_caseload_costs_and_assumes(string text) =>
        Assert.Contains(text, Text.Value, StringComparison.Ordinal);

    [Fact]
    public void A_statement_leaves_out_the_price_of_a_caseload_that_it_does_not_move() =>
        Assert.DoesNotContain("On “probation”", Text.Value, StringComparison.Ordinal);
}
