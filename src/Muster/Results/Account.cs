namespace Muster;

/// <summary>A change in the population, divided among its causes, in people. They add up to it.</summary>
/// <param name="Momentum">What would have come had admissions and stays remained as in the year before.</param>
/// <param name="Admissions">
/// What more or fewer admissions add, with half of what they and the stays do together.
/// </param>
/// <param name="Stays">What longer or shorter stays add, with the other half.</param>
/// <param name="Other">Groups with only counts, seasonal factors, overlays and any blend or discount.</param>
internal readonly record struct Causes(double Momentum, double Admissions, double Stays, double Other)
{
    public static string[] Names => ["momentum", "admissions", "stays", "other"];

    public double[] All => [Momentum, Admissions, Stays, Other];
}

/// <summary>One category's count on two dates, and why it moved.</summary>
internal sealed record AccountRow(Category Category, double Start, double End, Causes Causes);

/// <summary>Why the population moved between two dates.</summary>
/// <param name="From">The first date.</param>
/// <param name="To">The second.</param>
/// <param name="IsProjected">Whether the second is after the origin.</param>
/// <param name="Rows">The total, and then any categories.</param>
internal sealed record Account(DateOnly From, DateOnly To, bool IsProjected, IReadOnlyList<AccountRow> Rows)
{
    public AccountRow Total => Rows[0];

    /// <summary>Without any breakdown that has a category of fewer people than this.</summary>
    public Account Suppressing(double below)
    {
        bool IsSmall(double people) => Numeral.Round(people) > 0 && people < below;
        var hidden = Rows.Skip(1).Where(row => IsSmall(row.Start) || IsSmall(row.End))
            .Select(row => row.Category.Breakdown).ToHashSet();
        return this with { Rows = [.. Rows.Where(row => !hidden.Contains(row.Category.Breakdown))] };
    }
}
