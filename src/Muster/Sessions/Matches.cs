namespace Muster;

/// <summary>How many people in the baseline meet a change's <c>where</c>.</summary>
/// <param name="Inside">Of those inside at the origin, as they are then.</param>
/// <param name="Arriving">Of those admitted in the first projected year, as they are on admission.</param>
internal sealed record Matches(double Inside, double? Arriving)
{
    /// <summary>Stays are sifted as a change sifts them, so a condition on a stay's length counts its chance.</summary>
    public static Matches Of(StatusQuo before, Condition condition)
    {
        // The revoked of every year are dated as they come, and so are all of the first.
        var yearEnd = Day.AddYears(before.Prison.Timeline.Origin, 1) + 1;
        return new Matches(People(0), People(1));

        double People(int year)
        {
            var (people, others) = (0.0, new List<Stay>());
            foreach (var cohort in before.Outcome.Everyone.Where(cohort => cohort.Year == year))
            {
                var unheard = cohort with { Reviewer = null };
                foreach (var stays in unheard.Batches(before.Prison.Context, condition.MayHold))
                {
                    others.Clear();
                    condition.Sift(stays, before.Prison.Timeline.Origin, others);
                    people += cohort.Scale * stays.Sum(stay => stay.Admitted <= yearEnd ? stay.Weight : 0);
                }
            }

            return people;
        }
    }
}
