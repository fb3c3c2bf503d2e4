using System.Runtime.InteropServices;

namespace Muster.Simulation;

/// <summary>One caseload under some changes, as people join it and the months pass.</summary>
internal sealed class CaseloadRun
{
    /// <summary>The year of birth of everyone whose age is not known.</summary>
    private const int AnyYear = 1;

    private readonly Caseload caseload;
    private readonly Timeline timeline;
    private readonly Records records;
    private readonly Func<int, int> sortOf;
    private readonly Change[] changes;
    private readonly Likeness likeness;
    private readonly bool readsAge;
    private readonly List<Pool> pools = [];
    private readonly Dictionary<long, Pool> poolOf = [];
    private readonly Dictionary<int, FlowsByBirth> flows = [];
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
        foreach (var (record, year, month, term, people) in caseload.Start)
            PoolOf(caseload.Layout.CellOf(record), record).Hold(TakersOf(record, year, term), year, month, people);
        foreach (var (record, year, month, term, people) in caseload.Arrivals)
        {
            PoolOf(caseload.Layout.CellOf(record), record)
                .Join(TakersOf(record, year, term), year, [(month, people)], 0, 1);
        }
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
        var (pool, takers) = (PoolOf(cell, stay.Record), TakersOf(stay.Record, stay.Born.Year, term.Length));
        foreach (var (later, scale) in years)
        {
            if (people[0].Period + 12 * later > timeline.Periods)
                break;
            var year = stay.Born.Year + later;
            takers = readsAge ? TakersOf(stay.Record, year, term.Length) : takers;
            pool.Join(takers, year, people, 12 * later, scale * term.Share);
        }
    }

    /// <summary>Passes the next period, and says who is revoked in it.</summary>
    public void Pass(int period, Revoked? revoked)
    {
        passed = period;
        foreach (var pool in pools)
            pool.Close(period, revoked);
    }

    /// <summary>The count, once every period has passed.</summary>
    public CaseloadCount Count()
    {
        Pass(timeline.Periods + 1, null);
        AddGathered();
        var (layout, ledger) = (caseload.Layout, new Ledger(caseload.Layout, timeline));
        var ages = new AgeShares(layout.Bands, timeline);
        foreach (var (cell, (year, own)) in flows.SelectMany(cell => cell.Value.Used, (cell, born) => (cell.Key, born)))
        {
            foreach (var row in layout.SteadyRows(cell))
                Flows.Add(own, 1, ledger[row]);
            var rows = layout.AgeingRows(cell);
            for (var index = 0; index < rows.Length; index++)
                ages.Add(own, layout.Ages(cell) ? year : 0, index % layout.Bands.Count, ledger[rows[index]]);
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
            var ((own, takers), sum) = (same.Key, new double[same.Key.Flows.Years]);
            for (var period = 1; period <= timeline.Periods; period++)
            {
                Array.Clear(sum);
                foreach (var people in same.Where(people => people.Has(period)))
                    BirthTable.Add(people[period], 1, sum);
                for (var year = 0; year < sum.Length; year++)
                {
                    if (sum[year] != 0)
                        takers.Add(period, sum[year], own[year]);
                }
            }
        }
    }

    private Pool PoolOf(int cell, int record)
    {
        var sort = sortOf(record);
        ref var pool = ref CollectionsMarshal.GetValueRefOrAddDefault(poolOf, cell * 100_000_007L + sort, out _);
        if (pool is not null)
            return pool;
        var (first, count) = caseload.BirthYears;
        var shared =
            CollectionsMarshal.GetValueRefOrAddDefault(flows, cell, out _) ??= new(first, count, timeline.Periods);
        pools.Add(pool = new Pool(sort, shared, passed));
        return pool;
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
