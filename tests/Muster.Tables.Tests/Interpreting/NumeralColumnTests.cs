namespace Muster.Tables.Tests;

public class NumeralColumnTests
{
    private const double Unreadable = double.NegativeInfinity;

    [Theory]
    [InlineData("0006|85%|1/2|2 1/2|-3|1e3||..", new[] { 6, 0.85, 0.5, 2.5, -3, 1000, double.NaN, double.NaN })]
    [InlineData("1,234|1,234,567.5|$38,000|1,23,456", new[] { 1234, 1234567.5, 38000, 123456 })]
    [InlineData("1.234|2,5|12,5 %|1.000.000|−0,5", new[] { 1234, 2.5, 0.125, 1e6, -0.5 })]
    [InlineData("1 234|1\u202f234\u00a0567|1'234", new double[] { 1234, 1234567, 1234 })]
    [InlineData("1.234|0.125", new[] { 1.234, 0.125 })]
    [InlineData("six|1,2,3|Infinity|1/0|12 34", new[] { Unreadable, Unreadable, Unreadable, Unreadable, Unreadable })]
    public void Numbers_are_read_as_the_column_writes_them(string cells, double[] expected) =>
        Assert.Equal(expected, Read(Given.Column(cells)));

    [Theory]
    [InlineData("12|1.234|25.213")]
    [InlineData("12|1,234")]
    public void A_column_that_reads_either_way_names_the_setting(string cells)
    {
        var refusal = Given.Refusal(() => Read(Given.Column(cells, separator: ';')));
        Assert.Equal(new Place("given", 3, 2), refusal.Place);
        Assert.Contains("`decimal: comma`", refusal.Remedy);
    }

    [Fact]
    public void The_setting_decides()
    {
        Assert.Equal([1234, Unreadable], Read(Given.Column("1.234|1.5", new() { Decimal = DecimalMark.Comma })));
        Assert.Equal([1.234, Unreadable], Read(Given.Column("1.234|1,5", new() { Decimal = DecimalMark.Point })));
    }

    [Fact]
    public void A_comma_separated_file_has_decimal_points() =>
        Assert.Equal([1.234, 25213], Read(Given.Column("1.234|25,213", separator: ',')));

    [Theory]
    [InlineData("1.5|2,5")]
    [InlineData("1.125|1.375|2.125|3.625|2,5")]
    public void A_stray_decimal_comma_does_not_turn_points_into_thousands(string cells) =>
        Assert.Contains("`decimal:", Given.Refusal(() => Read(Given.Column(cells, separator: ','))).Remedy);

    private static double[] Read(Table table) => table.ReadNumbers(table.Require("x"));
}
