using Muster.Data;
using Muster.Settings;

namespace Muster.Modelling;

/// <summary>Gives each group the methods that its settings name.</summary>
internal static class Groups
{
    /// <param name="basis">The records.</param>
    /// <param name="around">The settings, and what the groups share.</param>
    /// <param name="bad">Gets the records whose length is needed and cannot be worked out.</param>
    public static List<Group> Build(Basis basis, Surroundings around, BadRows bad)
    {
        var built = around.Project.Groups
            .Select((group, index) => Build(basis, around, group, basis.Members[index])).ToList();
        basis.Findings.StopOnErrors();
        List<Group> groups = [.. built.OfType<Group>()];

        var lacking = groups.SelectMany(group => Lacking(basis, group)).ToList();
        foreach (var same in lacking.GroupBy(one => one.Lack, one => one.Record))
        {
            bad.Have(
                same.Select(basis.Records.PlaceOf),
                same.Key,
                "An `except` entry can give such records another method.");
        }

        basis.Findings.StopOnErrors();
        if (lacking.Count == 0)
            return groups;
        basis.LeaveOut(lacking.Select(one => one.Record));
        return Build(basis, around, bad);
    }

    private static Group? Build(Basis basis, Surroundings around, GroupSettings group, int[] members)
    {
        var name = group.Name.Text;
        if (members.Length == 0 && group.Arrivals is not (null or NoArrivalsSettings or ReplaySettings))
        {
            basis.Findings.Error(
                group.Place,
                $"no record joins the group \"{name}\", so there is nobody to model its arrivals on.",
                "Give it records, or a `level`.");
        }

        if (members.Length == 0 || group is not { Stay: { } stay, Arrivals: { } arriving })
            return null;
        var (ruleFor, rules) = basis.Findings.Try(() => Rules(Part.Divide(basis, name, members, stay, stay.Except)));
        if (rules is null && arriving is RecallSettings)
            return null;
        var arrivals = basis.Rerun is { KnowsArrivals: true }
            ? [new KnownArrivals(basis.Records, members)]
            : basis.Findings.Try(() => Part
                .Divide(basis, name, members, arriving, arriving.Except, around with { RuleFor = ruleFor })
                .Select(part => ((ArrivalsSettings)part.Settings).Build(part)).ToList());
        return arrivals is null || rules is null ? null : new Group(name, members, arrivals, ruleFor) { Rules = rules };
    }

    private static (Func<int, StayRule> RuleFor, StayRule[] Rules) Rules(IReadOnlyList<Part> parts)
    {
        var rules = new StayRule?[parts.Count];
        var partOf = new int[parts.Count == 1 ? 0 : parts[0].Records.Count];
        Func<int, StayRule> ruleFor = parts.Count == 1 ? _ => rules[0]! : record => rules[partOf[record]]!;
        foreach (var (index, part) in parts.Index().Where(one => one.Item.Members.Length > 0))
        {
            var settings = (StaySettings)part.Settings;
            var method = settings.Build(part);
            rules[index] = new StayRule(method, settings.Scheduled, OverdueRule(part, method, ruleFor), settings.Place)
            {
                Exception = part.Where,
            };
            if (parts.Count > 1)
                Array.ForEach(part.Members, record => partOf[record] = index);
            if (settings.Scheduled)
                CountUnscheduled(part, settings);
        }

        return (ruleFor, [.. rules.OfType<StayRule>()]);
    }

    private static Overdue OverdueRule(Part part, IStayMethod method, Func<int, StayRule> ruleFor)
    {
        var settings = (StaySettings)part.Settings;
        return settings.Overdue.Release ? new Overdue.Release()
            : settings.Overdue.Further is { } mean ? new Overdue.Further(mean)
            : method is ObservedStay observed ? new Overdue.AsLongStayers(observed)
            : new Overdue.Observed(Learn);

        KaplanMeier Learn()
        {
            var records = part.Records;
            var window = Window.Between(records.Releases.From, records.Origin);
            var room = new List<Stay>();
            var spells = Overdue.Observed.Overruns(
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

    private static void CountUnscheduled(Part part, StaySettings settings)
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

    private static IEnumerable<(int Record, string Lack)> Lacking(Basis basis, Group group)
    {
        var records = basis.Records;
        var admitted =
            new Lazy<HashSet<int>>(() => [.. group.Arrivals.SelectMany(part => part.Models(basis.Timeline))]);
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
