using System.Runtime.InteropServices;

namespace Muster.Simulation;

/// <summary>One caseload under some changes, as people join it and the months pass.</summary>
internal sealed class CaseloadRun
{
    /// <summary>The year of birth of everyone whose age has no bearing.</summary>
    private const int AnyYear = 1;

    private readonly Caseload caseload;
    private readonly Timeline timeline;
    private readonly Records records;
    private readonly Func<int, int> sortOf;
    private readonly Change[] changes;
    private readonly Likeness likeness;
    private readonly bool readsAge;
    private readonly bool hasAges;
    private readonly List<Pool> pools = [];
    private readonly Dictionary<long, Pool> poolOf = [];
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
            PoolOf(caseload.Layout.CellOf(record), record, year).Hold(TakersOf(record, year, term), month, people);
        foreach (var (record, year, month, term, people) in caseload.Arrivals)
        {
            PoolOf(caseload.Layout.CellOf(record), record, year)
                .Join(TakersOf(record, year, term), [(month, people)], 0, 1);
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
        foreach (var (later, scale) in years)
        {
            if (people[0].Period + 12 * later > timeline.Periods)
                break;
            var year = stay.Born.Year + later;
            PoolOf(cell, stay.Record, year).Join(
                TakersOf(stay.Record, year, term.Length), people, 12 * later, scale * term.Share);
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
        var (layout, ledger) = (caseload.Layout, new Ledger(caseload.Layout, timeline));
        var (ages, sum) = (new AgeShares(layout.Bands, timeline), new Flows[timeline.Periods + 1]);
        foreach (var same in pools.GroupBy(pool => (pool.Cell, Year: layout.Ages(pool.Cell) ? pool.BirthYear : 0)))
        {
            Array.Clear(sum);
            foreach (var pool in same)
                Flows.Add(pool.Flows, 1, sum);
            foreach (var row in layout.SteadyRows(same.Key.Cell))
                Flows.Add(sum, 1, ledger[row]);
            var rows = layout.AgeingRows(same.Key.Cell);
            for (var index = 0; index < rows.Length; index++)
                ages.Add(sum, same.Key.Year, index % layout.Bands.Count, ledger[rows[index]]);
        }

        return new CaseloadCount(caseload, ledger, [.. courses.Values]);
    }

    private Pool PoolOf(int cell, int record, int birthYear)
    {
        var (sort, year) = (sortOf(record), hasAges ? birthYear : AnyYear);
        ref var pool = ref CollectionsMarshal.GetValueRefOrAddDefault(
            poolOf, ((long)cell * 4_000 + year) * 100_000_007 + sort, out var known);
        if (!known)
        {
            pools.Add(pool = new Pool(cell, sort, year, timeline.Periods));
            pool.StartIn(passed);
        }

        return pool!;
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
