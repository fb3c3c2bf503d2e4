using static Muster.Simulation.Tests.Steady;

namespace Muster.Simulation.Tests;

public sealed class LinkTests
{
    private static readonly Records One = Kinds((200, 0));
    private static readonly Stock Prison = Steady.Prison(One, new HalfServed(One));

    [Fact]
    public void A_new_link_sees_the_releases_after_the_changes_and_its_people_meet_them_too()
    {
        var system = new JusticeSystem(Prison) { Links = [new HalfReturn()] };

        // The last day is 30 November. Those who return on the first of each month stay for 100 days, or for 40.
        Assert.Equal(100 + (30 + 31 + 30) / 2.0, system.Count(), 6);
        Assert.Equal(40 + 30 / 2.0, system.Count(Prison.Change(new StayLever(new() { AtMost = new(40) }))), 6);
    }

    [Fact]
    public void A_change_that_reaches_nobody_has_exactly_no_effect()
    {
        var (system, census) = (new JusticeSystem(Prison), new Census(Prison, Prison.Layout));
        Change[] law = [Prison.Change(new StayLever(new() { Percent = new(-1.0 / 3) }), uptake: 0.3)];
        var nobody = Prison.Change(new StayLever(new() { Plus = new(5) }), "sentence > 10 years");

        var effect = system.Enact(census, law, [nobody]).Less(system.Enact(census, law, []));

        Assert.Equal([0.0], effect.Population().Distinct());
    }

    /// <summary>Half as many as each month releases are admitted on its first day.</summary>
    private sealed class HalfReturn : ILink
    {
        public IEnumerable<Control> Controls => [];

        public LinkRun Start(LinkedStock prison) => new Running(prison);

        private sealed class Running(LinkedStock prison) : LinkRun
        {
            public override IEnumerable<SystemSeries> Series => [];

            public override IEnumerable<Cohort> Admit(int period)
            {
                var first = Anniversary.Of(Steady.Timeline.MonthOf((period - 1) % 12 + 1).FirstDay.DayNumber);
                return prison.Census.Stock.Admit(
                    [new Intake([new Entrant(0, first, 1)], (period + 11) / 12, prison.Releases("all", period) / 2)]);
            }
        }
    }
}
