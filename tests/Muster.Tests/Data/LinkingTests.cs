using System.IO.Compression;

namespace Muster.Tests;

/// <summary>Files as agencies keep them must give what one file of the same stays gives.</summary>
public sealed class LinkingTests
{
    private static readonly DateOnly Origin = new(2020, 6, 30);
    private static readonly DateOnly First = new(2016, 7, 1);
    private static readonly DateOnly Latest = new(2021, 6, 30);
    private static readonly List<InventedPerson> People = WithReturns(InventedPerson.Many(seed: 5, Latest, count: 900));

    [Theory]
    [InlineData("population: now.csv, admissions: ADMISSIONS, exits: EXITS")]
    [InlineData("population: now.csv, exits: EXITS")]
    [InlineData("population: { file: later.csv, as-of: 2021-06-30 }, admissions: ADMISSIONS, exits: EXITS")]
    [InlineData("population: { file: later.csv, as-of: 2021-06-30 }, exits: EXITS")]
    [InlineData("population: later.csv, exits: EXITS")]
    [InlineData("population: { file: earlier.csv, as-of: 2016-06-30 }, admissions: ADMISSIONS, exits: EXITS")]
    [InlineData(
        "population: [{ file: earlier.csv, as-of: 2016-06-30 }, now.csv, { file: later.csv, as-of: 2021-06-30 }], "
        + "admissions: ADMISSIONS, exits: EXITS")]
    [InlineData("population: [men.csv, women.csv], admissions: ADMISSIONS, exits: [old-exits.csv, new-exits.csv]")]
    [InlineData("stays: [old-stays.csv, new-stays.csv]")]
    [InlineData("stays: stays.csv.gz")]
    public void Linked_files_equal_one_file_of_stays(string data)
    {
        using var project = new ScratchProject(Yaml("stays: stays.csv"), Files());
        var expected = project.Run();
        using (var zipped = new GZipStream(File.Create(project["stays.csv.gz"]), CompressionLevel.Fastest))
            zipped.Write(File.ReadAllBytes(project["stays.csv"]));

        project.Write(
            "muster.yaml",
            Yaml(data.Replace("ADMISSIONS", "{ file: admissions.csv, complete-from: 2016-07-01, as-of: 2021-06-30 }")
                .Replace("EXITS", "{ file: exits.csv, complete-from: 2016-07-01, as-of: 2021-06-30 }")));

        Assert.Equal(People.Where(person => person.IsInside(Origin)).Sum(one => one.Weight), expected.Population()[0]);
        Series.Equal(expected, project.Run());
    }

    [Theory]
    [InlineData("2020-06-30", 0)]
    [InlineData("2020-12-31", 1)]
    public void The_scheduled_release_in_a_later_snapshot_is_hindsight(string asOf, int insideInAYear)
    {
        var results = ScratchProject.Results(
            Small($"population: {{ file: p.csv, as-of: {asOf} }}, exits: {{ file: e.csv, as-of: {asOf} }}"),
            ("p.csv", "id,admitted,scheduled_release\n1,2020-01-01,2021-03-01"),
            ("e.csv", "id,admitted,released\n2,2019-01-01,2019-02-01"));

        Assert.Equal(insideInAYear, results.On("2021-06-30"));
    }

    [Fact]
    public void An_age_in_a_population_file_is_the_age_on_its_date() => Assert.Equal(
        1,
        ScratchProject.Results(
            Small("population: p.csv") + "report-by: [age]\nage-bands: [40, 41]",
            ("p.csv", "admitted,age\n2018-01-01,40")).On("2020-11-30", breakdown: "age", category: "40"));

    [Fact]
    public void Someone_admitted_and_in_no_later_file_is_counted_in_a_warning_and_not_as_inside()
    {
        var results = ScratchProject.Results(
            Small("population: p.csv, admissions: a.csv, exits: e.csv"),
            ("p.csv", "id,admitted\n1,2020-01-01"),
            ("a.csv", "id,admitted\n1,2020-01-01\n2,2020-02-01\n3,2020-03-01"),
            ("e.csv", "id,admitted,released\n3,2020-03-01,2020-04-01"));

        Assert.Equal(1, results.Population()[0]);
        Assert.Contains(
            "a.csv: 1 record has no exit, and no row in the next population file (line 3)", results.Warned());
    }

    [Theory]
    [InlineData("id,admitted,released\n1,2020-01-01,2020-05-01", "e.csv:2:3: 1 row has an exit on or before the date")]
    [InlineData("id,admitted,released\n,2020-01-01,2020-05-01", "e.csv:2:1: 1 row has no id")]
    [InlineData("id,admitted,released\n2,2020-01-01,", "e.csv:2:3: 1 row has no release date")]
    [InlineData("id,admitted,released\n1,2019-01-01,2020-05-01", "1 row has a person inside twice at once")]
    [InlineData(
        "id,admitted,released,sex\n2,2020-01-01,2020-05-01,M\n2,2020-01-01,2020-05-01,F", "e.csv:3:1: 1 row repeats")]
    [InlineData("admitted,released\n2019-01-01,2020-05-01", "no column \"id\"")]
    public void Files_that_contradict_each_other_are_refused(string exits, string message) => Assert.Contains(
        message,
        ScratchProject.Refusal(
            Small("population: p.csv, exits: e.csv"), ("p.csv", "id,admitted\n1,2020-01-01"), ("e.csv", exits)));

    [Fact]
    public void An_earlier_origin_needs_the_exits_in_between() => Assert.Contains(
        "Add the `exits` in between",
        ScratchProject.Refusal(
            Small("population: { file: p.csv, as-of: 2020-12-31 }"), ("p.csv", "id,admitted\n1,2020-01-01")));

    private static string Small(string data) => $$"""
        origin: 2020-06-30
        data: { {{data}} }
        groups: [{ name: all, arrivals: none, stay: { method: fixed, length: 9 years, scheduled: true } }]

        """;

    private static string Yaml(string data) => $$"""
        origin: 2020-06-30
        horizon: 3 years
        data: { {{data}} }
        report-by: [sex, age]
        mortality: us-2014
        groups:
          - name: short
            where: class = "A"
            arrivals: { method: replay, years: 2 }
            stay: { method: observed, by: [sex], years: 3 }
          - name: long
            arrivals: { method: replay, years: 1 }
            stay: { method: sentence, serve: must_serve, adjust: { years: 3, min-exits: 5 }, overdue: release }
        """;

    /// <summary>Some come back on the day of their release, and some stay less than a day just before.</summary>
    private static List<InventedPerson> WithReturns(List<InventedPerson> people) =>
    [
        .. people,
        .. people.Where(person => person.Released is not null && !person.Died).Take(40)
            .Select(person => person with { Admitted = person.Released.Value, Released = null }),
        .. people.TakeLast(40).Select(person => person with { Released = person.Admitted, Died = false }),
    ];

    private static (string, string)[] Files()
    {
        var split = new DateOnly(2019, 1, 1);
        return
        [
            InventedPerson.Stays(People),
            InventedPerson.Stays(People.Where(person => person.Admitted < split), "old-stays.csv"),
            InventedPerson.Stays(People.Where(person => person.Admitted >= split), "new-stays.csv"),
            Open("earlier.csv", person => person.IsInside(First.AddDays(-1))),
            Open("now.csv", person => person.IsInside(Origin)),
            Open("men.csv", person => person.IsInside(Origin) && person.Sex == "male"),
            Open("women.csv", person => person.IsInside(Origin) && person.Sex == "female"),
            Open("later.csv", person => person.IsInside(Latest)),
            Open("admissions.csv", person => person.Admitted >= First),
            InventedPerson.Stays(People.Where(person => person.Released >= First), "exits.csv"),
            InventedPerson.Stays(People.Where(one => one.Released >= First && one.Released < split), "old-exits.csv"),
            InventedPerson.Stays(People.Where(person => person.Released >= split), "new-exits.csv"),
        ];

        static (string, string) Open(string name, Func<InventedPerson, bool> belongs) => InventedPerson.Stays(
            People.Where(belongs).Select(person => person with { Released = null, Died = false }), name);
    }
}
