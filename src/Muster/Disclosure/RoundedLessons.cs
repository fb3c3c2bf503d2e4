namespace Muster;

/// <summary>
/// Rounds the counts in what was learned. Small counts are left as they are, and are hidden when they are published.
/// </summary>
internal static class RoundedLessons
{
    /// <summary>Under any rules, shares go to whole percents and means to whole days: 0.1429 is one in seven.</summary>
    public static LearnedTables Rounded(this LearnedTables tables, DisclosureRules rules)
    {
        var count = rules.RoundUnlessSmall;
        return new LearnedTables
        {
            Stays = [.. tables.Stays.Select(row => row with
            {
                People = count(row.People),
                Releases = count(row.Releases),
                OwnReleases = count(row.OwnReleases),
                Lengths = row.Lengths with
                {
                    Mean = Math.Round(row.Lengths.Mean),
                    Life = Percent(row.Lengths.Life),
                    Released = Array.ConvertAll(row.Lengths.Released, Percent),
                },
            })],
            Adjustments = [.. tables.Adjustments.Select(
                row => row with { Releases = count(row.Releases), Days = Math.Round(row.Days) })],
            Shares = [.. tables.Shares.Select(
                row => row with { People = count(row.People), Part = Percent(row.Part) })],
            PastAdmissions = [.. tables.PastAdmissions.Select(row => row with { People = count(row.People) })],
            Prosecutions = [.. tables.Prosecutions.Select(
                row => row with { Cases = count(row.Cases), Imprisoned = count(row.Imprisoned) })],
            Disposals = [.. tables.Disposals.Select(row => row with { Defendants = count(row.Defendants) })],
        };

        static double Percent(double share) => Math.Round(share, 2);
    }

    /// <summary>Null for a fact with counts that is not named here, so that none goes out unrounded.</summary>
    public static Fact? Rounded(this Fact fact, DisclosureRules rules)
    {
        var count = rules.RoundUnlessSmall;
        return rules.Base == 0 || !fact.Counts.Any() ? fact : fact switch
        {
            AdmissionsLevel one => one with { AYear = count(one.AYear) },
            BlendWeight one => one with { ProjectionAlone = rules.Round(one.ProjectionAlone) },
            CaseloadStart one => one with { People = count(one.People) },
            CourtCapacity one =>
                one with { AYear = count(one.AYear), Received = count(one.Received), Open = count(one.Open) },
            InferredAdmissions one => one with
            {
                Seen = count(one.Seen),
                Implied = count(one.Implied),
                Total = count(one.Total),
                Unseen = count(one.Unseen),
            },
            MortalityRatio one => one with { Deaths = count(one.Deaths) },
            ParoleChance one => one with { Released = count(one.Released), Hearings = count(one.Hearings) },
            RecallRate one => one with { Recalls = count(one.Recalls) },
            RemandGap one => one with { ByLaw = count(one.ByLaw), Counted = count(one.Counted) },
            RevocationShares one => one with { Revocations = count(one.Revocations) },
            SettledPopulation one => one with { Settled = count(one.Settled), Inside = count(one.Inside) },
            _ => null,
        };
    }
}
