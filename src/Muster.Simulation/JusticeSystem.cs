using System.Collections.Concurrent;

namespace Muster.Simulation;

/// <summary>
/// The prison and all that lies round it. Every count takes the same steps: drivers and groups with only counts →
/// remand credit → the law → proposed changes → links → caseloads → seasons → overlays.
/// </summary>
internal sealed class JusticeSystem(Stock prison)
{
    /// <summary>The most changes that may divide one person. Each may double the ways that a stay can go.</summary>
    public const int MostDividing = 24;

    private readonly ConcurrentDictionary<Layout, Ledger> plain = [];
    private readonly ConcurrentDictionary<Layout, Ledger> overlaid = [];

    /// <summary>Most scenarios move no driver, and so share the steps up to the law.</summary>
    private readonly ConcurrentDictionary<(Layout, Change[] Law), Standing> undriven = [];

    public Stock Prison => prison;

    public IReadOnlyList<ILink> Links { get; init; } = [];

    /// <summary>Null if there are no caseloads.</summary>
    public CaseloadSystem? Caseloads { get; init; }

    public IReadOnlyList<LevelGroup> Levels { get; init; } = [];

    /// <summary>For each group with seasonal factors, what its count is multiplied by in each period.</summary>
    public IReadOnlyDictionary<string, double[]> Seasons { get; init; } = new Dictionary<string, double[]>();

    public IReadOnlyList<Overlaid> Overlays { get; init; } = [];

    /// <summary>Every driver that a change can move.</summary>
    public IEnumerable<Control> Controls => field ??=
    [
        .. prison.Groups.SelectMany(group => group.Arrivals).SelectMany(arrivals => arrivals.Controls)
            .Union(Links.SelectMany(link => link.Controls)),
        .. Levels.SelectMany(group => group.Level.Controls),
        .. Levels.Select(group => new Control(Driver.Population, prison.Layout.Counted.Take(group.Cells), true)),
    ];

    /// <summary>The count of the prison's own cohorts with no change at all. It must not be altered.</summary>
    public Ledger Plain(Census census) => plain.GetOrAdd(census.Layout, _ => census.Count(prison.Cohorts));

    /// <summary>The overlays' places alone. It must not be altered.</summary>
    public Ledger Overlaid(Layout layout) => overlaid.GetOrAdd(layout, _ =>
    {
        var ledger = new Ledger(layout, prison.Timeline);
        foreach (var (cell, places) in Overlays)
            ledger.AddCounted(cell, places);
        return ledger;
    });

    /// <summary>The outcome of some changes, with the people whom each touches.</summary>
    public Outcome Enact(Census census, Change[] law, Change[] proposed) =>
        Enact(census, law, [proposed], _ => true).Single().Outcome;

    /// <summary>The outcome of each of several sets of changes, with its position. They come in no set order.</summary>
    public IEnumerable<(int Set, Outcome Outcome)> Enact(
        Census census, Change[] law, IReadOnlyList<Change[]> sets, Func<Change, bool> watched)
    {
        RefuseTooMany([.. law, .. sets.MaxBy(set => set.Length)!]);
        foreach (var alike in Rows.All(sets.Count).GroupBy(
                     set => Array.FindAll(sets[set], change => change.Lever is DriverLever), Change.Sequences))
        {
            var standing = alike.Key.Length == 0
                ? undriven.GetOrAdd((census.Layout, law), _ => Stand(census, law, []))
                : Stand(census, law, alike.Key);
            Change[] made = [.. standing.Credits, .. standing.Law.Changes];
            var reforms = Reform.Of(census, standing.Law.Cohorts, made, alike.Select(set => sets[set]), watched);
            // Caseloads are followed on one core, so each core then takes a set of its own.
            foreach (var some in alike.Zip(reforms).Chunk(Caseloads is null ? 1 : Environment.ProcessorCount))
            {
                var outcomes = some is [var only]
                    ? [Follow(census, standing, only.Second, watched)]
                    : Cores.Map(some, one => Follow(census, standing, one.Second, watched), census.Cancellation);
                foreach (var ((set, _), outcome) in some.Zip(outcomes))
                    yield return (set, outcome);
            }
        }
    }

    private void RefuseTooMany(Change[] changes)
    {
        var dividing = Array.FindAll(changes, change => change.Lever is not AdmissionsLever
            && (change.Reach.Uptake.Value < 1 || change.Reach.PhaseIn.Days > 0));
        for (var record = 0; dividing.Length > MostDividing && record < prison.Records.Count; record++)
        {
            if (dividing.Where(change => change.MayReach(record)).ElementAtOrDefault(MostDividing) is { } extra)
            {
                throw new InputException(
                    extra.Place,
                    $"more than {MostDividing} changes with an `uptake` or a `phase-in` reach the same people, such as "
                    + $"{prison.Records.PlaceOf(record)}. That is the limit.",
                    "Join some of them into one, or narrow their `where`.");
            }
        }
    }

    /// <summary>The steps up to the law, under the law's and some proposed changes to the drivers.</summary>
    private Standing Stand(Census census, Change[] law, Change[] proposed)
    {
        var drivers = new DriverChanges([.. law, .. proposed]);
        var (cohorts, added) = prison.Under(drivers);
        var levels = new CountedGroups(prison, Levels, drivers);
        var credited = Reform.Of(census, cohorts, [], [levels.Credits()], _ => false).Single();
        var passed = Reform.Of(census, credited.Cohorts, credited.Changes, [law], _ => true).Single();
        var ledger = passed.Count.Ledger;
        ledger.Add(credited.Count.Ledger);
        ledger.Add(census.Count(added));
        ledger.Add(levels.Count(census.Layout, withNumbers: true));
        return new Standing(drivers, credited.Changes, passed, levels.Count(census.Layout, withNumbers: false));
    }

    /// <summary>Hearings bring releases, releases bring recalls, and recalls bring hearings, month by month.</summary>
    private Outcome Follow(Census census, Standing standing, Reform reform, Func<Change, bool> watched)
    {
        // A number of admissions to divert is sized before any link has run, so it is taken from the others.
        Change[] all = [.. standing.Credits, .. standing.Law.Changes, .. reform.Changes];
        var changes = Array.FindAll(all, change => change.Lever is not AdmissionsLever.Fewer);
        Ledger[] steps = [standing.Law.Count.Ledger, reform.Count.Ledger];
        var stock = new LinkedStock(census, new(() => [Plain(census), .. steps]))
        {
            Drivers = standing.Drivers,
            Cohorts = reform.Cohorts,
            Changes = changes,
        };
        var (runs, admitted) = (Links.Select(link => link.Start(stock)).ToList(), new List<Cohort>());
        foreach (var cohort in reform.Cohorts)
            runs.ForEach(run => run.Enter(cohort));
        for (var period = 1; period <= prison.Timeline.Periods; period++)
        {
            census.Cancellation.ThrowIfCancellationRequested();
            runs.ForEach(run => run.Release(period));
            foreach (var cohort in runs.SelectMany(run => run.Admit(period)))
            {
                admitted.Add(cohort);
                runs.ForEach(run => run.Enter(cohort.After(changes)));
            }
        }

        var linked = census.Count(admitted, [changes], whole: true, watched)[0];
        runs.ForEach(run => run.Count(linked.Ledger));
        var reviewer = runs.OfType<IReviewer>().SingleOrDefault();
        List<Cohort> everyone =
        [
            .. reform.Cohorts.Concat(admitted.Select(cohort => cohort.After(changes)))
                .Select(cohort => cohort.Pattern.HasReviews ? cohort with { Reviewer = reviewer } : cohort),
        ];
        var (caseloads, revoked) = Caseloads?.Follow(census, everyone, changes) ?? (new([]), []);
        if (revoked.Count > 0)
            linked.Add(census.Count(revoked, [changes], whole: true, watched)[0]);
        AddSeasons(census, linked.Ledger, steps);
        return new Outcome
        {
            Credits = standing.Credits,
            Law = standing.Law.Changes,
            Proposed = reform.Changes,
            Touches = all.Where(watched).ToDictionary(change => change, Touched),
            Everyone = [.. everyone, .. revoked.Select(cohort => cohort.After(changes))],
            CountedCaseloads = caseloads,
            Reviewer = reviewer,
            System = [.. runs.SelectMany(run => run.Series)],
            Levels = standing.Levels,
            Steps = [.. steps, linked.Ledger, Overlaid(census.Layout)],
        };

        Touches Touched(Change change)
        {
            var sum = new Touches(prison.Context);
            foreach (var count in (Counted[])[standing.Law.Count, reform.Count, linked])
            {
                if (count.Touches.TryGetValue(change, out var own))
                    sum.Add(own, 1);
            }

            foreach (var caseload in change.Lever is CaseloadLever ? caseloads.Value : [])
                caseload.AddTouches(change, sum);
            return sum;
        }
    }

    /// <summary>Every category takes each group's factor on its own part of that group.</summary>
    private void AddSeasons(Census census, Ledger last, Ledger[] earlier)
    {
        var added = (from part in Seasons.Count == 0 ? [] : census.Layout.PartsByGroup()
                     where Seasons.ContainsKey(part.Group)
                     let people = earlier.Append(last).Aggregate(
                         Plain(census).Population(part.Part),
                         (sum, step) => [.. sum.Zip(step.Population(part.Part), (a, b) => a + b)])
                     let season = people.Zip(Seasons[part.Group], (count, factor) => count * (factor - 1))
                     select (part.Row, season.ToArray())).ToList();
        foreach (var (row, people) in added)
            last.AddLevel(row, people);
    }

    /// <param name="Drivers">The changes to the drivers.</param>
    /// <param name="Credits">The changes that move remand credit.</param>
    /// <param name="Law">The law as made. Its ledger also holds the steps before it.</param>
    /// <param name="Levels">The groups with only counts, before any places are added or taken by number.</param>
    private sealed record Standing(DriverChanges Drivers, Change[] Credits, Reform Law, Ledger Levels);
}
