namespace Muster.Estimation;

/// <summary>
/// The preliminary stay of Illinois SPAC (2018): Σ share served × sentence − credit, and never below 0.
/// </summary>
internal sealed class SentenceArithmetic(Records records, Serving serving)
{
    public Serving Serving => serving;

    public Sentence SentenceOf(int record, int part) =>
        new(records.Sentence[record], serving.ShareOf(record, part), records.Terms?[record]);

    /// <summary>Infinite for life, and NaN where the sentence or the share is missing.</summary>
    public double Preliminary(int record, int part) =>
        Math.Max(0, SentenceOf(record, part).ToServe - records.Credit[record]);

    /// <summary>The mean over a mixture, since a record does not say which part of it a person is in.</summary>
    public double Preliminary(int record)
    {
        var mean = 0.0;
        for (var part = 0; part < serving.Parts; part++)
            mean += serving.PeopleIn(part) * Preliminary(record, part);
        return mean;
    }

    public string? Lacks(int record) =>
        double.IsNaN(records.Sentence[record]) ? "no sentence"
        : double.IsNaN(Preliminary(record)) ? "no share to serve between 0% and 100%"
        : null;

    public IEnumerable<string> Explain(int record, int part)
    {
        var sentence = SentenceOf(record, part);
        var several = sentence.Terms.Count() > 1;
        foreach (var term in sentence.Terms)
        {
            var kind = !several ? "Sentence" : term.Consecutive ? "Consecutive sentence" : "Concurrent sentence";
            yield return double.IsInfinity(term.Days)
                ? $"{kind}: life."
                : $"{kind}: {Days(term.Days)} × {new Share(term.Share)} to serve = {Days(term.Days * term.Share)}.";
        }

        if (double.IsInfinity(sentence.ToServe))
            yield break;
        if (several)
            yield return $"The consecutive sentences and the longest concurrent one come to {Days(sentence.ToServe)}.";
        yield return $"Less {Days(records.Credit[record])} of credit: a preliminary stay of "
            + $"{Days(Preliminary(record, part))}.";

        static string Days(double days) => Phrase.Count(days, "day");
    }
}
