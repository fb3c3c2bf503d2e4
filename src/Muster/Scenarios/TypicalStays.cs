namespace Muster;

/// <summary>Checks a change's <c>typical-stay</c> against the stays of everyone whom it picks from.</summary>
internal static class TypicalStays
{
    /// <summary>Two means that differ by less than this share are taken for the same.</summary>
    private const double Alike = 0.05;

    /// <summary>The lengths of the people whom a change reaches, if it says, and any doubt about them.</summary>
    public static (Curve? Lengths, Problem? Doubt) Of(ChangeSettings change, Condition where, Stock prison)
    {
        if (change.TypicalStay is not { } typical)
            return default;
        var place = change.PlaceOf(nameof(change.TypicalStay));
        if (!prison.Records.StandForTotals)
        {
            throw new InputException(
                place,
                "`typical-stay` is for a project of totals. Here each record has a stay of its own.",
                "Pick the people with `where`, as in `where: stay < 6 months`.");
        }

        var (people, days) = (0.0, 0.0);
        foreach (var cohort in prison.Cohorts.Where(cohort => cohort.Year == 1))
        {
            foreach (var stay in cohort.Batches(prison.Context, where.MayHold).SelectMany(batch => batch))
            {
                (people, days) =
                    (people + cohort.Scale * stay.Weight, days + cohort.Scale * stay.Weight * stay.Length.Mean);
            }
        }

        var reached = change.Uptake.Value * change.Admissions switch
        {
            null => 1,
            { IsRise: true } => 0,
            { Percent: { } by } => -by.Value,
            { Number: var fewer } => Math.Min(1, -fewer / people),
        };
        var (mean, share) = (days / people, new Share(Math.Round(reached, 3)));
        var theirs = $"the mean stay of everyone whom it picks from is {Phrase.Count(Math.Round(mean), "day")}";
        if (reached * typical.Days > mean * (1 + Alike))
        {
            throw new InputException(
                place,
                $"{theirs}. If {share} of them stayed {typical}, they would fill more beds than all of them do.",
                "Shorten `typical-stay`, or let the change reach fewer people.");
        }

        var doubt = new Problem(
            place,
            $"this change reaches everyone, with a `typical-stay` of {typical}, but {theirs}. The beds beyond that are "
            + "left as they are.",
            "Give the share of people who have such stays as its `uptake`.");
        var isDoubtful = reached > 1 - 1e-9 && typical.Days < mean * (1 - Alike);
        return (new GeometricCurve(typical.Days), isDoubtful ? doubt : null);
    }
}
