namespace Muster.Simulation;

/// <summary>
/// The kinds of people in sorts: those who, once revoked, would be counted in the same categories, stay as long, meet
/// the same changes and go back on the same caseloads. One kind can then stand for its sort, and nothing is lost.
/// </summary>
internal sealed class Sorts
{
    private readonly Stock prison;
    private readonly Returners returners;

    private Sorts(Stock prison, Returners returners, int[] of) =>
        (this.prison, this.returners, Of, Count) = (prison, returners, of, of.Length == 0 ? 0 : of.Max() + 1);

    /// <summary>The sort of each kind.</summary>
    public int[] Of { get; }

    public int Count { get; }

    /// <summary>The kinds of each sort.</summary>
    public int[][] Kinds => field ??= [.. Rows.All(Of.Length).GroupBy(kind => Of[kind], (_, same) => same.ToArray())];

    /// <summary>Before any change.</summary>
    public static Sorts In(Stock prison, Returners returners, IReadOnlyList<Caseload> caseloads)
    {
        var (stays, ways) = (new List<Stay>(), new Numbering<(Length, double, double, double, Life)>());
        var sorts = new Sorts(prison, returners, new int[returners.Kinds])
            .Split(record => (prison.Layout.CellOf(record), prison.Records.Born[record] == Day.Missing))
            .Split(StaysOf);
        var housing = prison.Layout.Housing?.Conditions ?? [];
        foreach (var read in housing.SelectMany(level => Likeness.ReadBy(level, prison.Records)))
            sorts = sorts.Split(read);
        return caseloads.Aggregate(sorts, (own, caseload) => own.Joining(caseload, caseload.Term, caseload.Takes));

        int StaysOf(int record)
        {
            var (method, number) = (prison.RuleFor(record).Method, 0);
            stays.Clear();
            if (method.Lacks(record) is null)
                method.Add(prison.Person(record, 1) with { Born = Anniversary.Of(prison.Records.Origin) }, stays);
            foreach (var stay in stays)
            {
                var sentence = method.UsesSentence ? stay.Sentence : default;
                var life = prison.Mortality?.Of(stay, stay.Admitted) ?? default;
                number = ways.Next(number, (stay.Length, stay.Weight, sentence.Days, sentence.ToServe, life));
            }

            return number;
        }
    }

    /// <summary>Divided wherever some changes treat the people of one sort differently.</summary>
    public Sorts Under(Change[] changes, IReadOnlyList<Caseload> caseloads)
    {
        var acting = Array.FindAll(changes, change => change.Lever is CaseloadLever || change.Lever.ActsOnStays);
        var sorts = acting.Length == 0 ? this : Split(new Likeness(prison.Records, acting).Of);
        foreach (var change in acting.Where(change => change.To is not null))
        {
            var caseload = caseloads.First(own => own.Name == change.To!.Caseload);
            var reached = Array.ConvertAll(Rows.All(prison.Records.Count), change.MayReach);
            sorts = sorts.Joining(caseload, change.To!.Term ?? caseload.Term, reached);
        }

        return sorts;
    }

    private Sorts Joining(Caseload caseload, TermRule term, bool[] takes)
    {
        var (parts, ways, values) = (new List<TermPart>(), new Numbering<TermPart>(), new Numbering<double>());
        var reads = Likeness.ReadBy(caseload.Where, prison.Records).ToList();
        return Split(record =>
        {
            if (!takes[record])
                return default;
            parts.Clear();
            term.Add(Stay.Of(prison.Records, record), 0, parts);
            return (
                caseload.Layout.CellOf(record),
                caseload.RiskOf(record),
                parts.Aggregate(0, ways.Next),
                reads.Aggregate(0, (number, read) => values.Next(number, read(record))));
        });
    }

    /// <summary>By something of each kind's record in every group that the revoked join.</summary>
    private Sorts Split<T>(Func<int, T> keyOf)
    {
        var of = (int[])Of.Clone();
        foreach (var first in returners.FirstOf.Values)
        {
            var numbering = new Numbering<T>();
            for (var kind = 0; kind < of.Length; kind++)
                of[kind] = numbering.Next(of[kind], keyOf(first + kind)) - 1;
        }

        return of.AsSpan().SequenceEqual(Of) ? this : new Sorts(prison, returners, of);
    }
}
