namespace Muster.Tables.Tests;

public class StandardFormTests
{
    [Theory]
    [InlineData("30/06/2017||01/02/2020|99/99/9999", "2017-06-30||2020-02-01|")]
    [InlineData("30JUN2017|2020-02-01 10:00", "2017-06-30|2020-02-01")]
    [InlineData("1.234,50|2,5|7|85 %", "1234.50|2.5|7|85%")]
    [InlineData("1,234,567|1/2", "1234567|1/2")]
    public void Plain_dates_and_numbers_are_respelt(string cells, string expected) =>
        Assert.Equal(expected, Respell(Given.Column(cells)));

    [Theory]
    [InlineData("0006|1,5")]
    [InlineData("20170630|20180101")]
    [InlineData("01/02/2020|03/04/2020")]
    [InlineData("30/06/2017|pending")]
    [InlineData("1.2.10|13.1.12")]
    [InlineData("1,234|2,345")]
    [InlineData("140.10|140.1")]
    [InlineData("12E3|99999")]
    [InlineData("May|June")]
    public void Codes_and_doubtful_columns_are_left_alone(string cells) =>
        Assert.Equal(cells, Respell(Given.Column(cells)));

    [Fact]
    public void An_id_keeps_its_points()
    {
        var table = Given.Table("n;Person ID\n1;12.345.678\n");
        Assert.Equal("12.345.678", table.Standardised(table.Require("person_id")).Values[0]);
    }

    [Fact]
    public void A_respelt_number_is_not_respelt_again()
    {
        var table = Given.Column("1,234|2,5", new() { Decimal = DecimalMark.Comma });
        Assert.Equal([1.234, 2.5], table.ReadNumbers(table.Standardised(table.Standardised(table.Require("x")))));
    }

    private static string Respell(Table table) =>
        string.Join('|', table.Standardised(table.Require("x")).Values.Read(cell => cell.ToString()));
}
