namespace Muster.Tables.Tests;

public class FindingsTests
{
    [Fact]
    public void Errors_are_thrown_together_once_each_in_the_order_of_their_lines()
    {
        var findings = new Findings();
        findings.Error(new Place("a", 9), "late.");
        findings.Try(() => throw new InputException(new Place("a", 2, 3), "early.", "Mend it."));
        findings.Error(new Place("a", 9), "late.");
        Assert.Equal(
            "a:2:3: early.\n  Mend it.\na:9: late.", Assert.Throws<InputException>(findings.StopOnErrors).Message);
    }

    [Fact]
    public void A_long_list_of_lines_is_cut_short() =>
        Assert.Equal("lines 1, 2, 3, 4, 5 and 2 more", Phrase.Lines([7, 6, 5, 4, 3, 2, 1]));
}
