namespace Muster.Estimation;

/// <summary>
/// The share of their sentence that people like them have recently served, as in the Ministry of Justice (2016). That
/// method looks only at those released, who lean to the short side; here open stays count too, by Kaplan–Meier.
/// </summary>
internal sealed class ShareServedStay : IStayMethod, ICellwiseStay
{
    /// <summary>Shares are watched in steps of half a percent, up to three times the sentence.</summary>
    private const int Steps = 200;
    private const int MostSteps = 3 * Steps;

    /// <summary>
    /// Neighbouring shares are merged, keeping their mean, until they hold this many people or this width.
    /// </summary>
    private const double PartSize = 0.08;
    private const int PartWidth = 20;

    private readonly Records records;
    private readonly Window window;
    private readonly CellFallback<(Share Share, Share People)[]> mixtures;
    private readonly Share atLeast;

    /// <param name="records">All the records.</param>
    /// <param name="peers">The records to learn from, and to give lengths to.</param>
    /// <param name="by">The columns that make a cell, the first to be kept longest.</param>
    /// <param name="window">The days to learn from.</param>
    /// <param name="enough">A cell with fewer releases drops its last column.</param>
    /// <param name="atLeast">Lower shares are raised to this one.</param>
    public ShareServedStay(
        Records records, int[] peers, IReadOnlyList<Trait> by, Window window, double enough, Share atLeast)
    {
        (this.records, this.window, this.atLeast) = (records, window, atLeast);
        mixtures = new(records, peers, record => Teaches(records, record), by, DayWeights.Even(window), enough, Learn);
    }

    public bool UsesSentence => true;

    /// <summary>The shortest sentence of each band but the first, in order. The band is the first column.</summary>
    public IReadOnlyList<Duration> Limits { get; init; } = [];

    public IReadOnlyList<Trait> By => mixtures.By;

    /// <summary>Whether a record has a sentence of which a share can be taken.</summary>
    public static bool Teaches(Records records, int record) => records.Sentence[record] is > 0 and < double.MaxValue;

    public int CellOf(int record) => mixtures.CellOf(record);

    public CellSupport SupportOf(int record) => mixtures.SupportOf(record);

    public IReadOnlyList<(Share Share, Share People)> SharesOf(int record) => mixtures[record].Learned;

    public string? Lacks(int record) => double.IsNaN(records.Sentence[record]) ? "no sentence" : null;

    public void Add(in Stay person, List<Stay> stays)
    {
        var sentence = records.Sentence[person.Record];
        if (double.IsInfinity(sentence))
        {
            stays.Add(person with { Length = Length.Life, Sentence = new Sentence(sentence, 1) });
            return;
        }

        foreach (var (share, people) in mixtures[person.Record].Learned)
        {
            stays.Add(person with
            {
                Weight = person.Weight * people.Value,
                Length = Length.Exactly(Math.Max(0, Day.Round(share.Value * sentence - records.Credit[person.Record]))),
                Sentence = new Sentence(sentence, share.Value),
                Observed = true,
            });
        }
    }

    public IEnumerable<string> Explain(int record)
    {
        var mean = mixtures[record].Learned.Sum(part => part.Share.Value * part.People.Value);
        return
        [
            .. mixtures.Explain(record, "Shares served"),
            $"The sentence is {new Duration(records.Sentence[record])}, of which {new Share(Math.Round(mean, 3))} is "
                + $"served on average{(atLeast.Value > 0 ? $" and at least {atLeast}" : "")}, less "
                + $"{Phrase.Count(records.Credit[record], "day")} of credit.",
        ];
    }

    private (Share Share, Share People)[] Learn(int[] rows)
    {
        var (atRisk, ended, shares) = (new double[MostSteps + 2], new double[MostSteps + 1], new double[MostSteps + 1]);
        var longest = 1.0;
        foreach (var row in rows)
        {
            var (end, weight) = (Math.Min(records.Released[row], records.Origin), records.Weight[row]);
            foreach (var (first, last) in window.Stretches.Where(
                one => one.First <= end && one.Last >= records.Admitted[row]))
            {
                // A stay that is still open has passed only the steps below the one that it has reached.
                var (hasEnded, reached) = (records.HasEnded(row) && end <= last, ShareOn(row, Math.Min(last, end)));
                var from = first <= records.Admitted[row] ? 0 : StepOf(ShareOn(row, first));
                atRisk[from] += weight;
                atRisk[StepOf(reached) + (hasEnded ? 1 : 0)] -= weight;
                ended[StepOf(reached)] += hasEnded ? weight : 0;
                shares[StepOf(reached)] += hasEnded ? weight * reached : 0;
                longest = Math.Max(longest, reached);
            }
        }

        var points = new List<(double Share, double People)>();
        var inside = 1.0;
        for (var step = 0; step <= MostSteps && inside > Length.Negligible; atRisk[step + 1] += atRisk[step++])
        {
            if (ended[step] == 0)
                continue;
            points.Add((shares[step] / ended[step], inside * Math.Min(1, ended[step] / atRisk[step])));
            inside -= points[^1].People;
        }

        // Those whom the watch leaves inside serve the whole sentence, or as much as anyone was seen to.
        points.Add((longest, inside));
        return [.. Merge(points.Where(point => point.People > Length.Negligible))];
    }

    private IEnumerable<(Share Share, Share People)> Merge(IEnumerable<(double Share, double People)> points)
    {
        double first = 0, people = 0, sum = 0;
        foreach (var (observed, size) in points)
        {
            var share = Math.Max(observed, atLeast.Value);
            var apart = share > first && (people >= PartSize || size >= PartSize || first == atLeast.Value);
            if (people > 0 && (apart || (share - first) * Steps > PartWidth))
            {
                yield return (new Share(sum / people), new Share(people));
                (people, sum) = (0, 0);
            }

            (first, people, sum) = (people == 0 ? share : first, people + size, sum + size * share);
        }

        yield return (new Share(sum / people), new Share(people));
    }

    private static int StepOf(double share) => (int)Math.Round(share * Steps);

    private double ShareOn(int row, int day) =>
        Math.Min(MostSteps / Steps, (day - records.Admitted[row] + records.Credit[row]) / records.Sentence[row]);
}
