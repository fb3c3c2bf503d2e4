using static Muster.Tests.Faults.OneADay;

namespace Muster.Tests.Faults;

/// <summary><c>reclassify</c> takes sentences and ranks as the changes before it have left them.</summary>
public sealed class ReclassifyTests
{
    private const string Down = "where: class = \"a\", reclassify: class = \"b\"";

    private static readonly string Prison =
        WithStays + "report-by: [kind]\ngroups:\n" + Group("all", "{ method: sentence, serve: 50% }");

    /// <summary>Stays fall from 500 days to 400. The 100 days between hold a 29 February, with no admission.</summary>
    [Fact]
    public void It_gives_the_sentences_of_a_law_that_has_passed() =>
        Assert.Equal(-99, Example.Run("reclassify-stale").Impact("down")[^1], 0.01);

    [Theory]
    [InlineData("where: class = \"b\", sentence: +50%", Down, 300)]
    [InlineData(Down, "where: class = \"b\", sentence: +50%", 200)]
    public void It_gives_the_sentences_of_an_earlier_change_but_not_of_a_later(string first, string second, int days)
    {
        var results = Run(
            Prison + Bill(first, second), "kind,class,sentence_days", (500, "x,a,1000"), (200, "y,b,400"));

        Assert.Equal(days, results.Population("bill", "kind", "x")[^1], 0.01);
    }

    [Fact]
    public void Whoever_an_earlier_change_gives_the_longest_sentence_gets_the_longest_of_the_new_class()
    {
        var results = Run(
            Prison + Bill("where: kind = \"x\", sentence: +400 days", Down),
            "kind,class,sentence_days",
            (200, "x,a,400"),
            (300, "y,a,600"),
            (100, "z,b,200"),
            (500, "z,b,1000"));

        Assert.Equal(500, results.Population("bill", "kind", "x")[^1], 0.01);
        Assert.Equal(100, results.Population("bill", "kind", "y")[^1], 0.01);
    }
}
