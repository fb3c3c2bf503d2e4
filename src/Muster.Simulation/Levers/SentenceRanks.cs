namespace Muster.Simulation;

/// <summary>A class's distinct sentences in order, and the share with each or a shorter one.</summary>
internal sealed record SentenceRanks(double[] Days, double[] UpTo)
{
    public static SentenceRanks Of(IEnumerable<(double Days, double People)> sentences)
    {
        var people = sentences.Where(one => !double.IsNaN(one.Days)).GroupBy(one => one.Days, one => one.People)
            .OrderBy(sentence => sentence.Key)
            .ToList();
        var (everyone, sum) = (people.Sum(sentence => sentence.Sum()), 0.0);
        return new([.. people.Select(same => same.Key)], [.. people.Select(same => (sum += same.Sum()) / everyone)]);
    }

    /// <summary>A sentence that the class lacks has a single rank, between its neighbours'.</summary>
    public (double Low, double High) RanksOf(double days)
    {
        var index = Array.BinarySearch(Days, days);
        var below = (index < 0 ? ~index : index) - 1;
        var low = below < 0 ? 0 : UpTo[below];
        return (low, index < 0 ? low : UpTo[index]);
    }
}

/// <summary>The admissions that meet a condition.</summary>
/// <param name="AsRecorded">Those that meet it with the sentences on their records.</param>
/// <param name="Candidates">Those that might meet it with other sentences.</param>
/// <param name="Where">The condition.</param>
internal sealed record SentenceClass(CaseMix AsRecorded, CaseMix Candidates, Condition Where)
{
    /// <summary>Its sentences for admissions on a day, after some changes.</summary>
    public SentenceRanks Ranks(StayContext context, Change[] changes, int day)
    {
        var (records, stays) = (context.Records, new List<Stay>());
        foreach (var (record, _, weight) in changes.Length == 0 ? [] : Candidates.Entrants)
        {
            var (method, born) = (context.RuleFor(record).Method, records.Born[record]);
            var person = new Stay
            {
                Record = record,
                Admitted = day,
                Born = Anniversary.Of(born == Day.Missing ? day : born + day - records.Admitted[record]),
                Weight = weight,
                Sentence = new Sentence(records.Sentence[record], double.NaN),
            };
            if (method.Lacks(record) is null)
                method.Add(person, stays);
        }

        foreach (var change in changes)
        {
            // A retroactive change passes over those who have left, but here only their sentences matter.
            if (day < change.Reach.From && !change.Conditions.Any(condition => condition.UsesStay))
                stays = stays.ConvertAll(stay => stay with { Length = Length.Life, Review = null });
            change.Apply(stays, new Moves(context));
        }

        if (!Where.UsesStay)
            Where.Sift(stays, day, []);
        return SentenceRanks.Of(stays.Exists(stay => !double.IsNaN(stay.Sentence.Days))
            ? stays.Select(stay => (stay.Sentence.Days, stay.Weight))
            : AsRecorded.Entrants.Select(entrant => (records.Sentence[entrant.Record], entrant.Weight)));
    }
}
