namespace Muster.Workbench.Tests.Builder;

public sealed class SliderAmountTests
{
    [Theory]
    [InlineData("-60 days", 30, true, "+30 days")]
    [InlineData("2 years", 1, false, "1 year")]
    [InlineData("5 days a month", 1, false, "1 day a month")]
    [InlineData("-20%", 0, true, "0%")]
    [InlineData("+150 a year", -200, true, "-200")]
    public void A_slider_keeps_the_unit_and_gives_a_change_its_sign(string text, int to, bool change, string written) =>
        Assert.Equal(written, SliderAmount.Of(text).Write(to, change));

    [Theory]
    [InlineData("30% to 70%")]
    [InlineData("2y 6m")]
    [InlineData("life")]
    public void An_amount_that_is_not_one_number_has_no_slider(string text) => Assert.Null(SliderAmount.Of(text));

    [Fact]
    public void A_slider_reaches_a_typed_value_beyond_its_usual_end() =>
        Assert.Equal(2000, SliderAmount.Of("-1500 days").Reach(signed: true, most: 0));
}
