using System.Runtime.InteropServices;

namespace Muster.Simulation;

/// <summary>One caseload under some changes, as people join it and the months pass.</summary>
internal sealed class CaseloadRun
{
    /// <summary>The earliest year of birth, which is also that of everyone whose age is not known.</summary>
    private const int AnyYear = 1_800;

    private readonly Caseload caseload;
    private readonly Timeline timeline;
    private readonly Records records;
    private readonly Func<int, int> sortOf;
    private readonly Change[] changes;
    private readonly Likeness likeness;
    private readonly bool readsAge;
    private readonly bool hasAges;
    private readonly List<Pool> pools = [];
    private readonly Dictionary<long, Pool?[]> byYear = [];
    private readonly Dictionary<(int Cell, int BirthYear), Flows[]> flows = [];
    private readonly Dictionary<(Length, RevocationRisk, int Likeness, int BirthYear), Takers> courses = [];
    private ((Length, RevocationRisk, int, int) Key, Takers? Takers) last;
    private int passed;

    /// <param name="caseload">The caseload.</param>
    /// <param name="sortOf">A record's sort.</param>
    /// <param name="all">All the changes, of which it takes those to itself.</param>
    public CaseloadRun(Caseload caseload, Func<int, int> sortOf, Change[] all)
    {
        (this.caseload, timeline, records) = (caseload, caseload.Context.Timeline, caseload.Context.Records);
        this.sortOf = caseload.RevokesTo is null ? _ => 0 : sortOf;
        changes = Array.FindAll(all, change => (change.Lever as CaseloadLever)?.Caseload == caseload.Name);
        likeness = new Likeness(records, changes);
        readsAge = changes.Any(
            change => change.Reach.Where.Expression?.Columns.Any(name => name is Layout.Age or "born") == true);
        hasAges = records.HasAges;
        foreach (var (record, year, month, term, people) in caseload.Start)
            PoolOf(record, year).Hold(TakersOf(record, year, term), month, people);
        foreach (var (record, year, month, term, people) in caseload.Arrivals)
            PoolOf(record, year).Join(TakersOf(record, year, term), [(month, people)], 0, 1);
    }

    public Caseload Caseload => caseload;

    /// <summary>Takes people from a stay, and the like of them from some later years.</summary>
    public void Join(
        in Stay stay,
        TermPart term,
        ReadOnlySpan<(int Period, double People)> people,
        (int Years, double Scale)[] years)
    {
        var cell = stay.Resentenced is { } moved
            ? caseload.Layout.CellOf(stay.Record, moved.Band)
            : caseload.Layout.CellOf(stay.Record);
        var (sort, takers) = (sortOf(stay.Record), TakersOf(stay.Record, stay.Born.Year, term.Length));
        var own = PoolsOf(cell, sort);
        foreach (var (later, scale) in years)
        {
            if (people[0].Period + 12 * later > timeline.Periods)
                break;
            var year = stay.Born.Year + later;
            takers = readsAge ? TakersOf(stay.Record, year, term.Length) : takers;
            PoolIn(own, cell, sort, year).Join(takers, people, 12 * later, scale * term.Share);
        }
    }

    /// <summary>Passes the next period, and says who is revoked in it.</summary>
    public void Pass(int period, Revoked? revoked)
    {
        passed = period;
        foreach (var pool in CollectionsMarshal.AsSpan(pools))
        {
            if (pool.Close(period) is not 0 and var people)
                revoked?.Add(pool.Sort, pool.BirthYear, people);
        }
    }

    /// <summary>The count, once every period has passed.</summary>
    public CaseloadCount Count()
    {
        Pass(timeline.Periods + 1, null);
        AddGathered();
        var (layout, ledger) = (caseload.Layout, new Ledger(caseload.Layout, timeline));
        var ages = new AgeShares(layout.Bands, timeline);
        foreach (var ((cell, year), own) in flows)
        {
            foreach (var row in layout.SteadyRows(cell))
                Flows.Add(own, 1, ledger[row]);
            var rows = layout.AgeingRows(cell);
            for (var index = 0; index < rows.Length; index++)
                ages.Add(own, year, index % layout.Bands.Count, ledger[rows[index]]);
        }

        return new CaseloadCount(caseload, ledger, [.. courses.Values]);
    }

    private void AddGathered()
    {
        foreach (var same in
            from pool in pools
            from gathered in pool.Gathered
            group gathered.People by (pool.Flows, gathered.Takers))
        {
            var sum = new double[timeline.Periods + 1];
            foreach (var people in same)
            {
                for (var period = 1; period < sum.Length; period++)
                    sum[period] += people[period];
            }

            foreach (var period in Rows.Where(sum.Length, period => sum[period] != 0))
                same.Key.Takers.Add(period, sum[period], same.Key.Flows);
        }
    }

    private Pool PoolOf(int record, int birthYear)
    {
        var (cell, sort) = (caseload.Layout.CellOf(record), sortOf(record));
        return PoolIn(PoolsOf(cell, sort), cell, sort, birthYear);
    }

    private Pool?[] PoolsOf(int cell, int sort) =>
        CollectionsMarshal.GetValueRefOrAddDefault(byYear, cell * 100_000_007L + sort, out _) ??=
            new Pool?[hasAges ? Math.Max(1, Day.ToDate(timeline.LastDay).Year + 2 - AnyYear) : 1];

    private Pool PoolIn(Pool?[] own, int cell, int sort, int birthYear)
    {
        var at = Math.Clamp(birthYear - AnyYear, 0, own.Length - 1);
        if (own[at] is { } known)
            return known;
        var shared = CollectionsMarshal.GetValueRefOrAddDefault(
            flows, (cell, caseload.Layout.Ages(cell) ? AnyYear + at : 0), out _) ??= new Flows[timeline.Periods + 1];
        pools.Add(new Pool(sort, AnyYear + at, shared, passed));
        return own[at] = pools[^1];
    }

    private Takers TakersOf(int record, int birthYear, Length term)
    {
        var (risk, like) = (caseload.RiskOf(record), likeness.Of(record));
        birthYear = readsAge && like != 0 ? (records.Born[record] == Day.Missing ? AnyYear : birthYear) : 0;
        var key = (term, risk, like, birthYear);
        if (last.Takers is not null && last.Key == key)
            return last.Takers;

        ref var takers = ref CollectionsMarshal.GetValueRefOrAddDefault(courses, key, out _);
        takers ??= new Takers(
            like == 0 ? caseload.CourseOf(record, term) : Changed(record, birthYear, term, risk), timeline.Periods);
        last = (key, takers);
        return takers;
    }

    private Course Changed(int record, int birthYear, Length term, RevocationRisk risk) =>
        new(caseload.Context, risk, term)
        {
            Changes = Array.FindAll(changes, change => Likeness.Reaches(change, record)),
            Person = Stay.Of(records, record) with
            {
                Person = 0,
                Born = new Anniversary((short)Math.Max(AnyYear, birthYear), Anniversary.Slots / 2),
            },
        };
}
