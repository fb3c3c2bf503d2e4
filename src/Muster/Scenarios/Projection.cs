using Muster.Backtests;
using Muster.Data;
using Muster.Modelling;
using Muster.Settings;

namespace Muster.Scenarios;

/// <summary>A project at one origin, with its records loaded, ready to run any scenario.</summary>
internal sealed class Projection
{
    private readonly CancellationToken cancellation;
    private World latest;

    public Projection(
        Plan plan, Sources sources, DateOnly origin, int months, CancellationToken cancellation, Rerun? rerun = null)
    {
        (Plan, this.cancellation) = (plan, cancellation);
        Basis = new Basis(plan.Settings, sources, origin, months, rerun);
        Breakdowns = new Breakdowns(Basis, [.. plan.Scenarios.Select(scenario => scenario.Settings).Distinct()]);
        latest = Baseline = new World(Basis, plan.Settings, Breakdowns.Layout, cancellation);
    }

    public Plan Plan { get; }

    public Basis Basis { get; }

    public Breakdowns Breakdowns { get; }

    public World Baseline { get; }

    /// <summary>The count on which every scenario's difference is laid: the baseline's own, or its blend.</summary>
    public Ledger Headline => field ??=
        Plan.Settings.Headline == HeadlineMethod.Blend && Basis.Rerun is null
            ? BlendedHeadline.Of(this, cancellation)
            : Baseline.Ledger;

    /// <summary>
    /// Only the baseline's world and the last other one are kept, so memory does not grow with scenarios.
    /// </summary>
    public World WorldOf(ProjectSettings settings) =>
        settings == Baseline.Settings ? Baseline
        : settings == latest.Settings ? latest
        : latest = Assume(settings);

    /// <summary>A scenario's world, and its changes made in it.</summary>
    public (World World, Reform Reform) Enact(Scenario scenario, bool totalOnly = false)
    {
        var world = WorldOf(scenario.Settings);
        return (world, world.With(world.Changes.Build(scenario.Changes), totalOnly));
    }

    /// <summary>What a scenario adds to the baseline's count.</summary>
    public Ledger Difference(Scenario scenario, World world, Reform reform)
    {
        var difference = new Ledger(Breakdowns.Layout, Basis.Timeline);
        if (world != Baseline)
        {
            difference.Add(world.Ledger);
            difference.Add(Baseline.Ledger, -1);
        }

        difference.Add(reform.Difference, 1 - scenario.Discount.Value);
        return difference;
    }

    /// <summary>A scenario's total population at the origin and each month's end.</summary>
    public double[] Total(Scenario scenario)
    {
        var (world, reform) = Enact(scenario, totalOnly: true);
        var kept = 1 - scenario.Discount.Value;
        var blending = Headline.Population().Zip(Baseline.Ledger.Population(), (shown, model) => shown - model);
        return
        [
            .. world.Ledger.Population().Zip(blending, (model, step) => model + step)
            .Zip(reform.Difference.Population(), (before, effect) => before + kept * effect),
        ];
    }

    /// <summary>A scenario's beds on each date, for each row of the layout that has a capacity.</summary>
    public SortedDictionary<int, double[]> Capacity(Scenario scenario) =>
        On(Breakdowns.Capacity(scenario.Settings), interpolate: false);

    public SortedDictionary<int, double[]> Residents(Scenario scenario) =>
        On(Breakdowns.Residents(scenario.Settings), interpolate: true);

    private World Assume(ProjectSettings settings)
    {
        List<string> names = [.. Plan.Scenarios.Where(one => one.Settings == settings).Select(one => one.Name)];
        Basis.Assuming = names.Count == 0 ? null : Phrase.Some(names, 3);
        try
        {
            return new World(Basis, settings, Breakdowns.Layout, cancellation);
        }
        finally
        {
            Basis.Assuming = null;
        }
    }

    private SortedDictionary<int, double[]> On(FiguresFile? file, bool interpolate) =>
        file?.On(Breakdowns.Layout, Basis.Timeline, interpolate, row => Baseline.Ledger.Population(row).Max() < 1e-6)
        ?? [];
}
