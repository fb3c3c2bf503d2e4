namespace Muster.Tests;

/// <summary>Mistakes in a project file. The steady prison's own keys take lines 1 to 8.</summary>
public sealed class ProjectMistakeTests
{
    [Theory]
    [InlineData("horizon:", "horizn:", "2:1: unknown key \"horizn\". Did you mean \"horizon\"?")]
    [InlineData("[sex]", "[sexx]", "4:13: there is no column \"sexx\". Did you mean \"sex\"?")]
    [InlineData("2020-12-31", "2020-02-30", "1:9: `origin` needs a date")]
    [InlineData("method: sentence", "method: sentance", "8:21: there is no method \"sentance\"")]
    [InlineData("serve: 50%", "serve: 50", "8:38: `serve` must be between 0% and 100%, not 50.\n  For a percentage")]
    [InlineData("stays.csv", "stay.csv", "3:16: ")]
    [InlineData("{ method: sentence, serve: 50% }", "life", "8:11: 1,330 records have a life stay")]
    [InlineData("name: court", "name: cost", "6:11: a group cannot be named \"cost\"")]
    [InlineData("name: court", "name: a.b", "6:11: a group cannot be named \"a.b\"")]
    [InlineData("from: 2019-01-01, to: 2019", "from: 2015-01-01, to: 2015", "7:41: nobody in the group \"court\" was")]
    [InlineData("from: 2019-01-01, to: 2019", "from: 2022-01-01, to: 2022", "7:41: the admissions of no days")]
    [InlineData(
        "stays.csv",
        "{ file: stays.csv, complete-from: 2019-02-01 }",
        "7:41: this window starts on 2019-01-01, but admissions are complete only from 2019-02-01")]
    [InlineData("horizon: 5 years", "origin: 2020-12-31", "2:1: `origin` is also given on line 1")]
    [InlineData("report-by: [sex]", "report-by: [sex", "5:7: this is not valid YAML")]
    [InlineData("  - name", "\t- name", "6:1: this is not valid YAML")]
    [InlineData("report-by: [sex]", "derive: { old: clas = 1 }", "4:16: there is no column \"clas\"")]
    public void A_mistake_is_reported_at_its_line_and_column(string right, string wrong, string message) =>
        Assert.StartsWith(
            $"muster.yaml:{message}",
            ScratchProject.Refusal(SteadyPrison.ProjectFile.Replace(right, wrong), SteadyPrison.Stays));

    [Fact]
    public void All_the_mistakes_of_a_file_are_reported_together()
    {
        using var project = new ScratchProject(
            SteadyPrison.ProjectFile.Replace("horizon", "horizn")
                .Replace("50%", "150%") + SteadyPrison.Bill("stay: 60 days"));

        var refusal = Assert.Throws<InputException>(() => project.Run());

        Assert.Equal([2, 8, 12], refusal.Problems.Select(problem => problem.Place.Line));
    }

    [Theory]
    [InlineData("where: race = \"Blak\", stay: -1 day", "12:43: no record has race \"Blak\". Did you mean \"Black\"")]
    [InlineData("release-when: class = \"AA\"", "12:51: no record has class \"AA\"")]
    [InlineData("admissions: 20%", "12:41: `admissions: 20%` needs a sign")]
    [InlineData("admissions: -120%", "12:41: `admissions` must be between -100%")]
    [InlineData("stay: -60", "12:35: `stay` needs a duration")]
    [InlineData("uptake: 120%, stay: -1 day", "12:37: `uptake` must be between 0% and 100%")]
    [InlineData("serve: -5%", "12:36: `serve` must be between 0% and 100%")]
    [InlineData("uptake: 50%", "12:9: this change does nothing")]
    [InlineData("stay: -1 day, serve: 40%", "12:50: a change has one lever")]
    [InlineData("until: 2021-01-01, stay: -1 day", "12:36: `until` is before `from`")]
    [InlineData("applies-to: current, admissions: -5%", "12:41: `admissions` cannot apply to people who are already")]
    [InlineData("applies-to: all, lag: 1 year, stay: -1 day", "12:51: `lag` is for a law that covers only later")]
    [InlineData("stay: { at-least: life }", "12:9: this change gives life stays, but nobody would ever die")]
    public void A_mistake_in_a_change_is_reported_at_its_line_and_column(string change, string message) =>
        Assert.StartsWith($"muster.yaml:{message}", Refusal(SteadyPrison.Bill(change)));

    [Theory]
    [InlineData("{ name: a, changes: [{ from: 2020-12-31, stay: -1 day }] }", "10:34: a scenario's change must start")]
    [InlineData("{ name: a, include: [b] }\n  - { name: b, include: [a] }", "11:26: this `include` is circular")]
    [InlineData("{ name: a, include: [a] }", "10:26: this `include` is circular: a includes a")]
    [InlineData("{ name: a }\n  - { name: a }", "11:13: two scenarios are named \"a\"; the other is on line 10")]
    [InlineData("{ name: baseline }", "10:13: \"baseline\" is the name of the project as written")]
    [InlineData("{ name: a, compare-to: b }", "10:28: there is no scenario \"b\"")]
    [InlineData("{ name: a, assume: { cort.stay.serve: 1 } }", "10:26: `assume` cannot set \"cort.stay.serve\". Did")]
    [InlineData("{ name: a, assume: { court.stay.serv: 1 } }", "10:26: unknown key \"serv\" in `stay`. Did you mean")]
    public void A_mistake_in_a_scenario_is_reported_at_its_line_and_column(string scenarios, string message) =>
        Assert.StartsWith($"muster.yaml:{message}", Refusal($"scenarios:\n  - {scenarios}"));

    [Theory]
    [InlineData("observed", "serve: 40%")]
    [InlineData("observed", "sentence: -10%")]
    [InlineData("{ method: fixed, length: 300 days }", "reclassify: class = \"A\"")]
    public void A_lever_with_no_meaning_for_a_matched_group_is_refused(string stay, string lever) => Assert.StartsWith(
        $"muster.yaml:12:9: `{lever.Split(':')[0]}` has no meaning for the group \"court\"",
        ScratchProject.Refusal(
            SteadyPrison.ProjectFile.Replace("{ method: sentence, serve: 50% }", stay) + SteadyPrison.Bill(lever),
            SteadyPrison.Stays));

    [Theory]
    [InlineData("from: 2021-07-01, where: class = \"Z\"", "touches nobody within the horizon, so it has NO EFFECT")]
    [InlineData("from: 2021-07-01, where: stay > 5 years", "touches nobody within the horizon, so it has NO EFFECT")]
    [InlineData("from: 2026-01-01", "starts after the horizon, 2025-12-31, so it has NO EFFECT")]
    public void A_change_that_does_nothing_is_a_prominent_warning(string change, string warning)
    {
        var results = SteadyPrison.Run(
            $"allow-unseen: [Z]\nscenarios: [{{ name: bill, changes: [{{ {change}, stay: -1 day }}] }}]");

        Assert.Contains($"the change \"bill\" {warning}", results.Warned());
        Assert.All(results.Impact("bill"), impact => Assert.Equal(0, impact));
    }

    private static string Refusal(string more) =>
        ScratchProject.Refusal(SteadyPrison.ProjectFile + more, SteadyPrison.Stays);
}
