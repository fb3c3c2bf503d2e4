using System.Text.RegularExpressions;

namespace Muster.Cli.Tests;

public sealed partial class ExplainTests
{
    private const string Yaml = """
        origin: 2020-06-30
        horizon: 30 years
        data: { stays: stays.csv, sentences: sentences.csv }
        mortality: { table: us-2014, ratio: 0% }
        groups:
          - name: court
            arrivals: none
            stay: { method: sentence, serve: must_serve, scheduled: true, overdue: release, adjust: { min-exits: 3 } }
        scenarios:
          - name: bill
            changes:
              - { from: 2020-09-15, applies-to: all, serve: 40% }
              - { from: 2020-12-01, applies-to: all, release-when: age >= 60 }

        """;

    [Theory]
    [InlineData("baseline")]
    [InlineData("bill")]
    public void Each_person_leaves_the_count_in_the_month_of_the_date_explained(string scenario)
    {
        var people = InventedPerson.Many(seed: 9, new(2020, 6, 30), count: 80);
        using var project = new ScratchProject(Yaml, InventedPerson.Stays(people), InventedPerson.Sentences(people));

        var inside = people.FindAll(person => person.Released is null);
        Assert.True(inside.Count > 10);
        foreach (var person in inside)
        {
            var date = Release().Matches(Explain(project, "--id", person.Id, "--scenario", scenario))[^1].Groups[1];
            var apart = $"\nderive: {{ chosen: id = \"{person.Id}\" }}\nreport-by: [chosen]";
            var results = Project.Parse(Yaml + apart, project.Folder).Run();
            Series.Equal(
                results.Dates.Select(day => string.CompareOrdinal($"{day:O}", date.Value) < 0 ? person.Weight : 0.0),
                results.Population(scenario, "chosen", "yes"));
        }
    }

    [Fact]
    public void The_steps_show_the_arithmetic_and_what_a_change_does_to_admissions_like_this_one()
    {
        using var project = new ScratchProject(
            """
            origin: 2020-06-30
            data: { stays: stays.csv }
            groups: [{ name: court, arrivals: replay, stay: { method: sentence, serve: 85% } }]
            scenarios:
              - name: bill
                changes:
                  - { name: credit, from: 2021-01-01, uptake: 25%, stay: -30 days }
                  - { name: divert, from: 2021-01-01, admissions: -80% }
            """,
            ("stays.csv", "id,admitted,released,sentence_days,credit_days\nA1,2019-07-01,,730,21"));

        Assert.Equal(
            """
            stays.csv:2
              1. Admitted on 2019-07-01. In the group "court".
              2. Sentence: 730 days × 85% to serve = 620.5 days.
              3. Less 21 days of credit: a preliminary stay of 599.5 days.
              4. In whole days, the stay is 600.
              5. Inside at the origin with 365 days served, so only longer stays are possible.
              6. Release: 2021-02-20.
              7. The change "credit" does not move this release: it covers people admitted from 2021-01-01.
              8. The change "divert" does not move this release: it acts on admissions to come.
              9. Future admissions are modelled on this record. For one on 2021-07-01, release: 2023-02-21.
              10. After the change "credit", release: 2023-01-22 (25%); 2023-02-21 (75%).
              11. After the change "divert", 20% as many are admitted.

            """,
            Explain(project, "--id", "a1", "--scenario", "bill"));
    }

    [Fact]
    public void The_chance_of_dying_is_the_one_counted()
    {
        using var project = new ScratchProject(
            """
            origin: 2020-06-30
            horizon: 4 years
            data: { stays: stays.csv }
            mortality: flat.csv
            groups: [{ name: life, arrivals: none, stay: life }]
            """,
            ("stays.csv", "admitted,released,age\n2000-01-01,,30"),
            ("flat.csv", "age,qx\n0,0.1"));

        // 1 − 0.9⁴
        Assert.Contains("The chance of dying inside by 2024-06-30 is 34.4%.", Explain(project, "--line", "2"));
    }

    [Theory]
    [InlineData("--id nobody", "no record admitted by 2020-12-31 has the id \"nobody\"")]
    [InlineData("--id m5 --scenario bil", "there is no scenario \"bil\". Did you mean \"bill\"?")]
    [InlineData("--id m5 --line 3", "either --id or --line")]
    [InlineData("--line 9999", "no record admitted by 2020-12-31 has line 9999")]
    public void A_person_or_scenario_that_is_not_there_is_refused(string options, string message)
    {
        using var project = SteadyPrison.With(SteadyPrison.Bill("stay: -1 day"));

        var explain = Invocation.Of(["explain", project.Folder, .. options.Split(' ')]);

        Assert.Equal((2, ""), (explain.ExitCode, explain.Output));
        Assert.Contains(message, explain.Messages);
    }

    private static string Explain(ScratchProject project, params string[] options)
    {
        var explain = Invocation.Of(["explain", project.Folder, .. options]);
        Assert.True(explain.ExitCode == 0, explain.Messages);
        return explain.Output;
    }

    /// <summary>A date, or "none", which sorts after every date.</summary>
    [GeneratedRegex(@"(?:Release|"", release): ([\d-]+|none)")]
    private static partial Regex Release();
}
