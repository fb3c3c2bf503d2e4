namespace Muster.Simulation;

/// <summary>
/// The admissions that the people inside stand for. A roster holds few of the short stays, so each person is weighted
/// by one over their chance of being on it (Horvitz and Thompson, 1952): 30 days inside stand for 365 / 30 a year.
/// </summary>
internal static class RosterAdmissions
{
    public const int Year = 365;

    /// <summary>Even a day on which the files show no admission gets this share of an average day's.</summary>
    private const double QuietestDay = 0.05;

    /// <summary>A year's admissions, from those who were admitted in the last year. They have no dates yet.</summary>
    /// <param name="records">All the records.</param>
    /// <param name="members">The records to look among.</param>
    /// <param name="ruleFor">How long a record stays.</param>
    /// <param name="daily">The admissions on each day, from the origin backwards; even by default.</param>
    public static List<Entrant> OfLastYear(
        Records records,
        int[] members,
        Func<int, StayRule> ruleFor,
        double[]? daily = null)
    {
        var (stillInside, curves) = (StillInside(daily), new Dictionary<Length, AdmittedCurve>());
        var recent = members.Keeping(record => records.Origin - records.Admitted[record] < Year);
        return [.. Stays(records, recent, ruleFor).Select(Weighted)];

        Entrant Weighted(Stay stay)
        {
            var served = records.Origin - stay.Admitted;
            var shortest = Math.Max(served + 1, stay.Lengths.Shortest);
            if (stay.Length.IsExact || shortest >= Year)
                return As(stay, stay.Weight / stillInside[Math.Min(shortest, Year)]);
            if (!curves.TryGetValue(stay.Length, out var curve))
                curves[stay.Length] = curve = new AdmittedCurve(stay.Length, stillInside);
            return As(stay with { Length = Length.Spread(curve, served) }, stay.Weight * curve.Admissions);
        }
    }

    /// <summary>
    /// The same from everyone inside, of whom a stay of ten years stands for a tenth of an admission.
    /// </summary>
    public static List<Entrant> OfAnyYear(Records records, int[] members, Func<int, StayRule> ruleFor) =>
    [
        .. from stay in Stays(records, members, ruleFor)
           let days = stay.Review?.MeanDays(stay, records.Origin) ?? stay.Length.Mean
           select As(stay, stay.Weight * Year / Math.Clamp(days, 1, 50 * Year)),
    ];

    /// <summary>The entrants, spread evenly over the first projected year.</summary>
    public static Entrant[] Dated(IEnumerable<Entrant> entrants, Timeline timeline) =>
        EvenYear.Of([.. entrants.OrderBy(entrant => entrant.Own?.Like.Length.Shortest)], timeline);

    private static Entrant As(in Stay stay, double weight) =>
        new(stay.Record, default, weight) { Own = new OwnStay(stay) };

    /// <summary>For each length, the share of the year's admissions that came within so many days of its end.</summary>
    private static double[] StillInside(double[]? daily)
    {
        var usual = daily?.Take(Year).Average() ?? 0;
        var shares = new double[Year + 1];
        for (var day = 0; day < Year; day++)
            shares[day + 1] = shares[day] + (usual > 0 ? Math.Max(QuietestDay, daily![day] / usual) : 1);
        return Array.ConvertAll(shares, share => share / shares[Year]);
    }

    /// <summary>The stays that the people inside may have, given the time that they have served.</summary>
    private static List<Stay> Stays(Records records, int[] members, Func<int, StayRule> ruleFor)
    {
        var stays = new List<Stay>();
        foreach (var record in members.Where(record => records.IsInside(record) && records.Weight[record] > 0))
        {
            var rule = ruleFor(record);
            if (rule.Method.Lacks(record) is null || rule.FollowsSchedule(records, record))
                rule.AddInside(records, Stay.Of(records, record), stays);
        }

        return stays;
    }
}
