namespace Muster.Simulation;

/// <summary>A named column whose values sort records into categories.</summary>
internal sealed record Trait(string Name, TextColumn Values)
{
    /// <summary>The category of a missing value.</summary>
    public const string Unknown = "unknown";

    /// <summary>The column that holds each record's group.</summary>
    public const string Group = "group";

    /// <summary>Whether people move between its categories as they grow older.</summary>
    public bool IsAge { get; init; }

    /// <summary>"class 4, violent no".</summary>
    public static string Describe(IEnumerable<Trait> traits, int record) =>
        string.Join(", ", traits.Select(trait => $"{trait.Name} {trait.CategoryOf(record)}"));

    public string CategoryOf(int record) =>
        Values[record] is { Length: > 0 } value && !value.Equals(Unknown, StringComparison.OrdinalIgnoreCase)
            ? value
            : Unknown;
}
