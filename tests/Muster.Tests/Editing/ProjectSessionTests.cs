namespace Muster.Tests.Editing;

public sealed class ProjectSessionTests : IDisposable
{
    private readonly ScratchProject project = SmallPrison.Project();

    public void Dispose() => project.Dispose();

    [Fact]
    public void A_sketch_may_use_a_column_that_the_project_does_not()
    {
        var session = Open();

        // Three a month for two years.
        Assert.Equal(-72, session.Try(Divert(session, Among("wing", "north"))).ImpactOn("2026-12-31", "proposal"), 6);
    }

    [Fact]
    public void Results_can_be_divided_by_a_column_that_the_project_does_not_report()
    {
        var session = Open();
        var results = session.Try(Divert(session, Among("offence", "theft")), "wing");

        Assert.Equal(0, results.On("2026-12-31", "proposal", "wing", "north"), 6);
        Assert.Equal(96, results.On("2026-12-31", "proposal", "wing", "south"), 6);
    }

    [Theory]
    [InlineData("", false)]
    [InlineData(", capacity: 100", true)]
    public void Housing_is_counted_with_every_answer_only_if_it_has_beds_of_its_own(string beds, bool always)
    {
        project.Write(
            "muster.yaml",
            $"{SmallPrison.Yaml}\nhousing: [{{ name: n, where: wing = \"north\"{beds} }}, {{ name: s{beds} }}]");
        var session = Open();
        var sketch = Divert(session, Among("offence", "theft"));

        Assert.Contains("housing", session.Breakdowns);
        Assert.Equal(always, session.Try(sketch).Breakdowns.Contains("housing"));
        Assert.Equal(96, session.Try(sketch, "housing").On("2026-12-31", "proposal", "housing", "s"), 6);
    }

    [Fact]
    public void Matches_are_counted_among_those_inside_and_those_to_come()
    {
        var session = Open();
        var longest = Among("offence", "robbery").Add(new Criterion.Bound("served", ">=", "200 days"));

        Assert.Equal(new Matches(36, 36), session.Count(Among("wing", "north")));
        Assert.Equal(new Matches(120, 120), session.Count(Criteria.None));

        // By 31 December, those admitted from January to June have served 200 days. Nobody has on admission.
        Assert.Equal(new Matches(24, 0), session.Count(longest));
    }

    [Fact]
    public void Every_lever_on_offer_gives_after_saving_what_it_gave_before()
    {
        project.Write(
            ProjectSettings.FileName, SmallPrison.Yaml.Replace("fixed, length: 2 years", "sentence, serve: 75%"));
        var levers = Open().Levers;
        Assert.True(levers.Count >= 13);
        foreach (var lever in levers)
        {
            var session = Open();
            var sketch = Sketch.New(session.Plan, lever);
            if (lever.Key == LeverChoice.Reclassify)
                sketch = sketch.Replace(0, sketch.Changes[0].On(Among("offence", "robbery")));
            var tried = session.Try(sketch).Population(sketch.Name);
            session.Save(sketch);

            Assert.Equal(tried, project.Run().Population(sketch.Name));
        }
    }

    [Fact]
    public void A_sketch_has_the_intervals_that_a_run_gives_it_once_saved()
    {
        var session = Open();
        var sketch = Divert(session, Among("wing", "north"));
        sketch = sketch.Replace(0, sketch.Changes[0].With("uptake", "20% to 80%"));
        var tried = session.IntervalsOf(sketch, "baseline", default);
        session.Save(sketch);
        var run = project.Run(new RunOptions { Intervals = true }).Find(sketch.Name).Intervals;

        Assert.Equal(run.Impact[0], tried.Impact[0]);
        Assert.Equal(run.Population[0], tried.Population[0]);
    }

    [Fact]
    public void A_copy_keeps_all_that_its_scenario_includes_and_assumes()
    {
        project.Write(ProjectSettings.FileName, SmallPrison.Yaml + """

              - name: longer
                assume: { everyone.stay.length: 30 months }
              - name: both
                include: [divert, longer]
                compare-to: longer
                discount: 1/3
                changes:
                  - { name: early, where: wing = "south" or age > 60, from: 2024-06-01, stay: -90%, floor: 1 year }
            """);
        var session = Open();
        var copy = Sketch.CopyOf(session.Plan.Find("both"), session.Plan, session.Facets);
        var tried = session.Try(copy);
        session.Save(copy);
        var run = project.Run();

        Assert.Equal(run.Impact("both"), tried.Impact("both-2"));
        Assert.Equal(run.Impact("both"), run.Impact("both-2"));
    }

    [Fact]
    public void A_solution_can_be_put_into_the_sketch()
    {
        var session = Open();
        var sketch = Divert(session, Criteria.None);
        var solution = session.Solve(sketch, 0, "admissions", new Goal(null, 180));
        var solved = sketch.Replace(0, sketch.Changes[0].Solved(solution.Setting, solution.Value, session.Facets));

        Assert.Equal("-25%", solved.Changes[0]["admissions"]);
        Assert.Equal(180, session.Try(solved).On("2026-12-31", "proposal"), 6);
    }

    [Theory]
    [InlineData("divert", "2025-01-01", "two scenarios are named")]
    [InlineData("baseline", "2025-01-01", "the project as written")]
    [InlineData("early", "2023-01-01", "must start after the origin")]
    public void A_sketch_that_would_not_run_is_not_saved(string name, string from, string reason)
    {
        var session = Open();
        var sketch = session.NewSketch() with { Name = name };
        sketch = sketch.Replace(0, sketch.Changes[0].With("from", from));

        Assert.Contains(reason, Assert.Throws<InputException>(() => session.Save(sketch)).Message);
        Assert.Equal(SmallPrison.Yaml + "\n", File.ReadAllText(project[ProjectSettings.FileName]));
    }

    [Fact]
    public void Names_ids_and_birth_dates_are_never_offered_whatever_their_headers()
    {
        var session = Open();

        Assert.Equal(["group", "offence", "wing"], session.Facets.Categories.Select(facet => facet.Column));
        Assert.Equal(["group", "offence", "wing", "age"], session.Breakdowns);
        Assert.Equal(
            [new("robbery", 48, 48), new FacetValue("theft", 72, 72)], session.Facets.Category("offence").Values);
    }

    [Fact]
    public void A_name_is_not_offered_because_its_owner_keeps_coming_back()
    {
        var returns = Enumerable.Range(0, 40).Select(
            stay => $"P{stay % 4},2023-{stay / 4 + 1:00}-01,2023-{stay / 4 + 1:00}-09,theft,Known{stay % 4}");
        project.Write("stays.csv", string.Join('\n', returns.Prepend("id,admitted,released,offence,who")));

        Assert.Null(Open().Facets.Category("who"));
    }

    [Theory]
    [InlineData("offence = \"THEFT\" and age >= 53", 2, 36)]
    [InlineData("wing in (\"north\", \"south\") and stay > 2 years and served < 31 days", 3, 10)]
    [InlineData("not thief and sentence <= 36 months", 2, 48)]
    [InlineData("wing = \"north\" or offence = \"robbery\"", 0, 84)]
    [InlineData("offence not in (\"theft\")", 0, 48)]
    public void A_condition_taken_apart_matches_the_same_people(string condition, int parts, double inside)
    {
        project.Write(ProjectSettings.FileName, SmallPrison.Yaml + "\nderive: { thief: offence = \"theft\" }");
        var session = Open();
        var criteria = Criteria.Of(Sketch.Parse(condition), session.Facets);

        Assert.Equal(parts, criteria.Parts.Count);
        Assert.Equal(inside, session.Count(criteria).Inside);
    }

    [Fact]
    public void Awkward_headers_values_and_empty_cells_can_be_picked()
    {
        string[] values = ["\"say \"\"no\"\": #1\"", "", "plain"];
        var rows = Enumerable.Range(0, 12).Select(row => $"2023-06-01,theft,{values[row % 3]}");
        project.Write("stays.csv", string.Join('\n', rows.Prepend("admitted,offence,2nd Unit")));
        var session = Open();
        var who = Among("2nd_unit", "say \"no\": #1", "");
        session.Save(Divert(session, who));

        Assert.Equal(8, session.Count(who).Inside);
        Assert.Equal(-16, project.Run().ImpactOn("2026-12-31", "proposal"), 6);
    }

    [Fact]
    public void A_project_of_counts_is_offered_the_population_lever_on_the_columns_of_its_counts()
    {
        project.Write("counts.csv", "date,status,count\n2023-12-31,remand,40\n2023-12-31,sentenced,200");
        project.Write(ProjectSettings.FileName, """
            origin: 2023-12-31
            data: { counts: counts.csv }
            groups: [{ name: all, level: constant }]
            """);
        var session = Open();
        var change = session.NewSketch().Changes[0].Reaching(Among("status", "remand"));

        Assert.Equal(["population", "population"], session.Levers.Select(lever => lever.Key));
        Assert.Equal(["status"], session.Facets.For(change.Lever).Categories.Select(facet => facet.Column));
        Assert.Equal(new Matches(40, null), session.Reach(change));
        Assert.Equal(
            -2, session.Try(session.NewSketch().Replace(0, change), "status").ImpactOn("2026-12-31", "proposal"), 6);
    }

    private static Criteria Among(string column, params string[] values) => new([new Criterion.Among(column, values)]);

    /// <summary>From 2025 on, none of them is admitted.</summary>
    private static Sketch Divert(ProjectSession session, Criteria who)
    {
        var sketch = Sketch.New(session.Plan, session.Levers.First(lever => lever.Key == LeverChoice.Admissions));
        return sketch.Replace(
            0, sketch.Changes[0].Reaching(who).With("from", "2025-01-01").With("admissions", "-100%"));
    }

    private ProjectSession Open() => new(project[ProjectSettings.FileName], default);
}
