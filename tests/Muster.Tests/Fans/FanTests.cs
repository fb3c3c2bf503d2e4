using Muster.Tables;

namespace Muster.Tests;

public sealed class FanTests
{
    /// <summary>Ministry of Justice, Prison Population Projections 2016–2021, Table A8.</summary>
    [Theory]
    [InlineData(11, new[] { 82_400, 83_500, 84_100, 84_600, 85_100, 85_700, 86_800 })]
    [InlineData(23, new[] { 80_900, 82_300, 83_100, 83_700, 84_400, 85_200, 86_600 })]
    [InlineData(35, new[] { 80_500, 82_100, 83_100, 83_800, 84_600, 85_500, 87_100 })]
    [InlineData(47, new[] { 80_300, 82_100, 83_100, 84_000, 84_900, 85_900, 87_700 })]
    public void The_bulletins_bands_are_reproduced_to_within_100(int monthsAhead, int[] published) => Assert.All(
        published.Zip([0.05, 0.2, 0.35, 0.5, 0.65, 0.8, 0.95]),
        cell => Assert.Equal(
            cell.First, new FanLaw(0.66, 0.364).Quantile(published[3], monthsAhead, cell.Second), 100.0));

    [Fact]
    public void A_band_has_no_width_at_the_origin_and_never_goes_below_nobody()
    {
        Assert.Equal(500, new FanLaw(2, 0).Quantile(500, 0, 0.95));
        Assert.Equal(0, new FanLaw(90, 1).Quantile(500, 12, 0.05));
    }

    [Fact]
    public void The_usual_fit_stops_where_fewer_than_three_editions_reach()
    {
        PastErrors[] errors = [new(1, 9, 0, 2, 2), new(4, 3, 0, 4, 4), new(16, 2, 0, 0.01, 0.01)];
        var findings = new Findings();

        var usual = Fan.Of(errors, null, false, default, findings);

        Assert.Equal((2, 0.5, 4), (Math.Round(usual.Law.A, 9), Math.Round(usual.Law.B, 9), usual.MeasuredTo));
        Assert.Empty(findings.Warnings);
        Assert.Equal(16, Fan.Of(errors, 16, false, default, findings).MeasuredTo);
        Assert.Contains(findings.Warnings, warning => warning.Message.Contains("rests on two editions"));
        Assert.Contains(findings.Warnings, warning => warning.Message.Contains("the fan narrows"));
    }

    [Fact]
    public void Nothing_dated_after_until_reaches_the_fan()
    {
        using var scratch = new Scratch();
        Fan Measure(int lastYear, DateOnly? until)
        {
            var (years, findings) = (Enumerable.Range(2000, lastYear - 1999).ToList(), new Findings());
            var figures = years.SelectMany(_ => new[] { 1, 2 }, (year, ahead) => $"{year},{year + ahead},1000");
            var editions = new InputFile("editions", scratch.Write("editions", ["origin,date,projected", .. figures]));
            var counts = years.Select(year => $"{year},{1000 + Math.Pow(year - 2000, 2)}");
            var actuals = new InputFile("actuals", scratch.Write("actuals", ["year,count", .. counts]));
            return Fan.Measure(
                TableFile.Read(editions, new ReadOptions(), findings),
                CountsTable.Read(actuals, new ReadOptions(), new CountsOptions(), findings),
                null,
                false,
                until,
                findings);
        }

        var (then, cut) = (Measure(2006, null), Measure(2015, new DateOnly(2006, 12, 31)));

        Assert.Equal(then.Errors, cut.Errors);
        Assert.Equal(then.Latest, cut.Latest);
        Assert.NotEqual(then.Law, Measure(2015, null).Law);
    }
}
