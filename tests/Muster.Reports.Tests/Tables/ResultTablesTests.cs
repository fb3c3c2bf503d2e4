using System.Text;

namespace Muster.Reports.Tests;

public class ResultTablesTests
{
    private const string Fan = "capacity: 3000\nuncertainty: { method: fan, a: 2, b: 0 }\n";

    [Fact]
    public void Each_file_starts_with_its_promised_columns()
    {
        using var saved = new Saved(SteadyPrison.With(Fan + SteadyPrison.Bill("stay: -30 days")), Formats.Csv);
        (string, string)[] promised =
        [
            ("population",
                "scenario,date,breakdown,category,population,admissions,releases,deaths,transfers,adjustment"),
            ("impact", "scenario,date,breakdown,category,impact"),
            ("annual", "scenario,year,breakdown,category,months,end,average,peak,admissions,releases"),
            ("cost", "scenario,year,breakdown,category,months,bed_years,cost"),
            ("capacity", "scenario,date,breakdown,category,capacity,occupancy,shortfall,chance_over"),
            ("changes", "scenario,change,year,people,mean_days,impact_alone,impact_share"),
            ("intervals", "scenario,date,breakdown,category,measure,probability,value"),
        ];

        Assert.All(promised, file => Assert.StartsWith(
            file.Item2, string.Join(',', saved.Csv(file.Item1)[0].Headers), StringComparison.Ordinal));
    }

    [Fact]
    public void Quantiles_and_the_chance_of_overcrowding_are_those_of_the_error_law()
    {
        using var saved = new Saved(SteadyPrison.With(Fan + SteadyPrison.Bill("stay: -30 days")), Formats.Csv);
        static bool IsTotal(CsvLine row, string scenario, string date) =>
            (row["scenario"], row["date"], row["breakdown"]) == (scenario, date, "total");

        // A normal error of 2% of 3,000 people has its 5% and 95% points 1.6449 × 60 away.
        var quantiles = saved.Csv("intervals").Where(row => IsTotal(row, "baseline", "2022-12-31")).ToList();
        Assert.Equal(
            "0.025 0.05 0.2 0.35 0.5 0.65 0.8 0.95 0.975",
            string.Join(' ', quantiles.Select(row => row["probability"])));
        Assert.Equal(2901.3, quantiles[1].Number("value"), 0.5);
        Assert.Equal(3098.7, quantiles[7].Number("value"), 0.5);
        var bill =
            saved.Csv("intervals").Single(row => IsTotal(row, "bill", "2022-12-31") && row["probability"] == "0.5");
        Assert.Equal(2700, bill.Number("value"), 0.5);
        Assert.Equal(
            0.5, saved.Csv("capacity").Single(row => IsTotal(row, "baseline", "2021-01-31"))
                .Number("chance_over"), 0.01);
    }

    [Theory]
    [InlineData("=1+1", "'=1+1")]
    [InlineData("@SUM(A1)", "'@SUM(A1)")]
    [InlineData("-2+3", "'-2+3")]
    [InlineData("+cmd|x", "'+cmd|x")]
    [InlineData("-3%", "-3%")]
    [InlineData("a,\"b\"\nc", "\"a,\"\"b\"\"\nc\"")]
    public void Text_stays_text_in_a_spreadsheet_that_opens_the_file(string text, string written) =>
        Assert.Equal($"x\n{written}\n", Csv(rows => rows.Text(text).End()));

    [Theory]
    [InlineData(1234.56785, "1234.5679")]
    [InlineData(-0.00004, "0")]
    [InlineData(-0.05, "-0.05")]
    [InlineData(2e12, "2000000000000")]
    [InlineData(double.NaN, "")]
    public void Numbers_have_up_to_four_decimals_and_no_exponent(double value, string written) =>
        Assert.Equal($"x\n{written}\n", Csv(rows => rows.Number(value).End()));

    private static string Csv(Action<IRows> write)
    {
        using var stream = new MemoryStream();
        CsvRowWriter.Write(new ResultTable("table", "A table", "x", write), stream);
        return Encoding.UTF8.GetString(stream.ToArray());
    }
}
