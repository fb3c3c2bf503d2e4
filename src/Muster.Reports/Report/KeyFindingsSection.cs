using Microsoft.AspNetCore.Components;

namespace Muster.Reports;

/// <summary>The headline numbers, the main chart, and what each other section finds, in plain sentences.</summary>
internal sealed class KeyFindingsSection(ReportView view, IEnumerable<ReportSection> others) : ReportSection(view)
{
    private const int MostScenarios = 6;

    public override string Id => "key-findings";

    public override string Title => Words["Key findings"];

    public override IEnumerable<RenderFragment> Parts()
    {
        // The projection's own sentence leads, wherever its section stands.
        var findings = others.OrderBy(section => section is not ProjectionSection)
            .SelectMany(section => section.Findings()).ToList();
        yield return Show.Paragraph(findings[0], "lead");
        if (View.RunsOff)
        {
            yield return Show.Paragraph(
                Words[
                    "This is a run-off: nobody is admitted. It follows only the people who are already inside, so it "
                    + "is not a forecast of the whole population."],
                "alert");
        }

        yield return Show.Headlines(Headlines());
        var chart = View.Population(Words["People in prison"], View.Lead, 0);
        yield return Show.Figure(chart with { Note = chart.Fan is { } fan ? Explain(fan) : null }, Words);
        if (findings.Count > 1)
            yield return Show.Bullets(findings.Skip(1), "findings");
        if (Results.All.Count > 1)
        {
            yield return Show.Heading(Words["What each scenario would do"]);
            yield return Show.Terms(View.Alternatives(MostScenarios).Select(Answer), "answers");
        }

        if (Results.All.SelectMany(one => one.Alerts).Distinct().Take(MostScenarios).ToList() is [_, ..] alerts)
            yield return Show.Bullets(alerts.Select(alert => Words.Capital(Words.Message(alert.Message))), "alert");
    }

    private (string, string[]) Answer(ScenarioResult scenario) => (
        Words.Marked(scenario, scenario.Scenario.Title ?? scenario.Name),
        [ScenarioAnswer.Sentence(Results, scenario, Words)]);

    private string Explain(ChartFan fan) =>
        Words["Each band should hold the outcome as often as its name says: the widest, nine times in ten."]
        + (fan.ExtrapolatedAfter is { } last
            ? Words[$" After {Words.Month(last)} the bands go beyond the errors that have been measured."]
            : "");

    private IEnumerable<Headline> Headlines()
    {
        var people = View.Lead.Population();
        yield return new(Words["In prison"], View.Count(people[0]), Words.Date(Results.Dates[0]));
        yield return new(Words["Projected"], View.Count(people[^1]), Words.Capital(View.End));
        yield return new(Words["Change"], View.Change(people[0], people[^1]), View.Growth(people[0], people[^1]));
        if (View.Lead.Capacity.TryGetValue(0, out var beds) && beds[^1] > 0)
        {
            yield return new(
                Words["Projected occupancy"],
                Words.Percent(people[^1] / beds[^1], 1),
                Words[$"of {Words.Number(beds[^1])} beds"]);
        }
    }
}
