namespace Muster.Reports.Tests;

/// <summary>Ways in which a few people could be seen although their category is hidden, or is not small.</summary>
public class FewPeopleTests
{
    private const string RunOff = """
        origin: 2024-12-31
        horizon: 2 years
        data: { population: inside.csv }
        report-by: [sex, race]
        cost: { average: 36000 }
        groups: [{ name: held, arrivals: { method: none }, stay: { method: sentence, serve: 100% } }]

        """;

    private const string FreeTheOld = """
        scenarios:
          - name: old
            changes: [{ from: 2025-03-01, applies-to: all, where: sex = "female", release-when: age >= 80 }]

        """;

    [Fact]
    public void The_people_whom_a_change_reaches_do_not_leave_a_hidden_few_as_the_rest()
    {
        using var saved = Run(
            """
            suppress-below: 5
            scenarios:
              - { name: men, changes: [{ from: 2025-01-01, applies-to: current, where: sex = "male", stay: -30 days }] }
            """,
            "male,white,1980,9 years,31",
            "female,white,1980,9 years,4");

        // Anything from 25 to 34 men would be written so.
        Assert.Equal(["30|-30"], saved.Csv("changes").Take(1).Columns("people,mean_days"));
        Assert.DoesNotContain(": 31.", saved.Text, StringComparison.Ordinal);
        Assert.Contains("December 2026: 30.", saved.Text, StringComparison.Ordinal);
    }

    [Fact]
    public void A_bill_that_frees_all_but_a_hidden_few_does_not_count_them()
    {
        using var saved = Run(
            """
            suppress-below: 5
            scenarios:
              - name: men
                changes: [{ from: 2025-01-01, applies-to: all, where: sex = "male", release-when: age >= 18 }]
            """,
            "male,white,1980,9 years,31",
            "female,white,1980,9 years,4");

        Assert.Equal(["-35"], Totals(saved, "impact", "men", "impact").Skip(1).Distinct());
        Assert.Equal(["30"], saved.Csv("changes").Take(1).Columns("people"));
    }

    [Fact]
    public void A_bill_that_moves_two_people_shows_neither_who_they_are_nor_when_they_leave()
    {
        string[] people =
        [
            "male,white,1980,9 years,200", "male,asian,1980,9 years,40", "female,white,1980,9 years,30",
            "female,asian,1980,9 years,9", "female,asian,1945,9 years,1", "female,white,1940,9 years,1",
        ];
        using var whole = Run(FreeTheOld, people);
        using var saved = Run(FreeTheOld + "suppress-below: 5", people);

        Assert.Equal("-2", Totals(whole, "impact", "old", "impact")[^1]);
        Assert.Equal(["", "0"], saved.Csv("impact").Select(row => row["impact"]).Distinct().Order());
        Assert.Equal(["", "0"], saved.Csv("affected").Select(row => row["impact"]).Distinct().Order());
        Assert.Equal(["", "0"], saved.Csv("cost").Select(row => row["cost"]).Distinct().Order());
        Assert.Equal(["281"], Totals(saved, "population", "old", "population").Distinct());
        Assert.Equal(["", "0"], Totals(saved, "population", "old", "releases").Distinct().Order());
        Assert.Contains("would differ by fewer than 5 people", saved.Text, StringComparison.Ordinal);
        Assert.DoesNotMatch(" [-−][12] ", saved.Text);
        Assert.Matches(" [-−]1 ", whole.Text);

        // The baseline says nothing of them, and is shown.
        Assert.Equal(["50"], Of(saved, "population", "baseline", "asian", "population").Distinct());
    }

    [Fact]
    public void One_persons_part_in_a_large_impact_is_hidden_with_another_that_the_bill_reaches()
    {
        using var saved = Run(
            FreeTheOld + "suppress-below: 5",
            "male,other,1980,9 years,10",
            "male,asian,1980,9 years,20",
            "female,asian,1940,9 years,1",
            "female,black,1940,9 years,30",
            "female,white,1940,9 years,40",
            "female,white,1980,9 years,40");

        Assert.Equal(
            ["asian|", "black|", "other|0", "white|-40"],
            saved.Csv("impact").Where(row => row["breakdown"] == "race").TakeLast(4).Columns("category,impact"));
        Assert.Equal("-71", Totals(saved, "impact", "old", "impact")[^1]);
    }

    [Theory]
    [InlineData("suppress-below: 5", "21,,,,,,,,,,,,")]
    [InlineData("round-counts: 5\nsuppress-below: 5", "20,20,20,20,20,20,20,20,20,20,20,20,20")]
    [InlineData("", "21,21,21,21,21,21,20,20,20,20,20,20,20")]
    public void The_month_in_which_one_person_leaves_a_large_category_is_not_shown(string control, string asian)
    {
        using var saved = Run(
            control,
            "male,asian,1980,9 years,20",
            "male,asian,1980,1 year,1",
            "male,white,1980,9 years,90",
            "male,white,1980,1 year,30");

        Assert.Equal(asian, string.Join(',', Of(saved, "population", "baseline", "asian", "population").Take(13)));
    }

    [Fact]
    public void A_group_with_a_constant_count_is_no_cover_and_a_cover_never_comes_back()
    {
        using var saved = new Saved(
            new ScratchProject(
                """
                origin: 2024-12-31
                horizon: 2 years
                suppress-below: 5
                data: { population: inside.csv, counts: remand.csv }
                groups:
                  - { name: remand, level: constant }
                  - name: unit
                    where: sex = "female"
                    arrivals: { method: none }
                    stay: &all { method: sentence, serve: 100% }
                  - { name: sentenced, arrivals: { method: none }, stay: *all }
                """,
                Inside("female,white,1980,1 year,3", "male,white,1980,1 year,100", "male,white,1980,9 years,500"),
                ("remand.csv", "date,group,count\n2024-11-30,remand,140\n2024-12-31,remand,140")),
            Formats.Csv);

        Assert.Equal(["140"], Of(saved, "population", "baseline", "remand", "population").Distinct());
        Assert.Equal([""], Of(saved, "population", "baseline", "unit", "population").Distinct());
        Assert.Equal([""], Of(saved, "population", "baseline", "sentenced", "population").Distinct());
        Assert.Equal(["743", "640"], Totals(saved, "population", "baseline", "population").Distinct());
    }

    [Fact]
    public void A_few_people_who_move_to_a_caseload_show_in_neither_its_count_nor_the_net_cost()
    {
        const string Parole = "caseloads: [{ name: parole, from: [held], count: 0, term: 5 years, cost: 3000 }]\n";
        string[] people =
            ["male,white,1980,7 months,60", "female,white,1980,9 years,30", "female,white,1940,9 years,2"];
        using var whole = Run(FreeTheOld + Parole, people);
        using var saved = Run(FreeTheOld + Parole + "suppress-below: 5", people);

        Assert.Equal("62", Totals(whole, "caseloads", "old", "population")[^1]);
        Assert.Equal("60", Totals(saved, "caseloads", "old", "population")[^1]);
        Assert.Equal(["0"], saved.Csv("net-cost").Select(row => row["cost"]).Distinct());
    }

    /// <summary>Each kind is a sex, a race, a year of birth, a sentence from 2024-06-15 and a count.</summary>
    private static (string, string) Inside(params string[] kinds) => (
        "inside.csv",
        string.Join('\n', kinds.Select(kind => kind.Split(','))
            .Select(kind => $"2024-06-15,{kind[0]},{kind[1]},{kind[2]}-07-15,{kind[3]},{kind[4]}")
            .Prepend("admitted,sex,race,born,sentence,weight")));

    private static Saved Run(string more, params string[] kinds) =>
        new(new ScratchProject(RunOff + more, Inside(kinds)), Formats.Csv | Formats.Html);

    private static List<string> Totals(Saved saved, string table, string scenario, string column) =>
        Of(saved, table, scenario, "all", column);

    private static List<string> Of(Saved saved, string table, string scenario, string category, string column) =>
    [
        .. saved.Csv(table).Where(row => row["scenario"] == scenario && row["category"] == category)
            .Select(row => row[column]),
    ];
}
