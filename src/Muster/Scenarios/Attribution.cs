namespace Muster;

/// <summary>Divides a scenario's impact among its changes.</summary>
/// <param name="before">The status quo that the changes were made in.</param>
/// <param name="outcome">The outcome of them all.</param>
/// <param name="seed">Picks the orders that are sampled among many changes.</param>
internal sealed class Attribution(StatusQuo before, Outcome outcome, int seed)
{
    private readonly double[] nothing = new double[before.Prison.Timeline.Periods + 1];

    /// <summary>For the baseline, these are the parts of the law already passed.</summary>
    public List<ChangeResult> Of(Scenario scenario, Plan plan)
    {
        if (scenario.Name == ScenarioSettings.Baseline)
        {
            var whole = outcome.Law.Length == 0 ? nothing : before.EffectsOfLaw([Rows.All(outcome.Law.Length)])[0];
            return Parts(outcome.Law, whole, before.EffectsOfLaw, 1);
        }

        // Changes that the comparison also makes are the background, against which the others are measured.
        var comparison = plan.Find(scenario.CompareTo);
        var isShared = Array.ConvertAll(scenario.Changes, change =>
            comparison.Changes.Contains(change) && comparison.Changes.All(scenario.Changes.Contains));
        var shared = Rows.Where(isShared.Length, index => isShared[index]);
        var own = Rows.Where(isShared.Length, index => !isShared[index]);
        var changes = before.Changes.Build(scenario.Changes);
        var background = shared.Length == 0 ? nothing : Effects([shared])[0];
        var parts = Parts(
            outcome.Proposed.Gather(own),
            Beyond(before.Effect(outcome).Population()),
            sets => [.. Effects(sets.Select(set => shared.Concat(own.Gather(set)).Order().ToArray())).Select(Beyond)],
            1 - scenario.Discount.Value);

        // Under another discount, the background itself differs between the two, though it reaches nobody more.
        var lost = comparison.Discount.Value - scenario.Discount.Value;
        var discounted = lost == 0 ? [] : Parts(
            outcome.Proposed.Gather(shared), background, sets => Effects(sets.Select(set => shared.Gather(set))), lost);
        return [.. discounted.Select(part => part with { People = [.. nothing, 0], Days = [.. nothing, 0] }), .. parts];

        double[][] Effects(IEnumerable<int[]> sets) => before.Effects([.. sets.Select(set => changes.Gather(set))]);

        double[] Beyond(double[] effect) => [.. effect.Zip(background, (with, without) => with - without)];
    }

    private List<ChangeResult> Parts(Change[] changes, double[] whole, Func<int[][], double[][]> effectsOf, double kept)
    {
        var (alone, shares) =
            Shapley.Of(changes.Length, Kept(whole), sets => Array.ConvertAll(effectsOf(sets), Kept), seed);
        return
        [
            .. from index in Rows.All(changes.Length)
               let touches = outcome.Touches[changes[index]]
               select new ChangeResult(changes[index].Name, touches.People, touches.Days, alone[index], shares[index])
               {
                   Groups = GroupsOf(changes[index]),
                   Overdue = touches.Overdue,
               },
        ];

        double[] Kept(double[] effect) => Array.ConvertAll(effect, people => kept * people);
    }

    private string[] GroupsOf(Change change) => change.Lever is DriverLever or CaseloadLever
        ? []
        : [.. before.Prison.Groups.Where(
            group => group.Members.Any(change.Reach.Where.MayHold)).Select(group => group.Name)];
}
