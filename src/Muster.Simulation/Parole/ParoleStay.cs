namespace Muster.Simulation;

/// <summary>
/// A tariff, then hearings at an interval, each with a chance of release (Ministry of Justice, 2016). The stay is
/// entered as if no hearing released anyone, and the <see cref="ParoleBoard"/> then shortens it.
/// </summary>
/// <param name="records">All the records.</param>
/// <param name="tariffs">Each record's tariff in days, before credit; NaN or infinite where it has none.</param>
/// <param name="maximums">The days, before credit, after which each leaves without a hearing; null if none
/// does.</param>
/// <param name="interval">The whole months from one hearing to the next.</param>
/// <param name="chance">The share of hearings that release.</param>
internal sealed class ParoleStay(Records records, double[] tariffs, double[]? maximums, int interval, double chance)
    : IStayMethod
{
    public int Interval => interval;

    public double Chance => chance;

    public int Origin => records.Origin;

    public bool UsesSentence => true;

    public string? Lacks(int record) => tariffs[record] is >= 0 and < double.MaxValue ? null : "no tariff";

    /// <summary>The days from admission to the first hearing.</summary>
    public int TariffOf(int record) => Net(tariffs[record], record);

    /// <summary>The days from admission to release without a hearing.</summary>
    public int MaximumOf(int record) => maximums?[record] is >= 0 and var days ? Net(days, record) : Day.Never;

    /// <summary>The tariff is the share of the sentence that must be served, so it moves with the sentence.</summary>
    public void Add(in Stay person, List<Stay> stays)
    {
        var (sentence, tariff) = (records.Sentence[person.Record], tariffs[person.Record]);
        stays.Add(person with
        {
            Length = Length.Exactly(MaximumOf(person.Record)),
            Sentence = sentence > 0 && double.IsFinite(sentence) ? new Sentence(sentence, tariff / sentence)
                : new Sentence(double.IsInfinity(sentence) ? sentence : tariff, 1),
            Review = new ParoleReview(this, TariffOf(person.Record)),
        });
    }

    public IEnumerable<string> Explain(int record)
    {
        yield return $"The tariff, less credit, is {Phrase.Count(TariffOf(record), "day")}, and ends on "
            + $"{Day.Text(Math.Min(records.Admitted[record] + TariffOf(record), DateOnly.MaxValue.DayNumber))}.";
        yield return $"The parole board hears the case then and every {Phrase.Count(interval, "month")} after, as its "
            + $"capacity allows, and releases {new Share(Math.Round(chance, 4))} of those it hears.";
    }

    private int Net(double days, int record) => Math.Max(0, Day.Round(days - records.Credit[record]));
}
