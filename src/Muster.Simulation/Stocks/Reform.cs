namespace Muster.Simulation;

/// <summary>Some changes made together to a stock, and the difference that they make before any link answers.</summary>
/// <param name="Changes">The changes, in order, each as it is after those before it.</param>
/// <param name="Count">What they add to the count, and the people whom each touches.</param>
/// <param name="Cohorts">Everyone afterwards, with those whom the changes add or bring back.</param>
internal sealed record Reform(Change[] Changes, Counted Count, IReadOnlyList<Cohort> Cohorts)
{
    /// <summary>Each of several sets of changes, made to the same people.</summary>
    /// <param name="census">Does the counting.</param>
    /// <param name="cohorts">Everyone before the changes.</param>
    /// <param name="law">Changes already made. People whom a later change adds are subject to them too.</param>
    /// <param name="sets">The changes to make.</param>
    /// <param name="watched">The changes for which the people touched are wanted.</param>
    public static IEnumerable<Reform> Of(
        Census census,
        IReadOnlyList<Cohort> cohorts,
        Change[] law,
        IEnumerable<Change[]> sets,
        Func<Change, bool> watched)
    {
        var ready = Sized(census, cohorts, law, Following(law, sets));
        Change[] standing =
        [
            .. from change in law
               let lever = change.Lever.BesidesAdmissions
               where lever is not null
               select lever == change.Lever ? change : change.With(lever),
        ];
        return ready.Zip(census.Count(cohorts, ready, whole: false, Watched), (changes, count) =>
        {
            List<Cohort> after = [.. cohorts.Select(cohort => cohort.After(changes))];

            // Those whom a change adds meet the later changes only, so nobody is diverted or brought back for ever.
            foreach (var (index, change) in changes.Index())
            {
                var added = Influx(census.Stock, change, count.Touches.GetValueOrDefault(change))
                    .ConvertAll(cohort => cohort.After(standing));
                if (added.Count == 0)
                    continue;
                var later = changes[(index + 1)..];
                count.Add(census.Count(added, [later], whole: true, Watched)[0]);
                after.AddRange(added.Select(cohort => cohort.After(later)));
            }

            return new Reform(changes, count, after);
        });

        bool Watched(Change change) => change.Feedback is not null || watched(change);
    }

    /// <summary>Tells each lever of the earlier changes that it must know of, once for all the sets.</summary>
    private static List<Change[]> Following(Change[] law, IEnumerable<Change[]> sets)
    {
        var known = new Dictionary<Change[], Change>(Change.Sequences);
        return [.. sets.Select(set =>
        {
            Change[] own = [.. set];
            foreach (var (index, change) in set.Index())
            {
                if (change.Lever.Follows(law.Concat(own.Take(index))).ToArray() is not [_, ..] earlier)
                    continue;
                known.TryAdd([.. earlier, change], change.With(change.Lever.After(earlier)));
                own[index] = known[[.. earlier, change]];
            }

            return own;
        })];
    }

    /// <summary>To divert a number of people, first see how many there are by diverting them all.</summary>
    private static List<Change[]> Sized(Census census, IReadOnlyList<Cohort> cohorts, Change[] law, List<Change[]> sets)
    {
        while (Unsized() is [_, ..] starts)
        {
            var probes = starts.Select(start => start[^1]).Distinct().ToDictionary(change => change, DivertingAll);
            var trials = starts.Select(start => (Change[])[.. start[..^1], probes[start[^1]]]);
            var sized = starts.Zip(Of(census, cohorts, law, trials, probes.ContainsValue))
                .ToDictionary(one => one.First, one => Size(one.First[^1], one.Second), Change.Sequences);
            foreach (var set in sets)
            {
                if (UpToUnsized(set) is [_, ..] start)
                    set[start.Length - 1] = sized[start];
            }
        }

        return sets;

        List<Change[]> Unsized() =>
            [.. sets.Select(UpToUnsized).Where(start => start.Length > 0).Distinct(Change.Sequences)];

        static Change[] UpToUnsized(Change[] set) =>
            set[..(Array.FindIndex(set, change => change.Lever is AdmissionsLever.Fewer { IsSized: false }) + 1)];

        static Change DivertingAll(Change change) => new(
            change.Name,
            change.Place,
            change.Reach with { Uptake = Share.All, PhaseIn = default, InRecords = false },
            new AdmissionsLever.ByShare(new Share(-1)));

        Change Size(Change change, Reform probe) => change.With(((AdmissionsLever.Fewer)change.Lever)
            .Among(probe.Count.Touches[probe.Changes[^1]].People, change.Reach, census.Stock.Timeline));
    }

    private static List<Cohort> Influx(Stock stock, Change change, Touches? touches)
    {
        if (change.Lever is not AdmissionsLever.More more)
            return change.Feedback is { } feedback ? stock.Admit(feedback.Like.Intakes(touches!.Returns)) : [];

        var people = more.ByPeriod(change.Reach, stock.Records, stock.Timeline);
        var cohorts = stock.Admit(more.Like.Intakes(people));
        if (touches is null)
            return cohorts;
        var perPerson = new Touches(stock.Context);
        foreach (var stay in cohorts.Take(12).SelectMany(one => one.Batches(stock.Context)).SelectMany(batch => batch))
            perPerson.Admit(stay, 1, null);
        var meanDays = cohorts.Count == 0 ? 0 : perPerson.Days.Sum() / perPerson.People.Sum();
        for (var period = 0; period < people.Length; period++)
            (touches.People[period], touches.Days[period]) = (people[period], people[period] * meanDays);
        return cohorts;
    }
}
