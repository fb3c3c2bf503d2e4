using Muster.Scenarios;

namespace Muster.Backtests;

/// <summary><c>headline: blend</c>. The flows stay the model's, and the step to the blend is an adjustment.</summary>
internal static class BlendedHeadline
{
    public static Ledger Of(Projection projection, CancellationToken cancellation)
    {
        var (basis, outlook) = (projection.Basis, new Outlook(projection));
        var place = basis.Project.PlaceOf(nameof(basis.Project.Headline));
        if (outlook.Counts().Count < Outlook.FewestCounts)
        {
            throw new InputException(
                place,
                $"a blend needs at least {Outlook.FewestCounts} past counts, and the files give "
                + $"{outlook.Counts().Count}.",
                "Add earlier stays, exits or counts, or use `headline: projection`.");
        }

        var earlier = new EarlierOrigins(new Reruns(basis.Project, basis.Sources, cancellation));
        var blend = Blend.Of(outlook, earlier.Before(outlook));
        var ledger = new Ledger(projection.Breakdowns.Layout, basis.Timeline);
        ledger.Add(projection.Baseline.Ledger);
        for (var row = 0; row < ledger.Layout.Categories.Count; row++)
        {
            ledger.AddLevel(
                row, [.. blend.Population(outlook, row).Zip(outlook.Projected(row), (own, model) => own - model)]);
        }

        var weighed = blend.Origins == 0
            ? "weighed equally for want of earlier origins"
            : $"weighed {blend.Weight.Value:0%} to {1 - blend.Weight.Value:0%} by "
                + Phrase.Count(blend.Origins, "earlier origin");
        basis.Learn(
            $"The headline is a blend of the projection and a forecast from the counts, {weighed}, and drawn towards "
            + $"no change. The projection alone ends at {Phrase.Number(Math.Round(outlook.Projected()[^1]))}. "
            + "The difference is in `adjustment`; flows and impacts are the projection's.");
        return ledger;
    }

    /// <summary>An impact is a number of the projection's people, of whom the blend may have fewer.</summary>
    public static void WarnOfNegatives(Projection projection, IEnumerable<ScenarioResult> scenarios)
    {
        var settings = projection.Plan.Settings;
        foreach (var scenario in projection.Headline == projection.Baseline.Ledger ? [] : scenarios)
        {
            var row = Array.Find(projection.Breakdowns.Reported, row => scenario.Population(row).Min() < -0.005);
            if (scenario.Population(row).Min() < -0.005)
            {
                projection.Basis.Findings.Warn(
                    settings.PlaceOf(nameof(settings.Headline)),
                    $"\"{scenario.Name}\" takes away more people than the blend has in "
                    + $"{Phrase.Quote(projection.Breakdowns.Layout.Categories[row].Name)}, which falls below zero.",
                    "Use `headline: projection` for a change as large as this.");
            }
        }
    }
}
