namespace Muster.Simulation;

/// <summary>
/// Finds an earlier change that moves people into the reach of a later one. A cut from 1,000 days to 400 does, if the
/// later change is for sentences under 1,000 days.
/// </summary>
internal static class Spillover
{
    private const double Least = 1e-6;

    /// <summary>The first such change among the earlier ones; null if there is none.</summary>
    /// <param name="later">The later change.</param>
    /// <param name="earlier">The changes before it, in order.</param>
    /// <param name="law">Changes made before any of those, whose own moves are not in question.</param>
    /// <param name="cohorts">Everyone, whatever changes they have been through.</param>
    /// <param name="stock">The stock that they are in.</param>
    public static Change? Into(Change later, Change[] earlier, Change[] law, IEnumerable<Cohort> cohorts, Stock stock)
    {
        var read = later.Conditions.SelectMany(condition => condition.Expression?.Columns ?? []).ToHashSet();
        var readsSentence = read.Contains(SentenceFormula.Sentence)
            || read.Overlaps(stock.Records.SentenceFormulas.Keys);
        var suspects = Array.FindAll(OnStays(earlier), one =>
            read.Contains("stay") || (readsSentence && one.Lever.Resentences));
        if (suspects.Length == 0 || !later.Lever.ActsOnStays)
            return null;

        var moves = new Moves(stock.Context);
        var steps = OnStays([.. law, .. earlier]).Select(change => (change, ForEveryone(change))).ToList();
        foreach (var cohort in FirstToMeet(later, suspects, cohorts))
        {
            var met = Array.FindAll(suspects, one => cohort.RegimeOf(one) != Regime.Idle);
            foreach (var stays in cohort.Batches(
                stock.Context, record => later.MayReach(record) && Array.Exists(met, one => one.MayReach(record))))
            {
                foreach (var (change, step) in steps)
                {
                    var before = met.Contains(change) ? Reached(later, stays) : null;
                    step.Apply(stays, moves);
                    if (before is not null
                        && Reached(later, stays).Any(now => now.Value > before.GetValueOrDefault(now.Key) + Least))
                    {
                        return change;
                    }
                }
            }
        }

        return null;
    }

    private static Change[] OnStays(Change[] changes) => Array.FindAll(
        changes,
        change => change is { Lever: { ActsOnStays: true, BesidesAdmissions: not null }, Reach.Uptake.Value: > 0 });

    /// <summary>Uptake would only divide the stays, and admissions only weigh them.</summary>
    private static Change ForEveryone(Change change) =>
        change.With(change.Lever.BesidesAdmissions!, change.Reach with { Uptake = Share.All, PhaseIn = default });

    /// <summary>Those inside, and the first two years of admissions that meet the later change and a suspect.</summary>
    private static IEnumerable<Cohort> FirstToMeet(Change later, Change[] suspects, IEnumerable<Cohort> cohorts) =>
        suspects.SelectMany(one => cohorts
            .Where(cohort => cohort.RegimeOf(later) != Regime.Idle && cohort.RegimeOf(one) != Regime.Idle)
            .GroupBy(cohort => cohort.Year).OrderBy(year => year.Key)
            .Where((year, index) => index < 2 || year.Key <= 2).SelectMany(year => year))
        .Select(cohort => cohort with { Scale = 1, Changes = [], Reviewer = null }).Distinct();

    /// <summary>How much of each person the change reaches, and in which row if it has a table.</summary>
    private static Dictionary<(int Person, int Row), double> Reached(Change change, List<Stay> stays)
    {
        var (reach, table) = (change.Reach, change.Lever as TableLever);
        List<Stay> reached =
        [
            .. from stay in stays
               where reach.UptakeOn(stay.Admitted) > 0
               let due = stay.Admitted < reach.From ? stay.Split(reach.ServedBy(stay)).Longer : stay
               where due.Weight != 0
               select due,
        ];
        reach.Where.Sift(reached, reach.From, []);
        var shares = new Dictionary<(int, int), double>();
        foreach (var (row, own) in table?.Sorted(reached, reach.From) ?? [(0, reached)])
        {
            foreach (var stay in table is null || table.Rows.ElementAtOrDefault(row)?.Lever is not null ? own : [])
                shares[(stay.Person, row)] = shares.GetValueOrDefault((stay.Person, row)) + stay.Weight;
        }

        return shares;
    }
}
