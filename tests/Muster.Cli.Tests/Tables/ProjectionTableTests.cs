namespace Muster.Cli.Tests;

/// <summary>The figures in the results files. In the steady prison, the bill frees 10 beds for each day cut.</summary>
public sealed class ProjectionTableTests
{
    [Fact]
    public void In_every_row_the_population_is_last_months_plus_the_flows()
    {
        var people = InventedPerson.Many(seed: 4, new(2020, 6, 17));
        using var project = new ScratchProject(
            """
            origin: 2020-06-17
            data: { stays: stays.csv }
            report-by: [age, [class, age]]
            mortality: us-2014
            groups:
              - { name: short, where: class = "A", arrivals: replay, stay: observed }
              - { name: long, arrivals: replay, stay: { method: sentence, serve: must_serve, overdue: 3 months } }

            """ + SteadyPrison.Bill(
                "applies-to: all, release-when: age >= 59, feedback: { share: 9%, delay: 1 year, like: age > 50 }",
                "admissions: +12"),
            InventedPerson.Stays(people));

        var rows = Table(project, "population");

        Assert.All(
            ["admissions", "releases", "deaths", "transfers"], flow => Assert.Contains(rows, row => row[flow] != "0"));
        foreach (var series in rows.GroupBy(row => (row["scenario"], row["breakdown"], row["category"])))
        {
            Assert.All(series.Zip(series.Skip(1)), months => Assert.Equal(
                months.First.Number("population") + months.Second.Number("admissions")
                - months.Second.Number("releases") - months.Second.Number("deaths")
                + months.Second.Number("transfers") + months.Second.Number("adjustment"),
                months.Second.Number("population"),
                0.0004));
        }
    }

    [Fact]
    public void A_financial_year_is_named_for_its_end_and_covers_its_projected_months()
    {
        using var project = SteadyPrison.With("year-end: September\n" + SteadyPrison.Bill("admissions: -100%"));

        var year = Table(project, "annual").First(row => row["scenario"] == "bill");

        // Six months at 3,000, then 310, 620 and 920 fewer; 181 days of admissions and 273 of releases.
        Assert.StartsWith("bill,2021,total,all,9,2080,2794.4444,3000,1810,2730", year.ToString());
    }

    [Theory]
    [InlineData("{ marginal: 9000, average: 39000 }", 10, -100 * 9000)]
    [InlineData("{ marginal: 9000, average: 39000 }", 55, -550 * 24_000)]
    [InlineData("{ marginal: 9000, average: 39000 }", 120, -1200 * 39_000)]
    [InlineData("{ marginal: 9000, average: 39000, marginal-up-to: 0, average-from: 300 }", 10, -100 * 19_000)]
    [InlineData("{ marginal: 10000, inflation: 10% }", 10, -100 * 12_100)]
    [InlineData("{ marginal: 10000, except: [{ where: sex = \"female\", marginal: 15000 }] }", 10, -1_200_000)]
    public void The_cost_of_a_bed_year_moves_from_marginal_to_average_with_the_size_of_the_change(
        string cost, int days, double saving)
    {
        using var project = SteadyPrison.With($"cost: {cost}\n" + SteadyPrison.Bill($"stay: -{days} days"));

        var year = Table(project, "cost").Where(row => row["year"] == "2023").ToLookup(row => row["breakdown"]);

        Assert.Equal(-10 * days, year["total"].Single().Number("bed_years"));
        Assert.All(year, rows => Assert.Equal(saving, rows.Sum(row => row.Number("cost")), 0.01));
    }

    [Fact]
    public void Capacity_may_differ_by_date_and_category_and_womens_beds_are_not_mens()
    {
        using var project = SteadyPrison.With(
            "capacity: beds.csv",
            ("beds.csv", "date,sex,capacity\n2020-01-01,M,2400\n2020-01-01,F,1250\n2022-06-15,F,1000"));

        var rows = Table(project, "capacity").Select(row => row.ToString()).ToList();

        Assert.Contains("baseline,2022-05-31,sex,female,1250,0.96,0,", rows);
        Assert.Contains("baseline,2022-06-30,sex,female,1000,1.2,200,", rows);
        Assert.Contains("baseline,2022-06-30,total,all,3400,0.8824,0,", rows);
        var results = project.Run();
        var women = results.All[0].Capacity.Keys.Single(row => results.Layout.Categories[row].Name == "female");
        Assert.Equal(results.PeriodOf("2022-06-30"), results.All[0].FirstOverCapacity(women));
        Assert.Null(results.All[0].FirstOverCapacity());
    }

    [Theory]
    [InlineData("date,capacity\n2020-01-01,many", "beds.csv:2:2: `capacity` needs a number")]
    [InlineData("date,capacity\n2020-01-01,5\n2020-01-01,6", "beds.csv:3: an earlier line has the same date")]
    [InlineData("race,capacity\nBlak,5", "beds.csv:2: no record has race \"Blak\". Did you mean \"Black\"?")]
    public void A_capacity_file_that_cannot_be_used_is_refused(string beds, string message) => Assert.StartsWith(
        message,
        Assert.Throws<InputException>(() => SteadyPrison.Run("capacity: beds.csv", ("beds.csv", beds))).Message);

    [Fact]
    public void The_rate_is_per_100000_residents()
    {
        using var project = SteadyPrison.With("residents: 1200000");

        Assert.Equal(250, Table(project, "rates")[0].Number("rate"));
    }

    [Fact]
    public void Who_is_affected_is_given_by_race_sex_and_age_as_a_number_and_a_share()
    {
        using var project = SteadyPrison.With(SteadyPrison.Bill("where: class = \"A\", stay: -30 days"));

        var rows = Table(project, "affected").Select(row => row.ToString()).ToList();

        Assert.Contains("bill,2023,race,Black,1800,-180,-0.1", rows);
        Assert.Contains("bill,2023,sex,female,1200,0,0", rows);
        Assert.Contains("bill,2023,age,21-49,3000,-180,-0.06", rows);
    }

    [Fact]
    public void Each_change_has_its_people_their_days_its_effect_alone_its_share_and_the_overlap()
    {
        using var project = SteadyPrison.With(
            SteadyPrison.Bill("name: divert, admissions: -50%", "name: credit, uptake: 40%, stay: -30 days"));

        Assert.Equal(
            ["bill,divert,2023,1825,-300,-1500,-1470,30", "bill,credit,2023,730,-30,-120,-90,30"],
            Table(project, "changes").Where(row => row["year"] == "2023").Select(row => row.ToString()));
    }

    [Fact]
    public void Bad_input_exits_with_2_and_no_stack_trace_and_leaves_earlier_results_intact()
    {
        using var project = SteadyPrison.With("");
        var before = Table(project, "population").ConvertAll(row => row.ToString());
        project.Write("stays.csv", SteadyPrison.Stays.Text + "\nz,2019-05-01,2019-04-01,1980-01-01,male,Black,A,600,1");

        var run = Invocation.Of("run", project.Folder);

        Assert.Equal((2, ""), (run.ExitCode, run.Output));
        Assert.Equal(
            "stays.csv:1464:3: 1 row is released before it is admitted (line 1464).\n"
            + "  Correct it, or leave it out with `bad-rows: skip`.\n",
            run.Messages);
        Assert.Equal(before, CsvLine.Read(project["results/population.csv"]).Select(row => row.ToString()));

        project.Write("muster.yaml", SteadyPrison.ProjectFile + "bad-rows: skip");
        Assert.Equal("1464", Assert.Single(Table(project, "skipped-rows"))["line"]);
    }

    private static List<CsvLine> Table(ScratchProject project, string name)
    {
        var run = Invocation.Of("run", project.Folder, "--format", "csv");
        Assert.True(run.ExitCode == 0, run.Messages);
        return CsvLine.Read(project[$"results/{name}.csv"]);
    }
}
