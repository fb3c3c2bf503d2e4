using static Muster.Simulation.Tests.Steady;

namespace Muster.Simulation.Tests;

public sealed class TallyTests
{
    private static readonly Records One = Kinds((100, 0));

    [Theory]
    [InlineData(30, 0)]
    [InlineData(31, 1)]
    public void A_stay_is_counted_on_its_day_of_admission_and_not_on_its_day_of_release(int days, double inJanuary) =>
        Assert.Equal([0, inJanuary, 0], Count(Length.Exactly(days), Origin + 1).Population()[..3]);

    [Fact]
    public void An_uncertain_end_is_shared_among_the_months()
    {
        var people = Count(Length.Spread(DailyCurve.Exponential(100)), Origin + 1).Population();

        Assert.All(
            Enumerable.Range(1, 24),
            period => Assert.Equal(Math.Exp(-(Steady.Timeline.Ends[period] - Origin - 1) / 100.0), people[period], 9));
    }

    [Fact]
    public void A_ledger_added_later_is_the_same_count_so_many_periods_on()
    {
        var (first, later) = (Count(Length.Exactly(70), Origin + 1), Count(Length.Exactly(0), Origin + 1));

        later.Add(first, scale: 2, later: 12);

        Assert.Equal([0, 2, 2, 0], later.Population()[12..16]);
    }

    private static Ledger Count(Length length, int admitted)
    {
        var tally = new Tally(new Layout(One, [], AgeBands.None, []), Steady.Timeline, mortality: null);
        tally.Add(new Stay { Record = 0, Admitted = admitted, Born = new(1990, 0), Weight = 1, Length = length });
        return tally.Close();
    }
}
