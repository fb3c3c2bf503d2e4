using static Muster.Tests.Faults.OneADay;

namespace Muster.Tests.Faults;

/// <summary>Credit that is more than the stay absorbs an increase in <c>sentence</c> or <c>serve</c>.</summary>
public sealed class SpareCreditTests
{
    [Fact]
    public void Half_of_two_years_less_400_days_of_credit_is_still_no_stay() =>
        Assert.All(Example.Run("spare-credit").Impact("minimum"), people => Assert.Equal(0, people, 0.01));

    /// <summary>Half of 400 days less 300 of credit leaves 100 to spare.</summary>
    [Theory]
    [InlineData(0, "sentence: +200 days")]
    [InlineData(100, "sentence: +100%")]
    [InlineData(100, "serve: 100%")]
    [InlineData(60, "sentence: +160 days", "sentence: +160 days")]
    [InlineData(0, "sentence: -200 days", "sentence: +400 days")]
    [InlineData(30, "stay: +30 days")]
    public void Spare_credit_is_used_once_and_only_against_the_sentence(double days, params string[] changes)
    {
        var project = WithStays + "groups:\n" + Group("all", "{ method: sentence, serve: 50% }") + Bill(changes);

        Assert.Equal(days, Run(project, "sentence_days,credit_days", (0, "400,300")).Population("bill")[^1], 0.01);
    }

    [Fact]
    public void Spare_credit_absorbs_a_longer_tariff()
    {
        var group = Group("all", "{ method: parole, tariff: 200 days, interval: 1 year, chance: 100% }");

        var results = Run(
            WithStays + "groups:\n" + group + Bill("sentence: +100%"), "sentence_days,credit_days", (0, "400,300"));

        Assert.Equal(100, results.Population("bill")[^1], 0.01);
    }
}
