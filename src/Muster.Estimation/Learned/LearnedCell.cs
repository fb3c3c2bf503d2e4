namespace Muster.Estimation;

/// <summary>The people for whom something was learned.</summary>
/// <param name="Group">Their group; empty for defendants in the courts.</param>
/// <param name="By">The columns that make the cell; none for everyone.</param>
/// <param name="Values">Its value in each of them.</param>
internal sealed record LearnedCell(string Group, string[] By, string[] Values)
{
    /// <summary>The exception to the group's method that they fall under; null for none.</summary>
    public Expression? Where { get; init; }

    /// <summary>Whether they are those whom the group's exceptions leave.</summary>
    public bool OfTheRest { get; init; }

    /// <summary>Where the first column is a band of sentence, its ends. Null is an open end.</summary>
    public (Duration? From, Duration? Under)? Band { get; init; }

    /// <summary>Its values joined as a category's are, such as <c>pretrial/drugs</c>.</summary>
    public string Name => Values.Length == 0 ? Category.Total.Name : Category.Cross(Values);

    /// <summary>Whether it is everyone in the group.</summary>
    public bool IsWhole => By.Length == 0 && Where is null && !OfTheRest;

    /// <summary>The wider cell that the first so many columns make.</summary>
    public LearnedCell Keeping(int columns) =>
        this with { By = By[..columns], Values = Values[..columns], Band = columns > 0 ? Band : null };

    public bool Equals(LearnedCell? other) => other is not null
        && (Group, Where?.Text, OfTheRest) == (other.Group, other.Where?.Text, other.OfTheRest)
        && By.SequenceEqual(other.By) && Values.SequenceEqual(other.Values);

    public override int GetHashCode() => Values.Aggregate(HashCode.Combine(Group), HashCode.Combine);
}
