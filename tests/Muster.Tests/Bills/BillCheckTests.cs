using static Muster.Testing.SteadyPrison;

namespace Muster.Tests.Bills;

public sealed class BillCheckTests
{
    private const string Spill = "the change \"bill-1\" moves some people into the reach of the later change";
    private const string Understated = "this change to `serve` understates the effect";

    /// <summary>Every sentence is 600 days, and every stay 300.</summary>
    [Theory]
    [InlineData(true, "where: sentence >= 600 days, sentence: -50%", "where: sentence < 600 days, sentence: -50%")]
    [InlineData(true, "serve: 25%, uptake: 10%", "where: stay < 200 days, admissions: -50%")]
    [InlineData(true, "sentence: -50%", "where: short, stay: -10 days")]
    [InlineData(true, "sentence: -50%", "table: grid.csv")]
    [InlineData(false, "where: sentence < 600 days, sentence: -50%", "where: sentence >= 600 days, sentence: -50%")]
    [InlineData(false, "sentence: -10%", "where: sentence <= 600 days, sentence: -50%")]
    [InlineData(false, "stay: -50%", "where: sentence < 600 days, sentence: -50%")]
    [InlineData(false, "where: class = \"A\", sentence: -50%", "where: class = \"B\" and short, stay: -10%")]
    [InlineData(false, "applies-to: current, sentence: -10%", "where: short, stay: -10%")]
    [InlineData(false, "admissions: +50%", "where: stay > 100 days, stay: -10%")]
    public void A_change_that_moves_people_into_the_reach_of_a_later_one_is_named(bool moves, string one, string other)
    {
        var results = Run(
            "derive: { short: sentence < 600 days }\n" + Bill(one, other),
            ("grid.csv", "where,stay\nsentence < 1 year,-10%\n,-20%"));

        Assert.Equal(moves, results.Warned().Contains(Spill));
    }

    [Fact]
    public void A_bill_is_meant_to_act_on_the_sentences_that_the_law_gives()
    {
        var law = "changes: [{ from: 2021-01-01, sentence: -50% }]\n";

        var results = Run(law + Bill("stay: -1 day", "where: sentence < 600 days, stay: -9 days"));

        Assert.Equal(-100, results.ImpactOn("2023-12-31", "bill"), 1e-6);
        Assert.DoesNotContain("into the reach", results.Warned());
    }

    /// <summary>Half of 4 years is 730 days. One person in four has another date.</summary>
    [Theory]
    [InlineData(true, 1_460, "scheduled: yes", "serve: 85%")]
    [InlineData(true, 1_460, "scheduled: yes", "table: grid.csv")]
    [InlineData(true, 2_920, "scheduled: no", "serve: 85%")]
    [InlineData(false, 1_460, "scheduled: no", "serve: 85%")]
    [InlineData(false, 850, "scheduled: yes", "serve: 85%")]
    [InlineData(false, 1_460, "scheduled: yes", "stay: +10%")]
    [InlineData(false, 1_460, "scheduled: yes", "where: class = \"A\", serve: 85%")]
    public void A_date_far_beyond_the_sentence_on_file_is_warned_of(bool warns, int days, string rule, string lever)
    {
        var admitted = new DateOnly(2020, 6, 1);
        var results = ScratchProject.Results(
            $$"""
            origin: 2020-12-31
            data: { population: roster.csv }
            groups: [{ name: all, arrivals: none, stay: { method: sentence, serve: 50%, {{rule}} } }]

            """ + Bill($"applies-to: all, {lever}"),
            ("roster.csv", "admitted,scheduled_release,sentence,class,weight\n"
                + $"{admitted:O},{admitted.AddDays(730):O},4 years,A,30\n"
                + $"{admitted:O},{admitted.AddDays(days):O},4 years,B,10"),
            ("grid.csv", "class,serve\nA,60%\nB,85%"));

        Assert.Equal(warns, results.Warned().Contains(Understated));
        Assert.Equal(warns, results.Warned().Contains("for 25% of those inside"));
    }
}
