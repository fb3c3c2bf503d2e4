using static Muster.Simulation.Tests.Steady;

namespace Muster.Simulation.Tests;

public sealed class CreditTests
{
    [Theory]
    [InlineData(730, 0)]
    [InlineData(900, 50)]
    public void Credit_that_was_more_than_the_stay_absorbs_a_longer_sentence_first(double minimum, double stay)
    {
        var prison = Serving(365, credit: 400);

        Assert.Equal(stay, prison.Count(prison.Change(new SentenceLever(new() { AtLeast = new(minimum) }))), 6);
    }

    [Fact]
    public void A_later_condition_sees_the_credit_as_it_has_moved()
    {
        var prison = Serving(600, credit: 100);
        var halved = prison.Change(new CreditLever(_ => [0.5], _ => true));
        var release = prison.Change(new ReleaseLever(prison.Where("served_with_credit >= 200 days")));

        Assert.Equal((250, 150), (Math.Round(prison.Count(halved), 6), Math.Round(prison.Count(halved, release), 6)));
    }

    private static Stock Serving(double sentence, double credit)
    {
        var records = Kinds((sentence, credit));
        return Prison(records, new HalfServed(records));
    }
}
