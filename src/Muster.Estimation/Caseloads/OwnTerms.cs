using System.Collections.Concurrent;

namespace Muster.Estimation;

/// <summary>
/// The terms that a stay method gives on a caseload's own data. A length that is learned from past ones has the
/// revocations in it already, so they are taken out of it and are not counted twice.
/// </summary>
internal sealed class OwnTerms(Stock? own, CaseloadEvidence? evidence, Func<int, RevocationRisk> riskOf)
{
    private readonly ConcurrentDictionary<(Length Seen, RevocationRisk Risk), Length> apart = [];
    private readonly ConcurrentDictionary<(int Kind, RevocationRisk), TermPart[]> ofKind = [];

    /// <summary>The people in the caseload's own data, and those who will join it.</summary>
    public Stock Stock => own!;

    /// <summary>The record among the prison's that has the columns of one of the caseload's own.</summary>
    public int RecordOf(int record) => evidence!.RecordOf[record];

    /// <summary>Adds one of its own stays as terms.</summary>
    public void Add(in Stay stay, RevocationRisk risk, double share, List<TermPart> parts)
    {
        if (stay.Length.IsExact)
            TermRule.AddRounded(stay.Length.Shortest, share, parts);
        else if (stay.Observed)
            parts.Add(new(apart.GetOrAdd((stay.Length, risk), key => key.Risk.Apart(key.Seen)), share));
        else
            parts.Add(new(stay.Length, share));
    }

    /// <summary>Adds the terms that one of its own records had on joining.</summary>
    public void AddOnJoining(int record, RevocationRisk risk, List<TermPart> parts)
    {
        var stays = new List<Stay>();
        Stock.RuleFor(record).Method.Add(Stock.Person(record, 1), stays);
        stays.ForEach(stay => Add(stay, risk, stay.Weight, parts));
    }

    /// <summary>People from prison have the terms of those like them in its own data.</summary>
    public TermRule ForPrisoners(Returners returners, Place place) => new TermRule.Learned(record =>
        ofKind.GetOrAdd((returners.KindOf[record], riskOf(record)), key =>
        {
            var (like, parts) = (Stock.Records.Recorded + key.Kind, new List<TermPart>());
            if (Stock.RuleFor(like).Method.Lacks(like) is { } lack)
            {
                throw new InputException(
                    place,
                    $"some who join from prison have {lack}, such as {Stock.Records.PlaceOf(like)}.",
                    "Use `observed`.");
            }

            AddOnJoining(like, key.Item2, parts);
            return [.. parts];
        }));
}
