using static Muster.Tests.Caseloads.Supervised;

namespace Muster.Tests.Caseloads;

public sealed class CaseloadInputTests
{
    private const string Year = "name: parole, from: [court], term: 1 year";

    [Theory]
    [InlineData(
        "name: parole, from: [violators], term: 1 year, revocations: { to: violators, within: { 1 year: 100% } }",
        "could never end")]
    [InlineData($"{Year}, revocations: {{ to: violators, within: {{ 90 days: 20%, 1 year: 15% }} }}", "never fall")]
    [InlineData($"{Year}, revocations: {{ to: violators, within: {{ 1 year: 120% }} }}", "between 0% and 100%")]
    [InlineData($"{Year}, revocations: {{ to: violators, within: {{ soon: 10% }} }}", "needs a time")]
    [InlineData($"{Year}, revocations: {{ to: violator, within: {{ 1 year: 10% }} }}", "Did you mean \"violators\"")]
    [InlineData($"{Year}, revocations: violators", "too few to learn from")]
    [InlineData($"{Year}, revocations: {{ to: violators, reasons: [revoked] }}", "own records")]
    [InlineData($"{Year}, where: age > 50", "settled on admission")]
    [InlineData("name: parole, from: [cort], term: 1 year", "there is no group \"cort\"")]
    [InlineData("name: parole, from: [court], term: 360", "needs a duration")]
    [InlineData("name: parole, from: [court], term: offence", "must be a length of time")]
    [InlineData("name: parole, from: [court], term: observed", "own data")]
    [InlineData($"name: parole, from: [court, violators], term: sentence, {Early}", "whole sentence again")]
    [InlineData("name: probation, entries: 100, term: sentence", "only counts")]
    [InlineData("name: probation, share: 50%, term: 1 year", "there is no `from`")]
    [InlineData("name: all, term: 1 year", "cannot be named")]
    public void A_mistaken_caseload_is_refused_at_its_line(string keys, string why)
    {
        var refusal = ScratchProject.Refusal(With(keys), Stays);

        Assert.StartsWith("muster.yaml:9:", refusal);
        Assert.Contains(why, refusal);
    }

    [Theory]
    [InlineData("caseload: parol, term: -50%", "there is no caseload \"parol\". Did you mean \"parole\"")]
    [InlineData("admissions: -50%, to: jail", "there is no caseload \"jail\"")]
    [InlineData("revocations: -50%", "nobody is revoked")]
    [InlineData("revocations: -50", "needs a percentage")]
    [InlineData("admissions: +50%, to: parole", "only adds admissions")]
    [InlineData("stay: -50%, caseload: parole", "use `to`")]
    [InlineData("term: -50%, to: parole", "only for a lever on records")]
    public void A_mistaken_change_is_refused_at_its_line(string change, string why)
    {
        var refusal = ScratchProject.Refusal(With(Year) + SteadyPast.Bill(change), Stays);

        Assert.StartsWith("muster.yaml:13:", refusal);
        Assert.Contains(why, refusal);
    }

    [Fact]
    public void Two_caseloads_cannot_take_more_than_all_of_the_same_releases()
    {
        const string Second = "name: tagged, from: [court], term: 90 days";

        Assert.Contains(
            "more than 100%", ScratchProject.Refusal(With($"{Year}, share: 60%", $"{Second}, share: 50%"), Stays));
        var divided = Run(With($"{Year}, where: stay > 1 year", $"{Second}, where: stay <= 1 year"));
        Assert.Equal(900, divided.Caseload("tagged")[0], 1e-6);
    }

    [Theory]
    [InlineData($"{Year}, revocations: {{ to: violators, within: {{ 90 days: 10% }} }}", "", "is carried on")]
    [InlineData($"{Year}, revocations: {{ to: court, within: {{ 1 year: 10% }} }}", "", "counted twice")]
    [InlineData("name: probation, count: 500, term: 1 year", "", "so it drains")]
    [InlineData($"{Year}, {Early}", "admissions: -10%", "counted nowhere")]
    [InlineData($"{Year}, {Early}", "term: -10%, where: age > 90", "NO EFFECT")]
    public void What_may_mislead_is_warned_of(string keys, string change, string warning) =>
        Assert.Contains(warning, Run(With(keys) + (change == "" ? "" : SteadyPast.Bill(change))).Warned());
}
