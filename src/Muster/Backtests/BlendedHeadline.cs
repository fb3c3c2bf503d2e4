namespace Muster;

/// <summary><c>headline: blend</c>. The flows stay the model's, and the step to the blend is an adjustment.</summary>
internal static class BlendedHeadline
{
    /// <summary>The projection, with its headline moved to the blend if the project asks for that.</summary>
    public static Projection WithHeadline(this Projection projection, EarlierOrigins? earlier = null)
    {
        var settings = projection.Plan.Settings;
        if (settings.Headline != HeadlineMethod.Blend)
            return projection;
        var (outlook, place) = (new OriginForecasts(projection), settings.PlaceOf(nameof(settings.Headline)));
        if (outlook.Counts().Count < OriginForecasts.FewestCounts)
        {
            throw new InputException(
                place,
                $"a blend needs at least {OriginForecasts.FewestCounts} past counts, and the files give "
                + $"{outlook.Counts().Count}.",
                "Add earlier stays, exits or counts, or use `headline: projection`.");
        }

        var blend = Blend.Of(outlook, (earlier ?? EarlierOrigins.Of(projection)).Before(outlook));
        var ledger = new Ledger(projection.Breakdowns.Layout, projection.Timeline);
        ledger.Add(projection.Baseline.Ledger);
        for (var row = 0; row < ledger.Layout.Categories.Count; row++)
        {
            ledger.AddLevel(
                row, [.. blend.Population(outlook, row).Zip(outlook.Projected(row), (own, model) => own - model)]);
        }

        projection.Learn(new BlendWeight(blend.Weight, blend.Origins, outlook.Projected()[^1]));
        projection.Headline = ledger;
        return projection;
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
                projection.Findings.Warn(
                    settings.PlaceOf(nameof(settings.Headline)),
                    $"\"{scenario.Name}\" takes away more people than the blend has in "
                    + $"{Phrase.Quote(projection.Breakdowns.Layout.Categories[row].Name)}, which falls below zero.",
                    "Use `headline: projection` for a change as large as this.");
            }
        }
    }
}
