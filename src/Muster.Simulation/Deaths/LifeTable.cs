namespace Muster.Simulation;

/// <summary>The annual probability of death, qx, at each age, for each sex and race that a table gives.</summary>
/// <param name="rates">qx from age 0, by sex and race in lower case; <see cref="All"/> where it is not divided.</param>
internal sealed class LifeTable(IReadOnlyDictionary<(string Sex, string Race), double[]> rates)
{
    public const string All = "all";

    /// <summary>
    /// The rates for a person; null if the table has none. A race that it lacks uses its <c>all</c>, and so does a
    /// sex, or failing that the mean of the male and female rates.
    /// </summary>
    public double[]? For(string sex, string race)
    {
        if ((ForRace(sex.ToLowerInvariant(), race) ?? ForRace(All, race)) is { } found)
            return found;
        return (ForRace(Sex.Male, race), ForRace(Sex.Female, race)) is ({ } male, { } female)
            ?
            [
                .. Enumerable.Range(0, Math.Max(male.Length, female.Length))
                .Select(age => (At(male, age) + At(female, age)) / 2),
            ]
            : null;
    }

    /// <summary>The last age's rate holds for all later ones.</summary>
    public static double At(double[] qx, int age) => qx[Math.Clamp(age, 0, qx.Length - 1)];

    private double[]? ForRace(string sex, string race) =>
        rates.GetValueOrDefault((sex, race.ToLowerInvariant())) ?? rates.GetValueOrDefault((sex, All));
}
