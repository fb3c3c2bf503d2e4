namespace Muster.Settings;

/// <summary>A scenario with everything that it includes written out.</summary>
/// <param name="Name">Its name.</param>
/// <param name="Settings">The project as it assumes it to be.</param>
/// <param name="Changes">Its changes, in order.</param>
internal sealed record Scenario(string Name, ProjectSettings Settings, Proposal[] Changes)
{
    public string? Title { get; init; }

    /// <summary>The assumptions that make its settings, in the order in which they apply.</summary>
    public Named<Written>[] Assumptions { get; init; } = [];

    /// <summary>Whether it is the projection to plan on.</summary>
    public bool Preferred { get; init; }

    public Share Discount { get; init; }

    public string CompareTo { get; init; } = ScenarioSettings.Baseline;
}

/// <summary>A change as the project states it, with the name that the results give it.</summary>
internal sealed record Proposal(string Name, ChangeSettings Settings)
{
    /// <summary>A change without a name takes its owner's, numbered if the owner has several.</summary>
    public static Proposal[] Of(string owner, ChangeSettings[] changes) =>
    [
        .. changes.Select((change, index) =>
            new Proposal(change.Name?.Text ?? (changes.Length == 1 ? owner : $"{owner}-{index + 1}"), change)),
    ];

    /// <summary>Refuses a scenario's changes if they are too many, or two share a name.</summary>
    public static void Check(string scenario, IReadOnlyList<Proposal> changes)
    {
        if (changes.Count > ProjectSettings.MostChanges)
        {
            throw new InputException(
                changes[ProjectSettings.MostChanges].Settings.Place,
                $"\"{scenario}\" has {changes.Count} changes, and the limit is {ProjectSettings.MostChanges}.",
                "Join changes that have the same lever into one, with `or` or `in` in its `where`.");
        }

        if (changes.GroupBy(change => change.Name).FirstOrDefault(same => same.Count() > 1) is { } clash)
        {
            throw new InputException(
                clash.Last().Settings.Place,
                $"\"{scenario}\" has two changes named {Phrase.Quote(clash.Key)}.",
                "Rename one.");
        }
    }
}
