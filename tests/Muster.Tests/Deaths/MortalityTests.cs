namespace Muster.Tests;

public sealed class MortalityTests
{
    private const string Lifer = "admitted,released,born,sex,race\n2010-01-01,,1960-07-01,";

    [Theory]
    [InlineData("male,Black", "black")]
    [InlineData("female,White", "white")]
    [InlineData("male,Hispanic", "all")]
    public void The_US_table_gives_a_race_its_own_rate_or_else_that_of_all(string person, string race)
    {
        var qx = CsvLine.Read(Repository.Path("src/Muster.Projects/Records/us-2014.csv"))
            .Single(row => (row["age"], row["sex"], row["race"]) == ("60", person.Split(',')[0], race)).Number("qx");

        var results = Run("{ table: us-2014, ratio: 70% }", Lifer + person);

        Assert.Equal(Math.Pow(1 - 0.7 * qx, 365 / 365.25), results.On("2021-06-30"), 10);
    }

    [Fact]
    public void The_ratio_may_differ_by_sex_and_race()
    {
        var results = Run(
            "{ table: flat.csv, ratio: 50%, except: [{ where: sex = \"female\" and race = \"Black\", ratio: 200% }] }",
            Lifer + "male,Black\n2010-01-01,,1960-07-01,female,Black");

        Assert.Equal(Math.Pow(0.95, 4), results.On("2024-06-30", breakdown: "sex", category: "male"), 10);
        Assert.Equal(Math.Pow(0.8, 4), results.On("2024-06-30", breakdown: "sex", category: "female"), 10);
    }

    [Fact]
    public void At_the_cut_off_everyone_dies_on_reaching_their_life_expectancy()
    {
        // A constant qx of 0.1 leaves -1 / ln 0.9 = 9.49 years at any age, which is in December 2029.
        var results = Run("{ table: flat.csv, method: life-expectancy }", Lifer + "male,Black");

        Assert.Equal((1, 0), (results.On("2029-11-30"), results.On("2029-12-31")));
        Assert.Equal(1, results.All[0].Flows().Sum(flows => flows.Deaths));
    }

    [Fact]
    public void A_calibrated_ratio_expects_as_many_deaths_as_the_records_show()
    {
        // 980 people for all 366 days of the last year, and 20 who died on its 184th.
        var results = Run(
            "{ table: flat.csv, calibrate: { years: 1 } }",
            """
            admitted,released,release_reason,born,sex,weight
            2010-01-01,,,1960-07-01,male,980
            2010-01-01,2019-12-31,Died,1960-07-01,male,20
            """);

        Assert.Equal(980 * Math.Pow(1 - 20.0 / (980 * 366 + 20 * 184), 365), results.On("2021-06-30"), 6);
    }

    [Theory]
    [InlineData("age,qx\n20,0.01\n25,0.02", "own.csv:3:1: age 25 follows age 20")]
    [InlineData("age,qx\n20,12", "own.csv:2:2: qx is the chance of dying within the year")]
    [InlineData("age,sex,qx\n20,female,0.01", "the life table has no rates for sex male")]
    public void A_life_table_that_cannot_be_used_is_refused(string table, string message) => Assert.Contains(
        message, ScratchProject.Refusal(Yaml("own.csv"), ("stays.csv", Lifer + "male,Black"), ("own.csv", table)));

    private static string Yaml(string mortality) => $$"""
        origin: 2020-06-30
        data: { stays: stays.csv }
        report-by: [sex]
        mortality: {{mortality}}
        groups: [{ name: life, arrivals: none, stay: life }]
        """;

    private static Results Run(string mortality, string stays) => ScratchProject.Results(
        Yaml(mortality),
        ("stays.csv", stays),
        ("flat.csv", "age,qx\n" + string.Join('\n', Enumerable.Range(0, 101).Select(age => $"{age},0.1"))));
}
