namespace Muster.Simulation;

/// <summary>Some changes made together, and the difference that they make.</summary>
/// <param name="Changes">The changes, in order.</param>
/// <param name="Difference">What they add to the count.</param>
/// <param name="Touches">The people whom each touches.</param>
/// <param name="Cohorts">Everyone afterwards, with those whom the changes add or bring back.</param>
internal sealed record Reform(Change[] Changes, Ledger Difference, Touches[] Touches, IReadOnlyList<Cohort> Cohorts)
{
    /// <summary>The cohorts as they turn out, with recalls and with the parole board's releases.</summary>
    public IReadOnlyList<Cohort> Everyone { get; init; } = Cohorts;

    /// <summary>The parole board, once it has heard them all; null in a model that has none.</summary>
    public Board? Board { get; init; }

    /// <summary>What goes on in the courts, on licence and before the board.</summary>
    public IReadOnlyList<SystemSeries> System { get; init; } = [];

    /// <summary>The count of the groups without records, before any places are added or taken by number.</summary>
    public Ledger? Levels { get; init; }

    /// <param name="census">Does the counting.</param>
    /// <param name="cohorts">Everyone before the changes.</param>
    /// <param name="law">Changes already made. People whom a later change adds are subject to them too.</param>
    /// <param name="proposed">The changes to make.</param>
    public static Reform Of(Census census, IReadOnlyList<Cohort> cohorts, Change[] law, Change[] proposed)
    {
        var model = census.Model;
        Change[] changes = [.. proposed];
        for (var index = 0; index < changes.Length; index++)
            changes[index] = Sized(changes[index], probe => Of(census, cohorts, law, [.. changes[..index], probe]));

        var (difference, touches) = census.Count(cohorts, changes, whole: false);
        List<Cohort> after = [.. cohorts.Select(cohort => cohort with { Changes = [.. cohort.Changes, .. changes] })];
        var standing = Array.FindAll(law, change => change.Lever is not AdmissionsLever);

        // Those whom a change adds meet the later changes only, so nobody is diverted or brought back for ever.
        for (var index = 0; index < changes.Length; index++)
        {
            List<Cohort> added = [.. Influx(model, changes[index], touches[index])
                .Select(cohort => cohort with { Changes = standing })];
            if (added.Count == 0)
                continue;
            var later = changes[(index + 1)..];
            var counted = census.Count(added, later, whole: true);
            difference.Add(counted.Ledger);
            for (var next = 0; next < later.Length; next++)
                touches[index + 1 + next].Add(counted.Touches[next], 1);
            after.AddRange(added.Select(cohort => cohort with { Changes = [.. standing, .. later] }));
        }

        return new Reform(changes, difference, touches, after);
    }

    /// <summary>To divert a number of people, first see how many there are by diverting them all.</summary>
    private static Change Sized(Change change, Func<Change, Reform> tryOut)
    {
        if (change.Lever is not AdmissionsLever.Fewer { IsSized: false } fewer)
            return change;
        var everyone = change.Reach with { Uptake = Share.All, PhaseIn = default, InRecords = false };
        var probe = tryOut(new Change(change.Name, change.Place, everyone, new AdmissionsLever.ByShare(new Share(-1))));
        var sized = fewer.Among(probe.Touches[^1].People, change.Reach, probe.Difference.Timeline);
        return new Change(change.Name, change.Place, change.Reach, sized, change.Feedback);
    }

    private static IEnumerable<Cohort> Influx(Model model, Change change, Touches touches)
    {
        if (change.Lever is not AdmissionsLever.More more)
            return change.Feedback is { } feedback ? model.Admit(feedback.Like.Intakes(touches.Returns)) : [];

        var people = more.ByPeriod(change.Reach, model.Records, model.Timeline);
        var cohorts = model.Admit(more.Like.Intakes(people));
        var perPerson = new Touches(model);
        foreach (var cohort in cohorts.Take(12))
        {
            foreach (var stay in cohort.Batches(model).SelectMany(batch => batch))
                perPerson.Admit(stay, null);
        }

        var meanDays = cohorts.Count == 0 ? 0 : perPerson.Days.Sum() / perPerson.People.Sum();
        for (var period = 0; period < people.Length; period++)
            (touches.People[period], touches.Days[period]) = (people[period], people[period] * meanDays);
        return cohorts;
    }
}
