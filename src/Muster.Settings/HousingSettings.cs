namespace Muster.Settings;

/// <summary>A security level or unit.</summary>
internal sealed record HousingSettings : Section
{
    [Setting("Its category in the breakdown `housing`.", Required = true)]
    public Word Name { get; init; } = null!;

    [Setting("Whom it holds on each date; all that are left by default. `remaining` is the time until release.")]
    public Expression? Where { get; init; }

    [Setting("Its beds: one number, or a file by date.")]
    public Figures? Capacity { get; init; }

    [Setting("What a person-year in it costs, in place of the project's `cost`.")]
    public CostSettings? Cost { get; init; }

    [Setting("The spare beds that it needs for each person, in place of the project's `margin`.", Min = 0, Max = 1)]
    public Share? Margin { get; init; }

    [Setting("The units that can be built for it, in place of the project's `build`.")]
    public BuildSettings? Build { get; init; }

    /// <summary>Whether it has no beds or prices of its own.</summary>
    public bool IsOnlyCounted => this is { Capacity: null, Cost: null, Margin: null, Build: null };

    public override void Check(Findings findings)
    {
        if (Name.Text.ToLowerInvariant() is Trait.Unknown or "all" or "total")
        {
            findings.Error(
                Name.Place, $"{Phrase.Quote(Name.Text)} has a meaning of its own in the results.", "Rename it.");
        }

        foreach (var variant in Cost?.Except.Take(1) ?? [])
        {
            findings.Error(
                variant.Written.Place,
                "the `cost` of a housing level cannot have exceptions.",
                "Make those people a level of their own, above this one.");
        }
    }

    /// <summary>Checks the levels against one another, and against the rest of the project.</summary>
    public static void Check(ProjectSettings project, Findings findings)
    {
        var levels = project.HousingLevels;
        RefuseRepeats(levels.Select(level => level.Name), "housing levels", findings);
        foreach (var (last, unreached) in levels.Zip(levels.Skip(1)).Where(pair => pair.First.Where is null).Take(1))
        {
            findings.Error(
                unreached.Place,
                $"nobody can reach {Phrase.Quote(unreached.Name.Text)}, because {Phrase.Quote(last.Name.Text)} above "
                + "it has no `where` and so takes everyone who is left.",
                $"Move {Phrase.Quote(last.Name.Text)} to the end, or give it a `where`.");
        }

        if (project.Cost is null && project.AnyCost is not null)
        {
            foreach (var level in levels.Where(level => level.Cost is null))
            {
                findings.Error(
                    level.Place,
                    $"other housing has a `cost`, but {Phrase.Quote(level.Name.Text)} has none.",
                    "Give it one, or give the project a `cost` for the levels that have none.");
            }
        }

        foreach (var cost in levels.Select(level => level.Cost).OfType<CostSettings>()
                     .Where(cost => cost.Currency is not null && cost.Currency != project.AnyCost!.Currency))
        {
            findings.Error(
                cost.PlaceOf(nameof(cost.Currency)),
                "costs are added up, so they must all be in one currency.",
                "Give `currency` once, in the project's `cost`.");
        }
    }
}
