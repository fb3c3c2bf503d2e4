using Muster.Reports;

namespace Muster.Workbench.Tests.Components;

public sealed class TypedAmountTests
{
    [Theory]
    [InlineData("-2,000", "-2000")]
    [InlineData("−90 days", "-90 days")]
    [InlineData("– 1 200\u00a0a year", "-1200 a year")]
    [InlineData("1,234,567.5", "1234567.5")]
    [InlineData("30 % to 70 %", "30% to 70%")]
    [InlineData("1,5 years", "1,5 years")]
    [InlineData("0,125", "0,125")]
    public void An_amount_may_be_typed_as_it_is_printed(string typed, string written) =>
        Assert.Equal(written, new TypedAmount(Words.English).Written(typed));

    [Theory]
    [InlineData("-1,5 años", "-1.5 years")]
    [InlineData("5 días al mes", "5 days a month")]
    [InlineData("1 día a la semana", "1 day a week")]
    [InlineData("30% a 70%", "30% to 70%")]
    public void An_amount_is_shown_and_read_in_Spanish(string shown, string written)
    {
        var amounts = new TypedAmount(Words.In(new Language("es")));

        Assert.Equal((shown, written), (amounts.Shown(written), amounts.Written(shown)));
        Assert.Equal(written, amounts.Written(written));
    }

    [Fact]
    public void Spanish_has_points_between_thousands_and_may_lack_its_accents() =>
        Assert.Equal("-2000 days", new TypedAmount(Words.In(new Language("es"))).Written("−2.000 dias"));
}
