namespace Muster.Estimation;

/// <summary>Gives each group of records its arrivals and its stays.</summary>
/// <param name="fit">The evidence and the settings.</param>
/// <param name="hearings">The baseline's past parole hearings.</param>
/// <param name="mortality">Who dies; null if nobody does.</param>
/// <param name="courts">The courts; null if the project has none.</param>
/// <param name="baseline">The baseline's estimates; null while they are being fitted.</param>
internal sealed class GroupFit(
    Estimator fit, HearingHistory hearings, Mortality? mortality, CourtFit? courts, Estimates? baseline)
{
    private const string OtherMethod = "An `except` entry can give such records another method.";

    public List<Group> All()
    {
        var fitted = fit.Groups.Select(Of).ToList();
        fit.Findings.StopOnErrors();
        List<Group> groups = [.. fitted.OfType<Group>()];

        // Every scenario starts from the same people, so only the baseline may leave any out.
        var bad = new BadRows(baseline is null ? fit.Project.BadRows : BadRowRule.Stop, fit.Findings);
        var lacking = groups.SelectMany(Lacking).ToList();
        foreach (var same in lacking.GroupBy(one => one.Lack, one => one.Record))
            bad.Have(same.Select(fit.Records.PlaceOf), same.Key, OtherMethod);
        fit.Findings.StopOnErrors();
        if (lacking.Count == 0)
            return groups;
        fit.Evidence = fit.Evidence.Without(lacking.Select(one => one.Record)).Listing(bad);
        return All();
    }

    private Group? Of(GroupSettings group, int index)
    {
        var (name, members) = (group.Name.Text, fit.Members[index]);
        if (members.Length == 0
            && group.Arrivals is not (null or NoArrivalsSettings or ReplaySettings or AutoArrivalsSettings))
        {
            fit.Findings.Error(
                group.Place,
                $"no record joins the group \"{name}\", so there is nobody to model its arrivals on.",
                "Give it records, or a `level`.");
        }

        int[] everyone = fit.Evidence.Returners.In(name) is [_, ..] revoked ? [.. members, .. revoked] : members;
        if (everyone.Length == 0 || group is not { Stay: { } stay, Arrivals: { } arriving })
            return null;

        var (was, settings) = (baseline?.Groups.FirstOrDefault(one => one.Name == name), baseline?.Settings);
        var (ruleFor, rules) = was is not null && settings!.Groups[index].Stay == stay
            ? (was.RuleFor, was.Rules)
            : fit.Findings.Try(() => StayFit.Of(GroupPart.Divide(fit, name, everyone, stay, stay.Except), hearings));
        if (rules is null && arriving.Except.Select(other => other.Settings).Append(arriving)
            .Any(method => method is RecallSettings or AutoArrivalsSettings or RosterArrivalsSettings))
        {
            return null;
        }

        var isSame = was is not null && !was.Arrivals.OfType<Recalls>().Any()
            && (settings!.Groups[index].Arrivals, settings.Courts) == (arriving, fit.Project.Courts)
            && (was.RuleFor == ruleFor || !was.Arrivals.OfType<RosterArrivals>().Any());
        var admitted = fit.Records.StandForTotals ? members.Keeping(fit.Records.IsAdmission) : members;
        var arrivals = isSame ? was!.Arrivals
            : fit.Evidence.KnowsArrivals ? [new KnownArrivals(fit.Records, members)]
            : fit.Findings.Try(() => GroupPart.Divide(fit, name, admitted, arriving, arriving.Except)
                .Select(part => Arrivals(part, ruleFor, was)).ToList());
        return arrivals is null || rules is null
            ? null
            : new Group(name, everyone, arrivals, ruleFor) { Rules = rules };
    }

    private IArrivals Arrivals(GroupPart part, Func<int, StayRule> ruleFor, Group? was) => part.Settings switch
    {
        NoArrivalsSettings => new NoArrivals(),
        ReplaySettings settings => new Replay(part.Records, part.Members, part.Recent(), settings.Growth),
        AutoArrivalsSettings settings => AutoArrivalsFit.Fit(part, settings, ruleFor),
        RosterArrivalsSettings settings when part.Records.StandForTotals => throw new InputException(
            settings.Place,
            "these arrivals need a roster, and `data` has only totals.",
            "Use `arrivals: auto` or `arrivals: replay`."),
        RosterArrivalsSettings settings => new RosterArrivalsFit(part, settings, ruleFor, was).Fit(),
        DriversSettings settings => new DriversFit(settings).Fit(part),
        ForecastArrivalsSettings settings => MonthlyArrivalsFit.Forecast(part, settings),
        TableArrivalsSettings settings => MonthlyArrivalsFit.Table(part, settings),
        RecallSettings settings => new RecallFit(part, settings, part.Recent(), ruleFor, mortality).Fit(was),
        CourtArrivalsSettings settings when courts is not null => new CourtArrivalsFit(settings, courts).Fit(part),
        CourtArrivalsSettings settings => throw new InputException(
            settings.Place,
            "these arrivals need `courts` at the top level of the project.",
            "Start with `courts: { caseload: FILE }`."),
        var other => throw new NotSupportedException($"{other.GetType().Name} needs a case in {nameof(GroupFit)}."),
    };

    private IEnumerable<(int Record, string Lack)> Lacking(Group group)
    {
        var records = fit.Records;
        var admitted =
            new Lazy<HashSet<int>>(() => [.. group.Arrivals.SelectMany(part => part.Models(fit.Timeline))]);
        foreach (var record in group.Members)
        {
            var rule = group.RuleFor(record);
            if (rule.Method.Lacks(record) is { } lack && records.Weight[record] > 0
                && ((records.IsInside(record) && !rule.FollowsSchedule(records, record))
                || admitted.Value.Contains(record)))
            {
                yield return (record, lack);
            }
        }
    }
}
