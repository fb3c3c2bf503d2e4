namespace Muster.Tables.Tests;

/// <summary>Invented tables of five months, in which Alder always holds 900.</summary>
public class AbsencesTests
{
    [Theory]
    [InlineData("prison", "Birch,200,210,,,", "1100 1110 900 900 900")]
    [InlineData("prison", "Birch,,,,200,210", "900 900 900 1100 1110")]
    [InlineData("prison", "Birch,200,210,,220,230", "1100 1110 ? 1120 1130")]
    [InlineData("prison", "Birch,200,210,220,230,", "1100 1110 1120 1130 ?")]
    [InlineData("prison", "Birch,200,210,220,230,;Cedar,,,,,235", "1100 1110 1120 1130 1135")]
    [InlineData("prison", "Birch,200,210,220,230,;Cedar,50,51,52,53,280", "1150 1161 1172 1183 1180")]
    [InlineData("prison", "Birch,2000,2100,,,", "2900 3000 ? ? ?")]
    [InlineData("state", "Birch,200,210,,,", "1100 1110 ? ? ?")]
    [InlineData("state", "Birch,,,,200,210", "? ? ? 1100 1110")]
    public void A_prison_that_is_not_open_holds_nobody_and_a_missing_count_leaves_no_total(
        string column, string rows, string totals)
    {
        var findings = new Findings();

        var table = Given.Counts(Table(column, rows), null, findings);

        var read = table.Rows.OrderBy(row => row.Date).Select(row => row.Count is { } count ? $"{count}" : "?");
        Assert.Equal(totals, string.Join(' ', read));
        Assert.Contains("\"Birch\"", Assert.Single(findings.Warnings).Message);
    }

    [Theory]
    [InlineData(900, 0.0)]
    [InlineData(1140, null)]
    public void The_total_tells_whether_a_prison_without_its_last_count_has_closed(int total, double? last)
    {
        var text = Table("prison", $"Birch,200,210,220,230,;Total,1100,1110,1120,1130,{total}");

        var table = Given.Counts(text, new() { By = null });

        Assert.Equal(last, table.Rows.SingleOrDefault(row => row is { Key: ["Birch"], Date.Month: 5 })?.Count);
    }

    [Fact]
    public void Small_nationalities_that_come_and_go_are_nobody_in_between_and_no_totals_of_each_other()
    {
        var small = Enumerable.Range(0, 30).Select(at => $"Land {at},{(at % 3 == 0 ? "2,2,2,,2" : "1,1,1,1,")}");
        var findings = new Findings();

        var table = Given.Counts(Table("nationality", string.Join(';', small)), null, findings);

        Assert.Equal([940, 940, 940, 920, 920], table.Rows.Select(row => row.Count));
        Assert.Empty(findings.Warnings);
    }

    /// <summary>A row for each count, from lines that have a label and five counts.</summary>
    private static string Table(string column, string rows) => $"date,{column},count\n" + string.Concat(
        from month in Enumerable.Range(1, 5)
        from cells in $"Alder,900,900,900,900,900;{rows}".Split(';').Select(row => row.Split(','))
        where cells[month].Length > 0
        select $"2020-0{month},{cells[0]},{cells[month]}\n");
}
