namespace Muster.Tables.Tests;

public class SpellingTests
{
    private static readonly string[] Choices = ["burglary", "robbery", "sentence_years"];

    [Theory]
    [InlineData("burglery", "burglary")]
    [InlineData("ROBEBRY", "robbery")]
    [InlineData("sentence", "sentence_years")]
    [InlineData("arson", null)]
    public void Only_a_likely_slip_is_corrected(string typed, string? meant) =>
        Assert.Equal(meant, Spelling.Nearest(typed, Choices));

    [Fact]
    public void Without_a_likely_slip_the_choices_are_listed() =>
        Assert.Equal("Choose from: burglary, robbery, sentence_years.", Spelling.Suggest("arson", Choices));
}
