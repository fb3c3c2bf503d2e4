namespace Muster.Estimation;

/// <summary>Gives each part of a group its stay method, and its rule for the people who are already inside.</summary>
internal static class StayFit
{
    public static (Func<int, StayRule> RuleFor, IReadOnlyList<StayRule> Rules) Of(
        IReadOnlyList<GroupPart> parts, HearingHistory hearings)
    {
        var rules = new StayRule?[parts.Count];
        var partOf = new int[parts.Count == 1 ? 0 : parts[0].Records.Count];
        Func<int, StayRule> ruleFor = parts.Count == 1 ? _ => rules[0]! : record => rules[partOf[record]]!;
        foreach (var (index, part) in parts.Index().Where(one => one.Item.Members.Length > 0))
        {
            var settings = (StaySettings)part.Settings;
            var method = MethodOf(part, hearings);
            rules[index] = new StayRule(method, settings.Scheduled, OverdueRule(part, method, ruleFor), settings.Place)
            {
                Group = part.Group,
                Exception = part.Where,
            };
            if (parts.Count > 1)
                Array.ForEach(part.Members, record => partOf[record] = index);
            if (settings.Scheduled)
                CountUnscheduled(part, settings);
        }

        return (ruleFor, [.. rules.OfType<StayRule>()]);
    }

    private static IStayMethod MethodOf(GroupPart part, HearingHistory hearings) => part.Settings switch
    {
        TurnoverSettings settings => new TurnoverFit(settings).Fit(part),
        _ when part.Records.StandForTotals => throw new InputException(
            part.Settings.Place,
            "this method needs a record of each person, and `data` has only totals.",
            "Use `stay: turnover`. If you know how long people stay, give it a table of `lengths`."),
        RosterStaySettings settings => new RosterStay(part, settings),
        FixedStaySettings settings => new FixedStay(settings.Length),
        LifeStaySettings => new LifeStay(),
        ObservedStaySettings settings => Observed(part, settings),
        SentenceStaySettings settings => new SentenceFit(settings).Fit(part),
        ShareServedSettings settings => new ShareServedFit(settings).Fit(part),
        ParoleSettings settings => new ParoleFit(settings, hearings).Fit(part),
        var other => throw new NotSupportedException($"{other.GetType().Name} needs a case in {nameof(StayFit)}."),
    };

    private static ObservedStay Observed(GroupPart part, ObservedStaySettings settings)
    {
        var window = settings.Watched(part.Records, part.Findings);
        part.NeedReleases(window, settings.MinExits, settings.PlaceOfWindow());
        var days = DayWeights.OfReleases(settings, window, part.Records, part.Peers);
        if (days.Fades)
            part.Fit.Learn(new ReleasesMemory(part.Group, days.Months));
        return new ObservedStay(part.Records, part.Peers, part.Traits(settings.By), days, settings.MinExits);
    }

    private static Overdue OverdueRule(GroupPart part, IStayMethod method, Func<int, StayRule> ruleFor)
    {
        var settings = (StaySettings)part.Settings;
        return settings.Overdue.Release ? new Overdue.Release()
            : settings.Overdue.Further is { } mean ? new Overdue.Further(mean)
            : method is ObservedStay observed ? new LongStayerOverdue(observed)
            : new ObservedOverdue(Learn);

        KaplanMeier Learn()
        {
            var records = part.Records;
            var window = Window.Between(records.Releases.From, records.Origin);
            var room = new List<Stay>();
            var spells = ObservedOverdue.Overruns(
                records, part.Peers, record => ruleFor(record).Longest(records, record, room));
            var releases = spells.Where(spell => spell.Ended && window.Contains(spell.End)).Sum(spell => spell.Weight);
            return releases >= KaplanMeier.EnoughReleases ? new KaplanMeier(spells, window) : throw new InputException(
                settings.PlaceOf(nameof(settings.Overdue)),
                $"some people in \"{part.Group}\" are overdue: inside at the origin although their stay should be "
                + "over. Only "
                + $"{Phrase.Count(releases, "release")} came after the due date, too few to learn how long they "
                + "will stay.",
                "Give the mean of their further stay, such as `overdue: 6 months`, or `overdue: release`.");
        }
    }

    private static void CountUnscheduled(GroupPart part, StaySettings settings)
    {
        var records = part.Records;
        var inside = Array.FindAll(part.Members, records.IsInside);
        var none = records.Weight.SumAt(Array.FindAll(inside, record => records.Scheduled[record] == Day.Missing));
        var past =
            records.Weight.SumAt(Array.FindAll(inside, record => records.Scheduled[record] <= records.Origin)) - none;
        if (none + past > 0)
        {
            part.Findings.Warn(
                settings.PlaceOf(nameof(settings.Scheduled)),
                $"of {Phrase.People(records.Weight.SumAt(inside))} inside in \"{part.Group}\", {Phrase.Number(none)} "
                + "have no "
                + $"`scheduled_release` known at the origin and {Phrase.Number(past)} have one that is past. "
                + "Their stay comes from the method.");
        }
    }
}
