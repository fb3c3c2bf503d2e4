using static Muster.Testing.InventedPrison;

namespace Muster.Tests;

public class CheckupTests
{
    private const string Stays = "stays: stays.csv";
    private const string WithCounts = "stays: stays.csv, counts: counts.csv";
    private const string Linked =
        "population: [{ file: old.csv, as-of: 2021-06-30 }, new.csv], admissions: in.csv, exits: out.csv";

    [Fact]
    public void Sound_records_pass_every_test_that_they_allow()
    {
        var checkup = Check(WithCounts, ("stays.csv", File(Everyone)), ("counts.csv", Counts(0)));
        Assert.Empty(checkup.Errors);
        Assert.Empty(checkup.Health.SelectMany(verdict => verdict.Problems));
        Assert.Equal(6, checkup.Health.Count(verdict => verdict.WasTested));
        Assert.Contains("they agree on 3 dates, exactly", checkup.Health.Select(verdict => verdict.Remark));
    }

    [Fact]
    public void Every_column_is_accounted_for()
    {
        var checkup = Check(Stays, ("stays.csv", """
            ID,Name,Born,Admitted,Released,Sentence,Age
            1,Ann,02/01/80,13/02/2023,99999999,2y 6m,"43,5"
            2,Bob,30/01/81,01/03/2023,2023-06-01,LIFE,42
            3,Cy,,02/03/2023,,TBD,x
            """));
        Assert.Equal(
            [
                "3 different values",
                "not used",
                "dates, day first; 1 missing",
                "dates, day first, 2023-02-13 to 2023-03-02",
                "dates, 2023-06-01 to 2023-06-01; 2 missing (1 placeholder)",
                "lengths, 30 months to 30 months; 1 life; 1 not understood: \"TBD\"",
                "numbers with a decimal comma, 42 to 43.5; 1 unreadable",
            ],
            checkup.Files[0].Columns.Select(column => column.Reading));
    }

    [Fact]
    public void All_faults_are_reported_although_the_first_stops_a_run()
    {
        var (first, second) = (Everyone[0], Everyone[1]);
        Person[] people =
        [
            first, first, second, second with { Admitted = second.Admitted.AddDays(3) },
            Everyone[2] with { Offence = "" },
            Everyone[3] with { Due = new DateOnly(2001, 1, 1) },
            .. Everyone[4..].Where(one => one.Admitted is not { Year: 2020, Month: 3 }),
            .. Everyone.Where(one => one.Admitted is { Year: 2022, Month: 1 })
                .SelectMany(one => (Person[])[one with { Id = $"{one.Id}a" }, one with { Id = $"{one.Id}b" }]),
        ];
        var checkup = Check(Stays, "[offence, wing]", ("stays.csv", File(people)));

        Assert.Contains("duplicate of an earlier one (line 3)", Found(checkup, "Duplicates"));
        Assert.Contains("still inside (line 5)", Found(checkup, "Overlapping stays"));
        Assert.Contains("no `offence` (line 6)", Found(checkup, "Missing values"));
        Assert.Contains("no admissions in 2020-03", Found(checkup, "Monthly admissions"));
        Assert.Contains("spike in 2022-01: 93 admissions", Found(checkup, "Monthly admissions"));
        Assert.Contains("released before it is admitted (line 7)", string.Concat(checkup.Errors));
        Assert.Contains("no column \"wing\"", string.Concat(checkup.Errors));
    }

    [Fact]
    public void Records_that_end_before_the_origin_are_noticed() => Assert.Contains(
        "no admissions in 2023-04 to 2023-06",
        Found(
            Check(Stays, ("stays.csv", File(Everyone.Where(one => one.Admitted < new DateOnly(2023, 4, 1))))),
            "Monthly admissions"));

    [Fact]
    public void Records_are_set_against_the_counts_in_total_and_by_category()
    {
        var found =
            Found(Check(WithCounts, ("stays.csv", File(Everyone)), ("counts.csv", Counts(20))), PublishedCounts.Title);
        var inside = InsideOn(Origin).Count();
        Assert.Contains(
            $"on 1 of 3 dates (2023-06-30), most on 2023-06-30: {inside} by the records, {inside + 20} published",
            found);
        Assert.Contains("for sex \"female\"", found);
        Assert.DoesNotContain("for sex \"male\"", found);
    }

    [Fact]
    public void The_counts_of_a_group_without_records_are_not_expected_in_them()
    {
        using var project = new ScratchProject(
            """
            origin: 2023-06-30
            data: { stays: stays.csv, counts: counts.csv }
            groups:
              - { name: remand, level: constant }
              - { name: sentenced, arrivals: replay, stay: observed }
            """,
            ("stays.csv", File(Everyone)),
            ("counts.csv", $"date,status,count\n2023-06,remand,70\n2023-06,sentenced,{InsideOn(Origin).Count()}"));
        var health = Project.Load(project.Folder).Check().Health;
        Assert.Contains("they agree on 1 date, exactly", health.Select(verdict => verdict.Remark));
    }

    [Theory]
    [InlineData(0)]
    [InlineData(4)]
    public void Population_files_are_set_against_the_flows_between_them(int lost)
    {
        var checkup = Check(
            Linked,
            ("old.csv", InsideOn(Earlier).Export("id,admitted", one => [one.Id, one.Admitted])),
            ("new.csv", InsideOn(Origin).Export("id,admitted", one => [one.Id, one.Admitted])),
            ("in.csv", Admissions.Export("id,admitted", one => [one.Id, one.Admitted])),
            ("out.csv", File(Exits.Skip(lost))));
        var verdict = checkup.Health.Single(one => one.Title == "Population against flows");
        Assert.Contains(
            $"{InsideOn(Earlier).Count()} inside + 730 admissions − {Exits.Count() - lost} exits", verdict.Remark);
        Assert.Equal(lost > 0, string.Concat(verdict.Problems).Contains("which is 4 fewer"));
        Assert.Equal(Math.Sign(lost), verdict.Problems.Count);
    }

    [Fact]
    public void A_file_that_cannot_be_read_does_not_hide_the_others()
    {
        var checkup = Check("population: gone.csv, exits: out.csv", ("out.csv", File([.. Exits, Exits.First()])));
        Assert.Contains("there is no file \"gone.csv\"", Assert.Single(checkup.Errors).Message);
        Assert.Contains("duplicate", Found(checkup, "Duplicates"));
    }

    private static string File(IEnumerable<Person> people) => people.Export(
        "id,admitted,released,sex,offence", one => [one.Id, one.Admitted, one.Released, one.Sex, one.Offence]);

    private static string Counts(int extraWomen) => "date,sex,count\n" + string.Join(
        '\n',
        from day in (DateOnly[])[Earlier, Earlier.AddYears(1), Origin]
        from male in (bool[])[true, false]
        let count = InsideOn(day).Count(one => one.IsMale == male) + (day == Origin && !male ? extraWomen : 0)
        select $"{day:O},{(male ? "Men" : "Women")},{count}");

    private static string Found(Checkup checkup, string title) =>
        string.Concat(checkup.Health.Single(verdict => verdict.Title == title).Problems);

    private static Checkup Check(string data, params (string, string)[] files) => Check(data, "[]", files);

    private static Checkup Check(string data, string reportBy, params (string, string)[] files)
    {
        using var project = new ScratchProject(
            $$"""
            origin: 2023-06-30
            horizon: 1 year
            data: { {{data}} }
            report-by: {{reportBy}}
            groups: [{ name: all, arrivals: none, stay: { method: fixed, length: 50 years } }]
            """,
            files);
        return Project.Load(project.Folder).Check();
    }
}
