namespace Muster.Cli.Tests;

public sealed class FanCommandTests : CountsCommandTests
{
    /// <summary>Against 840, errors of 0, 5 and −2.5 percent after a year, and twice those after four.</summary>
    private static readonly string[] Editions =
    [
        "origin,date,projected",
        .. from edition in new[] { (Year: 2010, Error: 0.0), (Year: 2011, Error: 0.05), (Year: 2012, Error: -0.025) }
           from years in new[] { 1, 4 }
           select $"{edition.Year}-12-31,{edition.Year + years}-12-31,{840 / (1 + edition.Error * Math.Sqrt(years))}",
        "2020-12-31,2021-12-31,1000",
        "2020-12-31,2029-12-31,1000",
    ];

    [Fact]
    public void The_law_runs_through_the_standard_deviations_and_its_bands_surround_the_latest_edition()
    {
        var call = Succeeds(Fan(Editions));

        var spread = Math.Sqrt((5 * 5 + 2.5 * 2.5 - 2.5 * 2.5 / 3) / 2);
        var rows = RowsOf(call);
        Assert.Equal(
            ["12 3 0.8333 no", "48 3 1.6667 no", "108 0  yes"],
            rows.Select(row => $"{row["months_ahead"]} {row["count"]} {row["bias"]} {row["extrapolated"]}"));
        Assert.Equal(spread / Math.Sqrt(12), rows[0].Number("a"), 1e-4);
        Assert.Equal(0.5, rows[0].Number("b"));
        Assert.Equal(1000 + 1.644854 * 30 * spread, rows[2].Number("upper_90"), 0.001);
        Assert.Equal(1000 - 0.385320 * 10 * spread, rows[0].Number("lower_30"), 0.001);
        Assert.Contains("leave out 2 figures with no actual", call.Messages);
    }

    [Fact]
    public void Its_page_gives_the_bands_and_can_be_written_again_in_Spanish()
    {
        string[] call = [.. Fan(Editions), "--out", Scratch["fan"]];

        var printed = Succeeds(call).Output;
        var english = File.ReadAllText(Scratch["fan/fan.html"]);
        Succeeds([.. call, "--language", "es"]);

        // The spread after nine years is 3 × 3.819%, and 1.645 times that is 188 people.
        Assert.Contains("the 90% range is 812 to 1,188.", english);
        Assert.Contains("<h1>Ranges around the projection to December 2029</h1>", english);
        Assert.Contains("va de 812 a 1.188.", File.ReadAllText(Scratch["fan/fan.html"]));
        Assert.Equal(printed.ReplaceLineEndings(), File.ReadAllText(Scratch["fan/fan.csv"]).ReplaceLineEndings());
    }

    [Fact]
    public void Root_mean_square_error_takes_in_the_bias() => Assert.Equal(
        Math.Sqrt((5 * 5 + 2.5 * 2.5) / 3 / 12), (double)Json([.. Fan(Editions), "--root-mean-square"])["a"], 1e-6);

    [Fact]
    public void A_missing_actual_is_left_out_and_counted()
    {
        var call = Succeeds(Fan([.. Editions, "2009-06-30,2010-06-30,5", "2009-06-30,2013-06-30,5"]));

        Assert.Equal("3", RowsOf(call)[0]["count"]);
        Assert.Contains("no count in the month of 2 figures, left out of the errors (lines 10, 11)", call.Messages);
    }

    [Fact]
    public void Too_few_editions_get_a_message_that_says_how_many_are_needed()
    {
        IsRefused(Fan(Editions[..5]), "at least 3 editions", "2 at 12 months");
        IsRefused([.. Fan(Editions), "--fit-to", "24"], "2 or more distances", "`--fit-to 24`");
    }

    [Fact]
    public void Editions_that_were_all_exactly_right_give_no_band_of_no_width() => IsRefused(
        Fan([Editions[0], .. Editions[1..].Select(line => line[..22] + "840")]), "not all alike");

    [Theory]
    [InlineData("2010-12-31,2011-12-31,850", "different figures for 2011-12 (lines 2, 10)")]
    [InlineData("2013-12-31,2014-12-31,0", "\"projected\" is not a number above 0 (line 10)")]
    [InlineData("2013-12-31,2014-12-31,many", "\"projected\" is not a number above 0 (line 10)")]
    [InlineData(",2014-12-31,800", "\"origin\" is not a date (line 10)")]
    public void A_figure_that_cannot_be_used_is_named_by_its_line(string line, string message) =>
        IsRefused(Fan([.. Editions, line]), message);

    [Theory]
    [InlineData("2010-12-31,2011-12-31,840", "is repeated (lines 2, 10)")]
    [InlineData("2010-12-31,2010-12-31,840", "not dated after their origin's month are left out (line 10)")]
    [InlineData("2010-12-31,2012-12-31,", "no projected figure are left out (line 10)")]
    public void A_row_that_adds_nothing_changes_nothing_but_is_reported(string line, string warning)
    {
        var call = Succeeds(Fan([.. Editions, line]));

        Assert.Contains(warning, call.Messages);
        Assert.Equal(Succeeds(Fan(Editions)).Output, call.Output);
    }

    [Fact]
    public void Files_in_the_wrong_order_are_told_the_columns_that_are_needed()
    {
        var call = Fan(Editions);

        IsRefused(["fan", call[2], call[1]], "no column \"origin\"");
    }

    private string[] Fan(string[] editions) =>
    [
        "fan",
        Scratch.Write("editions.csv", editions),
        Scratch.Write("actuals.csv", ["year,count", .. Enumerable.Range(2010, 11).Select(year => $"{year},840")]),
    ];
}
