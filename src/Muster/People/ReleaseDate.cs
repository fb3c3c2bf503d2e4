namespace Muster;

/// <summary>One way in which a person's stay may end, deaths apart.</summary>
/// <param name="Date">The day; null for a stay that lasts until death.</param>
/// <param name="Kind">What that day is.</param>
/// <param name="Chance">The chance that it ends in this way.</param>
internal sealed record ReleaseDate(DateOnly? Date, ReleaseDate.Basis Kind, double Chance)
{
    private const int MostWays = 3;

    public enum Basis
    {
        Exact,

        /// <summary>Release is as likely before it as after.</summary>
        Median,

        FirstHearing,
    }

    /// <summary>The ways in order of date. Many are given as one, by their median.</summary>
    public static ReleaseDate[] Of(List<Stay> stays)
    {
        var everyone = stays.Sum(stay => stay.Weight);
        var ways = stays.ConvertAll(stay => stay with { Weight = stay.Weight / everyone });
        ReleaseDate[] dates =
        [
            .. ways.GroupBy(Of, (date, same) => date with { Chance = same.Sum(stay => stay.Weight) })
                .Where(date => date.Chance > 0).OrderBy(date => date.Date ?? DateOnly.MaxValue),
        ];
        return dates.Length <= MostWays ? dates : [After(ways[0], Explanation.Quantile(ways, 0.5), Basis.Median)];
    }

    private static ReleaseDate Of(Stay stay) =>
        stay.Review?.Earliest(stay) is < Day.Never and var first ? After(stay, first, Basis.FirstHearing)
        : stay.Length.IsLife || stay.Length.IsExact ? After(stay, stay.Length.Shortest, Basis.Exact)
        : After(stay, stay.Length.Quantile(0.5), Basis.Median);

    private static ReleaseDate After(Stay stay, int days, Basis kind) => new(
        stay.Admitted + days > DateOnly.MaxValue.DayNumber ? null : Day.ToDate(stay.Admitted + days), kind, 1);
}
