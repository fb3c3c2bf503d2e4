namespace Muster.Cli.Tests;

public sealed class ExportTests
{
    private const string Records = "stays: stays.csv, sentences: sentences.csv";
    private const string Exported = "population: out/population.csv, sentences: out/sentences.csv";

    private static readonly List<InventedPerson> People = InventedPerson.Many(seed: 7, new(2020, 6, 30), count: 600);

    [Fact]
    public void The_files_read_back_as_input_and_roll_back_to_the_true_count_at_the_origin()
    {
        using var project = Invented("mortality: us-2014");
        var before = project.Run();
        Export(project, "2022-06-30");

        project.Write(
            "muster.yaml",
            Yaml(
                "2020-06-30",
                "population: { file: out/population.csv, as-of: 2022-06-30 }, sentences: out/sentences.csv, "
                + "admissions: out/admissions.csv, exits: out/exits.csv",
                "mortality: us-2014").Replace("replay", "none"));
        var after = project.Run();

        Assert.DoesNotContain("out/", after.Warned());
        foreach (var row in before.Reported.Where(row => before.All[0].Population(row)[0] > 0))
        {
            var (breakdown, category) = before.Layout.Categories[row];
            Assert.Equal(before.All[0].Population(row)[0], after.Population("baseline", breakdown, category)[0]);
        }
    }

    /// <summary>Where nothing is left to chance, a run from the exported people carries on the first.</summary>
    [Theory]
    [InlineData("baseline", "stay: -0 days")]
    [InlineData("bill", "sentence: +35%")]
    [InlineData("bill", "serve: 100%")]
    public void A_run_from_the_exported_population_continues_the_projection(string scenario, string lever)
    {
        const string Immortal = "mortality: { table: us-2014, ratio: 0% }\n";
        using var project = Invented(
            Immortal + "changes: [{ from: 2021-07-01, admissions: -100% }]\n"
            + $"scenarios: [{{ name: bill, changes: [{{ from: 2020-07-01, where: stay > 0 days, {lever} }}] }}]");
        var before = project.Run();
        Export(project, "2021-06-30", "--scenario", scenario);

        project.Write("muster.yaml", Yaml("2021-06-30", Exported, Immortal).Replace("replay", "none"));

        // A changed stay was rounded twice and is now rounded once, which can move someone by a day.
        Assert.Equal(
            before.Population(scenario).Skip(12),
            project.Run().Population().SkipLast(12),
            (one, other) => Math.Abs(one - other) <= (scenario == "bill" ? 1 : 0));
    }

    [Fact]
    public void Whole_people_are_drawn_as_often_as_the_projection_expects()
    {
        // Everyone weighs 100, half are diverted, and the table's deaths are multiplied to make them common.
        using var project = Invented(
            """
            mortality: { table: us-2014, ratio: 500% }
            changes:
              - { from: 2020-07-01, admissions: -50% }
              - { from: 2020-09-01, applies-to: all, uptake: 30%, stay: -50% }
            """,
            weight: 100);
        var expected = project.Run().All[0];

        Export(project, "2022-06-30");

        var (inside, exits) = (Rows(project, "population"), Rows(project, "exits"));
        var deaths = expected.Flows()[..25].Sum(flows => flows.Deaths);
        Assert.Equal(expected.Flows()[..25].Sum(flows => flows.Admissions), Rows(project, "admissions").Count, 2.0);
        Assert.Equal(expected.Population()[24], inside.Count, 4 * Math.Sqrt(inside.Count));
        Assert.Equal(deaths, exits.Count(row => row["release_reason"] == "death"), 4 * Math.Sqrt(deaths));
        Assert.Equal(inside.Count + exits.Count, inside.Concat(exits).DistinctBy(row => row["id"]).Count());
    }

    [Fact]
    public void The_same_seed_draws_the_same_people_and_another_draws_others()
    {
        using var project = Invented("mortality: { table: us-2014, ratio: 500% }");

        var draws = ((string[])["1", "1", "2"]).Select(seed =>
        {
            Export(project, "2022-06-30", "--seed", seed);
            return File.ReadAllText(project["out/exits.csv"]);
        }).ToList();

        Assert.Equal(draws[0], draws[1]);
        Assert.NotEqual(draws[0], draws[2]);
    }

    [Fact]
    public void The_files_have_the_headers_and_the_other_columns_of_the_input()
    {
        using var project = new ScratchProject(
            """
            origin: 2020-06-30
            data: { stays: { file: stays.csv, columns: { id: DOC No, admitted: Date In, released: Date Out } } }
            groups: [{ name: all, arrivals: replay, stay: { method: fixed, length: 400 days } }]
            """,
            ("stays.csv", "DOC No,Date In,Date Out,Age,Home County\nA7,2019-07-01,,30,\"Cook, North\""));

        Export(project, "2020-12-31");

        Assert.Equal(
            "DOC No,Date In,Date Out,Age,Home County\nA7,2019-07-01,2020-08-04,30,\"Cook, North\"\n",
            File.ReadAllText(project["out/exits.csv"]));
        Assert.EndsWith(",2020-07-01,30,Cook, North", Assert.Single(Rows(project, "admissions")).ToString());
        Assert.Equal("2020-07-01", Assert.Single(Rows(project, "population"))["Date In"]);
    }

    [Theory]
    [InlineData("2020-06-29", "out", "the date must be from the origin, 2020-06-30, to the horizon")]
    [InlineData("30/06/2021", "out", "--date takes year-month-day, as in 2030-06-30")]
    [InlineData("2021-06-30", "results", "this folder holds a run's results")]
    public void A_wrong_date_or_folder_is_refused(string date, string folder, string message)
    {
        using var project = Invented("mortality: us-2014");
        project.Write("results/run.json", "{}");

        var export = Invocation.Of("export", project.Folder, "--date", date, "--out", project[folder]);

        Assert.Equal(2, export.ExitCode);
        Assert.Contains(message, export.Messages);
        Assert.False(File.Exists(project[$"{folder}/population.csv"]));
    }

    private static string Yaml(string origin, string data, string more) => $$"""
        origin: {{origin}}
        horizon: 4 years
        data: { {{data}} }
        report-by: [[sex, age], class]
        groups:
          - name: court
            arrivals: replay
            stay: { method: sentence, serve: must_serve, overdue: release }
        {{more}}
        """;

    private static ScratchProject Invented(string more, int weight = 1) => new(
        Yaml("2020-06-30", Records, more),
        InventedPerson.Stays(People.Select(person => person with { Weight = weight })),
        InventedPerson.Sentences(People));

    private static List<CsvLine> Rows(ScratchProject project, string name) => CsvLine.Read(project[$"out/{name}.csv"]);

    private static void Export(ScratchProject project, string date, params string[] more)
    {
        var export = Invocation.Of(["export", project.Folder, "--date", date, "--out", project["out"], .. more]);
        Assert.True(export.ExitCode == 0, export.Messages);
    }
}
