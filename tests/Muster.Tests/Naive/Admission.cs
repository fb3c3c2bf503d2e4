namespace Muster.Tests.Naive;

/// <summary>One length that a stay may have, and the people who have it.</summary>
internal readonly record struct Way(double People, int Days, InventedTerm[] Terms)
{
    public const int Life = InventedTerm.Life;

    public static int Round(decimal days) => (int)Math.Clamp(Math.Floor(days + 0.5m), 0, Life);
}

/// <summary>One person inside or one future admission, with every length of the stay written out.</summary>
internal sealed record Admission(InventedPerson Record, DateOnly Date, DateOnly Born, List<Way> Ways, bool Mortal)
{
    /// <summary>Comparing month and day makes 1 March the birthday of those born on 29 February.</summary>
    public int AgeOn(DateOnly day) =>
        day.Year - Born.Year - ((day.Month, day.Day).CompareTo((Born.Month, Born.Day)) < 0 ? 1 : 0);

    public int ServedOn(DateOnly day) => day.DayNumber - Date.DayNumber;
}
