namespace Muster.Estimation;

/// <summary>The overdue outlast their date by as many days as others did.</summary>
/// <param name="learn">Fits the days by which others outlasted theirs. It is not called if nobody is overdue.</param>
internal sealed class ObservedOverdue(Func<KaplanMeier> learn) : Overdue
{
    private readonly Lazy<KaplanMeier> overrun = new(learn);

    public override string Assumption =>
        $"stay on as others did who outlasted their date ({Phrase.Count(overrun.Value.Releases, "release")})";

    /// <summary>The time that each record spent inside from the day on which it was due out.</summary>
    public static List<Spell> Overruns(Records records, int[] peers, Func<int, int> longestStay)
    {
        var spells = new List<Spell>();
        foreach (var record in peers)
        {
            var due = records.Admitted[record] + longestStay(record);
            var released = records.Released[record];
            if (due < released && due <= records.Origin && records.Weight[record] > 0)
            {
                spells.Add(
                    new Spell(
                        due, Math.Min(released, records.Origin), records.HasEnded(record), records.Weight[record]));
            }
        }

        return spells;
    }

    public override Stay Extend(in Stay stay, int served)
    {
        var due = stay.Length.Longest;
        return stay with { Length = overrun.Value.After(served - due).Shift(due), Observed = true };
    }
}

/// <summary>Where stays are themselves observed: they leave at the rate of others who had served as long.</summary>
internal sealed class LongStayerOverdue(ObservedStay method) : Overdue
{
    public override string Assumption => "leave at the rate of others who had served as long";

    public override Stay Extend(in Stay stay, int served) =>
        stay with { Length = method.CurveOf(stay.Record).After(served) };
}
