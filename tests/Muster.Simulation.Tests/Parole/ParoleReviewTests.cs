using static Muster.Simulation.Tests.Steady;

namespace Muster.Simulation.Tests;

public sealed class ParoleReviewTests
{
    private static readonly ParoleStay Rule = new(Kinds((1_000, 0)), [400], maximums: null, interval: 12, chance: 0.5);

    private static readonly Stay Admitted = new()
    {
        Record = 0,
        Admitted = Origin + 1,
        Weight = 1,
        Length = Length.Life,
        Review = new ParoleReview(Rule, 400),
    };

    [Fact]
    public void The_mean_stay_is_the_tariff_and_an_interval_for_each_expected_refusal() =>
        Assert.Equal(400 + 365.25, Admitted.Review.MeanDays(Admitted, Origin + 1), 2);

    [Fact]
    public void A_stay_divides_at_the_hearing_that_releases()
    {
        var (byTheSecond, later) = Admitted.Divide(800);

        Assert.Equal((0.75, 0.25), (byTheSecond.Weight, later.Weight));
        Assert.Equal(400 + 365.25 / 3, byTheSecond.Review.MeanDays(byTheSecond, Origin + 1), 6);
        Assert.Equal((400, 765), byTheSecond.Lengths);
    }

    [Fact]
    public void The_lanes_of_a_divided_stay_add_up_to_the_whole_under_any_queue()
    {
        var (whole, early, late) = (Heard(Hearings.All), Heard(new(0, 1)), Heard(new(2, Hearings.Endless)));

        Assert.All(
            Rows.All(whole.Length), period => Assert.Equal(whole[period], 0.75 * early[period] + late[period] / 4, 12));
        Assert.InRange(whole[^1], 0.01, 0.25);

        static double[] Heard(Hearings releasing) => Remaining(new Listing(Rule, 2, 6, releasing, null), share: 0.6);
    }

    [Fact]
    public void A_hold_puts_off_the_hearings_that_fall_within_it()
    {
        var remaining = Remaining(new Listing(Rule, 2, 6, Hearings.All, new Hold(5, 20, null)), share: 1);

        Assert.Equal([1, 0.5, 0.5, 0.25, 0.25, 0.125], remaining.Gather([1, 2, 19, 20, 25, 26]));
    }

    [Fact]
    public void An_interval_between_whole_months_keeps_its_mean()
    {
        var remaining = Remaining(new Listing(Rule, 1, 1.1, Hearings.All, null), share: 1);

        Assert.Equal(1 + 1.1, remaining.Sum(), 6);
    }

    private static double[] Remaining(Listing listing, double share)
    {
        var lane = new Lane(listing, Steady.Timeline);
        for (var period = 1; period <= Steady.Timeline.Periods; period++)
            lane.Hear(period, share, Rule.Chance);
        return lane.Remaining;
    }
}
