using static Muster.Simulation.Tests.Steady;

namespace Muster.Simulation.Tests;

public sealed class ManyChangesTests
{
    private static readonly Records Three = Kinds((800, 0), (400, 0), (200, 0));
    private static readonly Stock Prison = Steady.Prison(Three, new HalfServed(Three));

    [Fact]
    public void Sets_that_start_alike_share_a_node()
    {
        Change a = Cut(1), b = Cut(2), c = Cut(3);

        var tree = ChangeTree.Of([[a, b], [a, c], [a]]);

        Assert.Equal([[a], [b], [c]], tree.Nodes.Select(node => node.Changes));
        Assert.Equal([[2], [0], [1]], tree.Nodes.Select(node => node.Ends));
    }

    [Fact]
    public void Every_subset_counted_together_has_the_effect_that_its_lengths_add_up_to()
    {
        Change[] changes =
        [
            Cut(20, "kind = \"a\""),
            Prison.Change(new StayLever(new() { Percent = new(-0.5) }), "kind != \"c\""),
            Prison.Change(new AdmissionsLever.ByShare(new(-0.25)), "kind = \"c\""),
            Cut(10, uptake: 0.5),
        ];
        var sets = Array.ConvertAll(Rows.All(16), bits => changes.Gather(Rows.Where(4, at => (bits >> at & 1) == 1)));

        var outcomes = new JusticeSystem(Prison).Enact(new Census(Prison, Prison.Layout), [], sets, _ => false)
            .ToList();

        Assert.Equal(16, outcomes.Count);
        Assert.All(outcomes, one =>
        {
            double Has(int change) => one.Set >> change & 1;
            var (halved, last) = (1 - Has(1) / 2, 5 * Has(3));
            var people = (400 - 20 * Has(0)) * halved - last + 200 * halved - last + (100 - last) * (1 - Has(2) / 4);
            Assert.Equal(people - 700, one.Outcome.Less(null).Population()[^1], 6);
        });
    }

    [Fact]
    public void Twenty_changes_that_each_reach_half_leave_only_as_many_ways_as_there_are_lengths()
    {
        var changes = Array.ConvertAll(Rows.All(20), _ => Cut(1, uptake: 0.5));
        List<Stay> stays = [Prison.Person(0, 1) with { Admitted = Origin + 1, Length = Length.Exactly(400) }];

        var ways = Assert.Single(Ways.Through(stays, changes, new Moves(Prison.Context), [], began: 1));

        Assert.Equal(Enumerable.Range(380, 21), ways.Select(way => way.Length.Shortest).Order());
        Assert.Equal(184_756 / Math.Pow(2, 20), ways.Single(way => way.Length.Shortest == 390).Weight, 12);
    }

    [Fact]
    public void A_long_list_goes_on_in_parts_without_dividing_or_losing_anyone()
    {
        var changes = Array.ConvertAll(Rows.All(8), power => Cut(1 << power, uptake: 0.5));
        var stays = Rows.All(100).Select(person =>
            Prison.Person(0, 1) with { Person = person, Admitted = Origin + 1, Length = Length.Exactly(400) }).ToList();

        var parts = Ways.Through(stays, changes, new Moves(Prison.Context), [], began: 100).ToList();

        Assert.True(parts.Count > 1);
        Assert.Equal(100, parts.Sum(part => part.DistinctBy(stay => stay.Person).Count()));
        Assert.Equal(100 * (400 - 255 / 2.0), parts.Sum(part => part.Sum(way => way.Weight * way.Length.Shortest)), 6);
    }

    [Fact]
    public void Ways_that_cannot_be_merged_are_refused_before_they_fill_the_memory()
    {
        var changes = Array.ConvertAll(Rows.All(20), index =>
            Prison.Change(new SentenceLever(new() { Percent = new(-1 / (index + 30.1)) }), uptake: 0.5));

        Assert.Contains("too many to count", Assert.Throws<InputException>(() => Prison.Count(changes)).Message);
    }

    [Fact]
    public void Only_the_dividing_changes_that_reach_one_person_count_towards_the_limit()
    {
        var (forA, forB) = (Cuts("kind = \"a\""), Cuts("kind = \"b\""));

        Assert.Equal(700 - 24, Prison.Count([.. forA, .. forB]), 6);
        Assert.Contains(
            "more than 24", Assert.Throws<InputException>(() => Prison.Count([.. forA, Cut(1, uptake: 0.5)])).Message);

        static Change[] Cuts(string where) => Array.ConvertAll(Rows.All(24), _ => Cut(1, where, uptake: 0.5));
    }

    private static Change Cut(int days, string where = null, double uptake = 1) =>
        Prison.Change(new StayLever(new() { Plus = new(-days) }), where, uptake);
}
