namespace Muster.Estimation;

/// <summary>People stay for their sentence arithmetic plus an adjustment: equation 2 in Illinois SPAC (2018).</summary>
internal sealed class SentenceStay(SentenceArithmetic arithmetic, Adjustment? adjustment) : IStayMethod
{
    public bool UsesSentence => true;

    public SentenceArithmetic Arithmetic => arithmetic;

    public Adjustment? Adjustment => adjustment;

    public string? Lacks(int record) => arithmetic.Lacks(record);

    public void Add(in Stay person, List<Stay> stays)
    {
        var added = Added(person.Record);
        for (var part = 0; part < arithmetic.Serving.Parts; part++)
        {
            stays.Add(person with
            {
                Weight = person.Weight * arithmetic.Serving.PeopleIn(part),
                Length = Length.Exactly(Days(person.Record, part, added)),
                Sentence = arithmetic.SentenceOf(person.Record, part),
            });
        }
    }

    public IEnumerable<string> Explain(int record)
    {
        var serving = arithmetic.Serving;
        for (var part = 0; part < serving.Parts; part++)
        {
            var steps = arithmetic.Explain(record, part).ToList();
            if (Days(record, part, Added(record)) is < Day.Never and var days)
            {
                if (adjustment is not null)
                    steps.Add(adjustment.Explain(record, arithmetic.Preliminary(record)));
                steps.Add($"In whole days, the stay is {Phrase.Number(days)}.");
            }

            if (serving.Parts > 1)
                steps = [$"With a chance of {new Share(serving.PeopleIn(part))}: {string.Join(' ', steps)}"];
            foreach (var step in steps)
                yield return step;
        }
    }

    private double Added(int record) => adjustment?.For(record, arithmetic.Preliminary(record)).Days ?? 0;

    /// <summary>Rounded once, after the adjustment is added.</summary>
    private int Days(int record, int part, double added) =>
        Math.Max(0, Day.Round(arithmetic.Preliminary(record, part) + added));
}
