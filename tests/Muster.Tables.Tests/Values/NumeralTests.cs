namespace Muster.Tables.Tests;

public class NumeralTests
{
    [Theory]
    [InlineData("0.5", 0.5)]
    [InlineData("-80%", -0.8)]
    [InlineData("3/4", 0.75)]
    [InlineData("0006", 6)]
    public void Decimals_percentages_and_fractions_are_read(string text, double expected)
    {
        Assert.True(Numeral.TryParse(text, out var value));
        Assert.Equal(expected, value);
    }

    [Theory]
    [InlineData("")]
    [InlineData("%")]
    [InlineData("1,5")]
    [InlineData("1/0")]
    [InlineData("1/Infinity")]
    [InlineData("NaN")]
    [InlineData("1e999")]
    public void Only_finite_numbers_in_standard_form_are_read(string text) =>
        Assert.False(Numeral.TryParse(text, out _));

    [Theory]
    [InlineData(1234567.0, "1234567")]
    [InlineData(0.03125, "0.0313")]
    [InlineData(0.031249999999, "0.0313")]
    [InlineData(-0.00001, "0")]
    public void Numbers_are_written_with_up_to_four_decimals(double value, string text) =>
        Assert.Equal(text, Numeral.Text(value));
}
