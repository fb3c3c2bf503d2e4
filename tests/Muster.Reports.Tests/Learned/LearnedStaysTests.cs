using static Muster.Reports.Tests.PastStays;

namespace Muster.Reports.Tests;

public class LearnedStaysTests
{
    private const string Lengths = "cell,releases,mean_days,p10_days,median_days,p90_days";

    [Fact]
    public void A_cell_with_too_few_releases_says_which_wider_cell_it_borrowed_from()
    {
        using var saved = new Saved(With(
            "{ method: observed, by: [class, kind], years: 1 }",
            "",
            Of(21, "a,x", 10),
            Of(4, "a,y", 60),
            Of(25, "b,x", 30)));
        var rows = saved.Csv("learned-stays");

        // Class a has 21 stays of 10 days and 4 of 60, whose mean is 18. The whole is 21 × 10, 4 × 18 and 25 × 30.
        Assert.Equal($"group,{Lengths}", string.Join(',', rows[0].Headers.Take(7)));
        Assert.Equal(
            ["all|50|20.64|10|30|30|50|", "a/x|21|10|10|10|10|21|", "a/y|25|18|10|10|60|4|a", "b/x|25|30|30|30|30|25|"],
            rows.Columns($"{Lengths},own_releases,borrowed_from"));
        Assert.Equal("2023-01-01/2023-12-31", rows[1]["window"]);
        Assert.Contains("Of 3 cells, 1 had too few people", saved.Text, StringComparison.Ordinal);
        Assert.Contains("held: class a · kind y * 25 18 10 10 60", saved.Text, StringComparison.Ordinal);

        // By 14 days, 21 + 4 × 21/25 of the 50 have left.
        Assert.Equal(
            ["7|0", "14|0.4872", "30|0.9872", "60|1"],
            saved.Csv("learned-distribution").Where(row => row["cell"] == "all").Columns("days,share_released")[1..5]);
    }

    [Fact]
    public void Turnover_gives_the_days_inside_for_each_release_and_the_quantiles_of_a_geometric_law()
    {
        using var saved = new Saved(
            With("{ method: turnover, years: 1 }", "", Of(20, "a,x", 50), Of(20, "a,x", 150)), Formats.Csv);

        // The share who outlast d days is 0.99^d, which falls below 0.9, 0.5 and 0.1 on days 11, 69 and 230.
        Assert.Equal(["all|40|100|11|69|230|turnover"], saved.Csv("learned-stays").Columns($"{Lengths},method"));
    }

    [Fact]
    public void A_roster_of_steady_admissions_implies_the_stay_that_filled_it()
    {
        var inside = Enumerable.Range(0, 200).Select(ago => $"{new DateOnly(2023, 12, 31).AddDays(-ago):O}");
        using var saved = new Saved(
            new ScratchProject(
                """
                origin: 2023-12-31
                horizon: 1 year
                data: { population: roster.csv }
                groups: [{ name: held, arrivals: { method: roster, total: 365 }, stay: roster }]
                """,
                ("roster.csv", string.Join('\n', inside.Prepend("admitted")))),
            Formats.Csv);

        Assert.Equal(
            ["all||200|200|200|200|roster|200"], saved.Csv("learned-stays").Columns($"{Lengths},basis,people"));
        Assert.All(saved.Csv("learned-admissions"), row => Assert.Equal("projected", row["source"]));
    }

    [Fact]
    public void A_roster_takes_its_past_admissions_from_the_flows()
    {
        using var saved = new Saved(
            new ScratchProject(
                """
                origin: 2023-12-31
                horizon: 1 year
                data: { population: roster.csv, flows: flows.csv }
                groups: [{ name: held, arrivals: roster, stay: { method: fixed, length: 100 days } }]
                """,
                ("roster.csv", "admitted\n2023-11-01\n2023-12-01"),
                ("flows.csv", "date,admissions\n2021-12-31,70\n2022-12-31,80\n2023-12-31,90")),
            Formats.Csv);

        Assert.Equal(
            ["2021|all|12|70", "2022|all|12|80", "2023|all|12|90"],
            saved.Csv("learned-admissions").Where(row => row["source"] == "past")
                .Columns("year,category,months,admissions"));
    }

    [Fact]
    public void A_sentences_adjustment_comes_from_the_narrowest_band_with_enough_releases()
    {
        // Preliminary stays of 100, 115 and 50 days, which were served as 90, 130 and 50.
        using var saved = new Saved(With(
            "{ method: sentence, serve: 50%, adjust: { by: [class], years: 1, bands: [15 days, 30 days] } }",
            "",
            Of(20, "a,x", 90, sentence: 200),
            Of(5, "a,x", 130, sentence: 230),
            Of(6, "a,x", 50, sentence: 100)));

        // The five borrow the band from 91 to 120 days, whose mean is (20 × −10 + 5 × 15) / 25. The six have no band.
        Assert.Equal(
            ["a|90|105|20|-10", "a|90|120|25|-5"],
            saved.Csv("learned-adjustments").Columns("cell,over_days,up_to_days,band_releases,adjustment_days"));
        var stays = saved.Csv("learned-stays").Single(row => row["cell"] == "a");
        Assert.Equal((20 * 90 + 5 * 110 + 6 * 50) / 31.0, stays.Number("mean_days"), 4);
        Assert.Equal(["31|50|90|110"], ((CsvLine[])[stays]).Columns("releases,p10_days,median_days,p90_days"));
        Assert.Contains("held: class a 91 to 120 25 -5", saved.Text, StringComparison.Ordinal);
    }

    [Fact]
    public void Shares_served_are_given_for_each_band_of_sentence_in_the_readers_language()
    {
        using var saved = new Saved(With(
            "{ method: share-served, years: 1, bands: [6 months] }",
            "language: es",
            Of(30, "a,x", 40, sentence: 100),
            Of(10, "a,x", 80, sentence: 100),
            Of(20, "a,x", 150, sentence: 200)));

        Assert.Equal(
            ["under 6 months|0.4|0.75", "under 6 months|0.8|0.25", "from 6 months|0.75|1"],
            saved.Csv("learned-shares").Columns("cell,share_served,share_of_people"));
        Assert.Equal(
            ["under 6 months|40|50|40|40|80", "from 6 months|20|150|150|150|150"],
            saved.Csv("learned-stays").Skip(1).Columns(Lengths));
        Assert.Contains(
            "held: pena de menos de 6 meses el 75 % cumple el 40 %; el 25 % cumple el 80 % 50,0 %",
            saved.Text,
            StringComparison.Ordinal);
        Assert.Equal("Estancia media (días)", saved.Sheets()["learned-stays"][2][3]);
    }

    [Fact]
    public void Stays_before_a_parole_board_last_the_tariff_and_a_geometric_number_of_intervals()
    {
        using var saved = new Saved(
            With("{ method: parole, tariff: 400 days, interval: 1 year, chance: 40% }", "", Of(20, "a,x", 999)),
            Formats.Csv);
        var stays = saved.Csv("learned-stays").Single();

        // A mean of 0.6 / 0.4 further hearings. After the second 36% are left, and after the fifth under 10%.
        Assert.Equal(400 + 1.5 * 365.25, stays.Number("mean_days"), 0.01);
        Assert.Equal(["400|765|1861"], ((CsvLine[])[stays]).Columns("p10_days,median_days,p90_days"));
    }

    [Fact]
    public void Admissions_on_file_are_followed_by_the_projected_ones_and_the_origin_divides_its_year()
    {
        using var saved = new Saved(SteadyPrison.With("year-end: June"));

        // Ten are admitted each day. The file shows itself to be whole from its first release, on 2019-10-28.
        Assert.Equal(
            ["2020|past|8|2430", "2021|past|6|1840", "2021|projected|6|1810", "2022|projected|12|3650"],
            saved.Csv("learned-admissions").Where(row => row["breakdown"] == "total")
                .Columns("year,source,months,admissions")[..4]);
        Assert.Contains("2020/21 1,840 1,810", saved.Text, StringComparison.Ordinal);
    }

    [Fact]
    public void Thousands_of_cells_are_all_in_the_file_and_few_are_on_the_page()
    {
        using var saved = new Saved(
            With(
                "{ method: observed, by: [class], years: 1 }",
                "",
                Enumerable.Range(0, 3000).SelectMany(cell => Of(4, $"c{cell},x", 1 + cell % 90))),
            Formats.Csv | Formats.Html);

        Assert.Equal(3001, saved.Csv("learned-stays").Count);
        Assert.InRange(saved.Text.Split("held: ").Length, 10, 30);
        Assert.Contains("All are in learned-stays.csv", saved.Text, StringComparison.Ordinal);
    }

    [Fact]
    public void A_cells_name_stays_text_in_the_file_the_workbook_and_the_page()
    {
        using var saved = new Saved(With(
            "{ method: observed, by: [class], years: 1 }", "", Of(20, "=1+1,x", 10), Of(20, "<i>b</i>,x", 30)));

        Assert.Contains("'=1+1", saved.Csv("learned-stays").Columns("cell"));
        Assert.Contains("=1+1", saved.Sheets()["learned-stays"].Select(row => row[1]));
        Assert.DoesNotContain("<i>", saved.Html, StringComparison.Ordinal);
        Assert.Contains("held: <i>b</i>", saved.Text, StringComparison.Ordinal);
    }
}
