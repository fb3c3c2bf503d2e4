using Muster.Tables;

namespace Muster.Reports.Tests;

public class WordsTests
{
    [Theory]
    [InlineData(1234567.85, 1, "1,234,567.9", "1.234.567,9")]
    [InlineData(-1234.5, 0, "-1,235", "-1.235")]
    [InlineData(-0.4, 0, "0", "0")]
    [InlineData(double.NaN, 0, "–", "–")]
    public void Numbers_take_the_separators_of_the_language(double value, int decimals, string english, string spanish)
    {
        Assert.Equal(english, Words.English.Number(value, decimals));
        Assert.Equal(spanish, Spanish.Words.Number(value, decimals));
    }

    [Fact]
    public void Halves_round_away_from_zero_whatever_binary_fractions_say()
    {
        Assert.Equal("29%", Words.English.Percent(0.285));
        Assert.Equal("85,400", Words.English.Number(85_350, new Notation { Nearest = 100 }));
        Assert.Equal("+3", Words.English.Signed(2.5));
    }

    [Theory]
    [InlineData(12_345, "$", "$12,300", "$12.300")]
    [InlineData(999_999, "$", "$1 million", "$1 millón")]
    [InlineData(-4_564_000, "€", "-€4.56 million", "-€4,56 millones")]
    [InlineData(2.5e9, "COP", "COP 2.5 billion", "COP 2.500 millones")]
    public void Money_is_given_to_three_figures(double amount, string currency, string english, string spanish)
    {
        Assert.Equal(english, Words.English.Money(amount, currency).Replace('\u00a0', ' '));
        Assert.Equal(spanish, Spanish.Words.Money(amount, currency).Replace('\u00a0', ' '));
    }

    [Fact]
    public void Dates_lengths_and_lists_are_in_the_language()
    {
        Assert.Equal("30 June 2024", Words.English.Date(new(2024, 6, 30)));
        Assert.Equal("30 de junio de 2024", Spanish.Words.Date(new(2024, 6, 30)));
        Assert.Equal("14 dic 2024", Spanish.Words.ShortDate(new(2024, 12, 14)));
        Assert.Equal("18 meses", Spanish.Words.Length(new Duration(1.5 * 365.25)));
        Assert.Equal("muertes, salidas e ingresos", Spanish.Words.List(["muertes", "salidas", "ingresos"]));
    }
}
