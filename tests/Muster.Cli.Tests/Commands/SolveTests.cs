namespace Muster.Cli.Tests;

/// <summary>In the steady prison a day of every stay is 10 beds, and 1% of admissions is 30.</summary>
public sealed class SolveTests
{
    [Theory]
    [InlineData("stay: -1 day", "stay", "stay: -45 days")]
    [InlineData("stay: -1%", "stay", "stay: -14.84%")]
    [InlineData("stay: { at-most: 1 year }", "stay.at-most", "stay.at-most: 255 days")]
    [InlineData("admissions: -1%", "admissions", "admissions: -14.84%")]
    [InlineData("admissions: -50%", "uptake", "uptake: 29.67%")]
    [InlineData("sentence: -1 day", "sentence", "sentence: -90 days")]
    [InlineData("serve: 10%", "serve", "serve: 42.58%")]
    [InlineData("stay: -200 days, floor: 1 day", "floor", "floor: 255 days")]
    [InlineData("release-when: age > 9 and served >= 1 year", "release-when.served", "age > 9 and served >= 255 days")]
    public void The_answer_is_the_least_change_that_meets_the_target(string change, string number, string answer)
    {
        var solve = Solve(change, $"--vary {number} --target 2555 --date 2023-12-31");

        Assert.StartsWith("It is just met", solve.Output);
        Assert.Contains($"{answer}\n", solve.Output);
    }

    [Theory]
    [InlineData("stay: -1%", "stay")]
    [InlineData("admissions: -1", "admissions")]
    [InlineData("stay: -60%, uptake: 1%", "uptake")]
    public void Applying_the_answer_meets_the_target(string change, string number)
    {
        const string Start = """
            origin: 2020-06-30
            horizon: 4 years
            data: { stays: stays.csv }
            groups: [{ name: all, arrivals: replay, stay: observed }]

            """;
        using var project = new ScratchProject(
            Start + SteadyPrison.Bill(change), InventedPerson.Stays(InventedPerson.Many(3, new(2020, 6, 30))));
        var target = Math.Floor(0.9 * project.Run().Population()[^1]);

        var solve = Invocation.Of(
            "solve", project.Folder, "--scenario", "bill", "--vary", number, "--target", $"{target}");

        var answer = solve.Output.Split('\n')[1].Trim();
        var rest = change[..change.IndexOf(number, StringComparison.Ordinal)];
        project.Write("muster.yaml", Start + SteadyPrison.Bill(rest + answer));
        Assert.InRange(project.Run().Population("bill")[^1], target - 1.5, target);
    }

    [Fact]
    public void A_rise_is_solved_for_the_most_that_fits() => Assert.Contains(
        "stay: +20 days\n", Solve("stay: +1 day", "--vary stay --target 3205 --date 2023-12-31").Output);

    [Fact]
    public void Staying_under_capacity_holds_for_each_kind_of_bed_until_the_horizon()
    {
        // The total would fit as it is, but from 2025 only 1,001 of the 1,200 women do.
        var solve = Solve(
            "stay: -1 day",
            "--vary stay --under-capacity --date 2023-01-31",
            "capacity: beds.csv\n",
            ("beds.csv", "date,sex,capacity\n2020-01-01,M,2500\n2020-01-01,F,1300\n2025-01-01,F,1001"));

        Assert.Contains("stay: -50 days\nThat gives 1,000 people (female) on 2025-", solve.Output);
    }

    [Fact]
    public void A_target_out_of_reach_is_answered_with_the_least_change_that_comes_closest() => Assert.Equal(
        """
        It cannot be reached by varying this. The closest that "bill" gets is:
          stay: -300 days
        That gives 1,800 people on 2023-12-31, against a target of 1,000: 800 too many.

        """,
        Solve("where: class = \"B\", stay: -1 day", "--vary stay --target 1000 --date 2023-12-31").Output);

    [Theory]
    [InlineData(1_000, "", 0, 800)]
    [InlineData(1_000, " --fail-if-unreached", 3, 800)]
    [InlineData(2_000, " --fail-if-unreached", 0, 0)]
    public void A_script_can_tell_that_a_target_is_out_of_reach(int target, string flag, int exitCode, double excess)
    {
        var solve = Solve(
            "where: class = \"B\", stay: -1 day",
            $"--vary stay --target {target} --date 2023-12-31 --format json{flag}");

        var answer = System.Text.Json.Nodes.JsonNode.Parse(solve.Output);
        Assert.Equal(
            (exitCode, excess == 0, excess, target + excess),
            (solve.ExitCode, (bool)answer["reached"], (double)answer["excess"], (double)answer["population"]));
    }

    [Theory]
    [InlineData("--vary sty --target 9", "this change has no number \"sty\" to vary. Did you mean \"stay\"?")]
    [InlineData("--vary stay", "give either --target")]
    [InlineData("--vary stay --target -5", "--target takes a number of people")]
    [InlineData("--vary stay --target 9 --under-capacity", "give either --target")]
    [InlineData("--vary stay --under-capacity", "the project gives no `capacity`")]
    [InlineData("--vary stay --target 9 --date 2040-01-01", "the date must be from 2021-01-31")]
    [InlineData("--vary stay --target 9 --change other", "\"bill\" has no change \"other\"")]
    [InlineData("--vary stay --target 9 --between 5", "--between takes two values")]
    public void A_question_that_has_no_answer_is_refused(string options, string message)
    {
        var solve = Solve("stay: -1 day", options);

        Assert.Equal((2, ""), (solve.ExitCode, solve.Output));
        Assert.Contains(message, solve.Messages);
    }

    private static Invocation Solve(string change, string options, string more = "", params (string, string)[] files)
    {
        using var project = SteadyPrison.With(more + SteadyPrison.Bill(change), files);
        return Invocation.Of(["solve", project.Folder, "--scenario", "bill", .. options.Split(' ')]);
    }
}
