using System.Text.Json.Nodes;

namespace Muster;

/// <summary>
/// Runs today's data again with the last edition's methods and law, then with today's law, and so finds what each of
/// them changes.
/// </summary>
internal static class Bridges
{
    private static readonly string[] MethodKeys =
        ["groups", "derive", "mortality", "courts", "parole-board", "headline"];

    public static Bridge Between(Edition previous, Projection projection)
    {
        var now = projection.Plan.Settings;
        var (earlier, knowsMethod) = EarlierSettings(previous, projection);
        var withLaw = Rerun(projection, earlier with { Changes = now.Changes, Overlays = now.Overlays });
        var asBefore = Rerun(projection, earlier);
        if (withLaw is null || asBefore is null)
        {
            projection.Findings.Warn(
                now.PreviousEdition!.Place,
                "the last edition's settings cannot be run on today's data, so the bridge does not set apart what the "
                + "law and the methods change.");
            (withLaw, asBefore, knowsMethod) = (projection, projection, false);
        }

        var (whole, lawful, data) =
            (projection.Headline.Population(), withLaw.Headline.Population(), asBefore.Headline.Population());
        var gaps = EditionComparison.Of(previous, new(Against.Edition, "this run", Figures(asBefore))).Totals;
        var hasFlows = gaps[^1].Beds is not null;
        return new Bridge(
        [
            .. from gap in gaps
               let period = projection.Timeline.PeriodOf(gap.Date.DayNumber)
               let start = gaps[0].Date == now.Origin ? gaps[0].People : 0
               select new BridgeStep(
                   gap.Date,
                   gap.Projected,
                   gap.Beds ?? new GapBeds(start, 0, 0, gap.People - start),
                   lawful[period] - data[period],
                   whole[period] - lawful[period]),
        ])
        {
            HasFlows = hasFlows,
            KnowsMethod = knowsMethod,
        };
    }

    /// <summary>Today's settings with the earlier methods and law, as far as the edition tells them.</summary>
    private static (ProjectSettings Settings, bool KnowsMethod) EarlierSettings(Edition previous, Projection projection)
    {
        var now = projection.Plan.Settings;
        var recorded = (JsonObject)SettingsJson.Of(now)!;
        var isSameMethod = MethodKeys.All(key => Agree(previous.Settings[key], recorded[key]));
        if (previous.Written is { } text && new Findings().Try(() => PlanReader.Read(previous.Name, text)) is { } plan)
        {
            var old = plan.Settings;
            var law =
                now with { Changes = Shared(old.Changes, now.Changes), Overlays = Shared(old.Overlays, now.Overlays) };
            return (isSameMethod ? law : law with
            {
                Groups = old.Groups,
                Derive = old.Derive,
                Mortality = old.Mortality,
                Courts = old.Courts,
                ParoleBoard = old.ParoleBoard,
                Headline = old.Headline,
            }, true);
        }

        // Without the project as it was written, only the law that is in both can be run again.
        T[] InBoth<T>(T[] laws, string key) => previous.Settings[key] is JsonArray old
            ? Array.FindAll(laws, law => old.Any(one => Agree(one, SettingsJson.Of(law))))
            : laws;
        var inBoth = now with { Changes = InBoth(now.Changes, "changes"), Overlays = InBoth(now.Overlays, "overlays") };
        return (inBoth, isSameMethod);
    }

    /// <summary>Today's own list where it says the same as the earlier one, so that it need not be run twice.</summary>
    private static T[] Shared<T>(T[] old, T[] now) =>
        JsonNode.DeepEquals(SettingsJson.Of(old), SettingsJson.Of(now)) ? now : old;

    /// <summary>
    /// Whether two records of a setting agree. A later version may record keys that an earlier one lacked.
    /// </summary>
    private static bool Agree(JsonNode? old, JsonNode? now) => (old, now) switch
    {
        (JsonObject was, JsonObject own) => was.All(entry => Agree(entry.Value, own[entry.Key]))
            && own.All(entry => was.ContainsKey(entry.Key) || entry.Value is JsonArray { Count: 0 }),
        (JsonArray was, JsonArray own) =>
            was.Count == own.Count && was.Zip(own).All(pair => Agree(pair.First, pair.Second)),
        _ => $"{old}" == $"{now}",
    };

    /// <summary>Null if today's data cannot be run with those settings.</summary>
    private static Projection? Rerun(Projection projection, ProjectSettings settings)
    {
        var now = projection.Plan.Settings;
        if (settings.Groups == now.Groups && settings.Changes.SequenceEqual(now.Changes)
            && settings.Overlays.SequenceEqual(now.Overlays))
        {
            return projection;
        }

        var plan = projection.Plan.Changed(_ => settings.WithoutBeds() with { Scenarios = [], ReportBy = [] });
        var sources = projection.Sources.Keeping(_ => settings.Groups != now.Groups || settings.Changes != now.Changes);
        return new Findings().Try(() => Projection.Open(plan, sources, projection.Cancellation).WithHeadline());
    }

    private static Headcounts Figures(Projection projection)
    {
        var (ledger, baseline) = (projection.Headline, projection.Baseline);
        var (figures, people) = (new Headcounts(), ledger.Population());
        foreach (var (period, day) in projection.Timeline.Ends.Index())
        {
            var count = new Headcount(people[period], period == 0 ? default : ledger[0][period]);
            figures.Add(Category.Total, Day.ToDate(day), count);
        }

        var vintages = Vintages.Of(baseline.Census.InTotal(), baseline.Outcome.Everyone, [0]);
        figures.Survivors[Category.Total] = new Survivors(
            Day.ToDate(projection.Timeline.Origin),
            Array.ConvertAll(Rows.All(people.Length), period => vintages[0, period].ToArray()));
        return figures;
    }
}
