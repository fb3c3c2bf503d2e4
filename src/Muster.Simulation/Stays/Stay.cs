namespace Muster.Simulation;

/// <summary>
/// One way in which a person's time inside may go, with the expected number of people for whom it goes that way.
/// A person whose length is a mixture, or whom a change may or may not reach, is several of these.
/// </summary>
internal readonly record struct Stay
{
    /// <summary>The record from which the person takes their columns.</summary>
    public required int Record { get; init; }

    /// <summary>The same for all the stays of one person in a cohort.</summary>
    public int Person { get; init; }

    public required int Admitted { get; init; }

    /// <summary>Where the record has no age, a stand-in that serves mortality only.</summary>
    public Anniversary Born { get; init; }

    public required double Weight { get; init; }

    public Length Length { get; init; }

    public Sentence Sentence { get; init; }

    /// <summary>
    /// Whether the length was learned from past stays, deaths included, so that mortality is already in it.
    /// </summary>
    public bool Observed { get; init; }

    /// <summary>Whether the length is the agency's own date.</summary>
    public bool Scheduled { get; init; }

    /// <summary>Whether the person had outlasted every possible length at the origin.</summary>
    public bool Overdue { get; init; }

    /// <summary>What may end it sooner than its <see cref="Length"/>, which is then exact.</summary>
    public Review? Review { get; init; }

    /// <summary>How changes have moved it among the bands of sentence; null while it has its record's.</summary>
    public Resentencing? Resentenced { get; init; }

    /// <summary>The days of credit beyond its record's, as time on remand grows or shrinks.</summary>
    public float ExtraCredit { get; init; }

    /// <summary>The caseload that a change has it end in; null for the usual one, if any.</summary>
    public Destination? SentTo { get; init; }

    /// <summary>The shortest and the longest that it may turn out to be, any review allowed for.</summary>
    public (int Shortest, int Longest) Lengths => Review?.Lengths(this) ?? (Length.Shortest, Length.Longest);

    /// <summary>The days in custody before admission that count towards the sentence.</summary>
    public double CreditIn(Records records) => records.Credit[Record] + ExtraCredit;

    /// <summary>A record's people, with no length yet and no age.</summary>
    public static Stay Of(Records records, int record) => new()
    {
        Record = record,
        Person = record,
        Admitted = records.Admitted[record],
        Weight = records.Weight[record],
        Sentence = new Sentence(records.Sentence[record], double.NaN),
    };

    /// <summary>Like <see cref="Split"/>, but by the length that it will turn out to have after any review.</summary>
    public (Stay Shorter, Stay Longer) Divide(int days) => Review?.Divide(this, days) ?? Split(days);

    /// <summary>Whether it is the same person and goes the same way, so that the two weights can be added.</summary>
    public bool IsLike(in Stay other) => Person == other.Person && Length == other.Length && Review == other.Review
        && (Observed, Scheduled, Overdue) == (other.Observed, other.Scheduled, other.Overdue)
        && Sentence.IsLike(other.Sentence) && Resentenced == other.Resentenced && SentTo == other.SentTo;

    /// <summary>
    /// Divides the weight between lengths up to <paramref name="days"/> and longer ones. Either may have none.
    /// </summary>
    public (Stay Shorter, Stay Longer) Split(int days)
    {
        var chance = Length.Beyond(days);
        chance = chance < Length.Negligible ? 0 : chance > 1 - Length.Negligible ? 1 : chance;
        return (
            this with { Weight = Weight * (1 - chance), Length = Length.Between(-Day.Never, days) },
            this with { Weight = Weight * chance, Length = Length.Between(days, Day.Never) });
    }
}
