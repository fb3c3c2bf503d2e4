using static Muster.Reports.Tests.PastStays;

namespace Muster.Reports.Tests;

public class LearnedDisclosureTests
{
    private const string Hide = "suppress-below: 5";

    [Theory]
    [InlineData("{ method: observed, by: [class], years: 1, min-exits: 1 }")]
    [InlineData("{ method: turnover, by: [class], years: 1, min-exits: 1 }")]
    [InlineData("{ method: sentence, serve: 50%, adjust: { by: [class], years: 1, min-exits: 1 } }")]
    [InlineData("{ method: share-served, by: [class], years: 1, min-exits: 1 }")]
    public void One_persons_length_of_stay_is_never_published(string method)
    {
        using var saved = new Saved(
            With(method, "", Of(30, "a,x", 50), Of(1, "b,x", 137, sentence: 150)), Formats.Csv | Formats.Html);

        var alone = saved.Csv("learned-stays").Where(row => row["cell"].EndsWith('b'));
        Assert.Equal(["|||"], alone.Columns("mean_days,p10_days,median_days,p90_days"));
        Assert.DoesNotContain(saved.Csv("learned-distribution"), row => row["cell"].EndsWith('b'));
        Assert.DoesNotContain(" 137 ", saved.Text, StringComparison.Ordinal);
        Assert.Contains("rests on fewer than two people", saved.Text, StringComparison.Ordinal);
    }

    [Fact]
    public void A_small_cells_releases_cannot_be_worked_out_from_the_whole_or_from_the_cell_it_borrowed()
    {
        using var saved = new Saved(With(
            "{ method: observed, by: [class, kind], years: 1 }",
            Hide,
            Of(77, "a,x", 10),
            Of(3, "a,y", 60),
            Of(41, "b,x", 30),
            Of(90, "b,y", 30)));

        // The smallest large cell is hidden too, and so is class a's 80, which less 77 would give the 3.
        Assert.Equal(
            ["all|211|211|", "a/x|77|77|77", "a/y|||", "b/x|||", "b/y|90|90|90"],
            saved.Csv("learned-stays").Columns("cell,releases,own_releases,people"));
        Assert.Equal("[c]", saved.Sheets()["learned-stays"].Single(row => row[1] is "a/y")[2]);
        Assert.Contains("class b · kind x – 30", saved.Text, StringComparison.Ordinal);
    }

    [Fact]
    public void A_small_cells_lengths_are_hidden_with_anothers_so_that_the_groups_mean_does_not_give_them()
    {
        using var saved = new Saved(
            With("{ method: turnover, by: [class] }", Hide, Of(40, "a,x", 9), Of(30, "b,x", 20), Of(3, "c,x", 70)),
            Formats.Csv);

        Assert.Equal(["a|9", "b|", "c|"], saved.Csv("learned-stays").Skip(1).Columns("cell,mean_days"));
    }

    [Fact]
    public void A_wide_band_is_hidden_if_a_narrower_one_leaves_a_few_releases_in_it()
    {
        using var saved = new Saved(
            With(
                "{ method: sentence, serve: 50%, adjust: { years: 1, bands: [15 days, 30 days] } }",
                Hide,
                Of(20, "a,x", 90, sentence: 200),
                Of(1, "a,x", 130, sentence: 230)),
            Formats.Csv);

        Assert.Equal(
            ["105|20|-10", "120||"],
            saved.Csv("learned-adjustments").Columns("up_to_days,band_releases,adjustment_days"));
    }

    [Theory]
    [InlineData(30, "0.25|30", "30 25.0%")]
    [InlineData(3, "|", "– –")]
    public void A_rate_is_hidden_if_it_is_calibrated_to_a_few_events(int released, string inFile, string onPage)
    {
        var project = With(
            "{ method: parole, tariff: 400 days, interval: 1 year, outcomes: board.csv, years: 1 }",
            Hide,
            Of(20, "a,x", 999));
        project.Write("board.csv", $"date,hearings,released\n2023-11-30,60,0\n2023-12-31,60,{released}");
        using var saved = new Saved(project, Formats.Csv | Formats.Html);

        Assert.Equal(
            [$"parole-chance|held|{inFile}"], saved.Csv("learned-rates").Columns("kind,group,estimate,events"));
        Assert.Contains($"1 January 2023 to 31 December 2023 {onPage}", saved.Text, StringComparison.Ordinal);
    }

    [Fact]
    public void A_group_with_few_admissions_is_hidden_in_the_past_with_the_next_smallest()
    {
        var project = With("observed", "", Of(40, "a,x", 0), Of(30, "b,x", 0), Of(3, "c,x", 0));
        project.Write("muster.yaml", """
            origin: 2023-12-31
            horizon: 1 year
            data: { stays: { file: stays.csv, complete-from: 2023-01-01 } }
            suppress-below: 5
            groups:
              - { name: a, where: class = "a", arrivals: replay, stay: &day { method: fixed, length: 1 day } }
              - { name: b, where: class = "b", arrivals: replay, stay: *day }
              - { name: c, arrivals: replay, stay: *day }
            """);
        using var saved = new Saved(project, Formats.Csv);

        Assert.Equal(
            ["all|73", "a|40", "b|", "c|"],
            saved.Csv("learned-admissions").Where(row => row["source"] == "past").Columns("category,admissions"));
    }
}
