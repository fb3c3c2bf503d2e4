namespace Muster;

/// <summary>
/// The first step of disclosure control. It gives results of the same shape whose counts are rounded and whose totals
/// show no few people, so that every cost, rate and sentence that is worked out from them is safe too. The second step
/// hides categories.
/// </summary>
internal static class Screening
{
    /// <summary>The very same results, if the project asks for no control or they have had it.</summary>
    public static Results Screened(this Results whole)
    {
        var rules = DisclosureRules.Of(whole.Settings);
        if (!rules.IsOn || whole.Whole != whole)
            return whole;

        List<ScenarioResult> scenarios = [.. whole.All.Select(new ScreenedScenarios(whole, rules).Of)];
        return new Results(whole.Settings, whole.Layout, whole.Timeline, scenarios)
        {
            Whole = whole,
            Reported = whole.Reported,
            Seed = whole.Seed,
            Inputs = whole.Inputs,
            Cautions = whole.Cautions,
            Skipped = whole.Skipped,
            Facts = [.. whole.Facts.Select(fact => fact.Rounded(rules)).OfType<Fact>()],
            History = whole.History is { } past ? Rounded(past, rules) : null,
            Sensitivity = [.. whole.Sensitivity.Select(
                one => one with { EffectDown = rules.Round(one.EffectDown), EffectUp = rules.Round(one.EffectUp) })],
            Accounts = [.. Accounts(whole, ScenarioResult.LeadOf(scenarios), rules)],
            Bridge = whole.Bridge?.Rounded(rules),

            // Another edition hid other categories than this one does.
            AgainstPrevious = (rules.Threshold > 0 && whole.AgainstPrevious is { } editions
                ? editions with { Gaps = editions.Totals }
                : whole.AgainstPrevious)?.Rounded(rules),
        };
    }

    /// <summary>An account of the projection must end on the published figure, which it would else give away.</summary>
    private static IEnumerable<Account> Accounts(Results whole, ScenarioResult lead, DisclosureRules rules)
    {
        foreach (var account in whole.Accounts)
        {
            var period = whole.Dates.ToList().IndexOf(account.To);
            var isOfLead = account.IsProjected && period >= 0;
            if (isOfLead && lead.Withheld[period])
                continue;
            var end = isOfLead && !whole.Timeline.Averages ? lead.Population()[period] : rules.Round(account.Total.End);
            yield return account with { Rows = [account.Total.Rounded(end, rules)] };
        }
    }

    private static Headcounts Rounded(Headcounts past, DisclosureRules rules)
    {
        if (rules.Base == 0)
            return past;
        var rounded = new Headcounts();
        foreach (var category in past.Categories)
        {
            foreach (var (date, (people, admissions, exits)) in past[category])
                rounded.Add(category, date, new(rules.Round(people), rules.Round(admissions), rules.Round(exits)));
        }

        return rounded;
    }
}
