namespace Muster.Simulation;

/// <summary>
/// A lever for each cell of a grid. Everyone is given the first row that they match before any row acts, so nobody is
/// moved by one row into the reach of another.
/// </summary>
internal sealed class TableLever : Lever
{
    private readonly TableRow[] rows;

    /// <summary>For each record, the first row that it may match; the number of rows if there is none.</summary>
    private readonly int[] firstRows;
    private readonly bool[] matched;

    public TableLever(TableRow[] rows, Records records)
    {
        (this.rows, matched) = (rows, new bool[rows.Length]);
        firstRows = Array.ConvertAll(Tables.Rows.All(records.Count), record => NextRow(record, 0));
    }

    private TableLever(TableRow[] rows, TableLever original) =>
        (this.rows, firstRows, matched) = (rows, original.firstRows, original.matched);

    public override string Key => "table";

    public override IReadOnlyList<TableRow> Rows => rows;

    /// <summary>The rows that nobody has taken in any count so far.</summary>
    public IEnumerable<TableRow> Unmatched => rows.Where((_, index) => !matched[index]);

    public override bool Resentences => Levers.Any(lever => lever.Resentences);

    public override Lever? BesidesAdmissions => field ??=
        !Levers.Any(lever => lever is AdmissionsLever) ? this
        : Levers.All(lever => lever is AdmissionsLever) ? null
        : new TableLever([.. rows.Select(row => row with { Lever = row.Lever?.BesidesAdmissions })], this);

    private IEnumerable<Lever> Levers => rows.Select(row => row.Lever).OfType<Lever>();

    public override bool DependsOnDate(Reach reach) =>
        Array.Exists(rows, row => row.Where.UsesDates || row.Lever?.DependsOnDate(reach) == true);

    public override bool MayReach(int record) => firstRows[record] < rows.Length;

    /// <summary>Each row's own lever works out its share.</summary>
    public override double Remaining(double uptake, double reflected) => Math.Max(uptake, reflected);

    public override void Pull(List<Stay> stays, Moves moves)
    {
        foreach (var (index, own) in Sorted(stays, moves.Reach.From))
        {
            var row = rows.ElementAtOrDefault(index);
            if (row is not null)
                matched[index] = true;
            if (row?.Lever is null)
                own.ForEach(stay => moves.Keep(stay));
            else
                moves.Pull(row, own);
        }
    }

    /// <summary>The stays that take each row, and after the last row those that take none.</summary>
    /// <param name="stays">The stays, which are left as they are.</param>
    /// <param name="from">Ages and time served are taken on this day, or on admission if that is later.</param>
    public IEnumerable<(int Row, List<Stay> Stays)> Sorted(List<Stay> stays, int from)
    {
        var (waiting, others) = (new List<Stay>?[rows.Length + 1], new List<Stay>());
        foreach (var stay in stays)
            (waiting[firstRows[stay.Record]] ??= []).Add(stay);
        for (var index = 0; index < waiting.Length; index++)
        {
            if (waiting[index] is not { } own)
                continue;
            others.Clear();
            if (index < rows.Length)
                rows[index].Where.Sift(own, from, others);
            foreach (var stay in others)
                (waiting[NextRow(stay.Record, index + 1)] ??= []).Add(stay);
            if (own.Count > 0)
                yield return (index, own);
        }
    }

    private int NextRow(int record, int index)
    {
        while (index < rows.Length && !rows[index].Where.MayHold(record))
            index++;
        return index;
    }
}
