namespace Muster.Settings;

/// <summary>A part of the population with its own methods.</summary>
internal sealed record GroupSettings : Section
{
    [Setting("Its name in the results and in `assume`.", Required = true)]
    public Word Name { get; init; } = null!;

    [Setting("The records, or the rows of the counts, that belong to it; all that are left by default.")]
    public Expression? Where { get; init; }

    [Setting("Who will be admitted.")]
    public ArrivalsSettings? Arrivals { get; init; }

    [Setting("How long people stay.")]
    public StaySettings? Stay { get; init; }

    [Setting("In place of `arrivals` and `stay`, for a group that has only counts: how its count moves.")]
    public LevelSettings? Level { get; init; }

    [Setting("Seasonal factors to lay on its count. A number is the years to measure them in.")]
    public SeasonalSettings? Seasonal { get; init; }

    /// <summary>The group that a setting names. A name that no group has is an error at its place.</summary>
    public static GroupSettings Find(Word name, GroupSettings[] groups) =>
        Array.Find(groups, group => group.Name.Text == name.Text) ?? throw new InputException(
            name.Place,
            $"there is no group {Phrase.Quote(name.Text)}. "
            + $"{Spelling.Suggest(name.Text, groups.Select(group => group.Name.Text))}");

    public override void Check(Findings findings)
    {
        if (Level is not null && (Arrivals is not null || Stay is not null))
        {
            findings.Error(
                Level.Place, "a group has either `arrivals` and `stay`, or a `level`.", "Keep one or the other.");
        }

        foreach (var key in ((string[])[nameof(Arrivals), nameof(Stay)]).Where(key => Level is null && !Gives(key)))
        {
            findings.Error(
                Place, $"`{Key.NameOf(key)}` is missing.", "A group needs `arrivals` and `stay`, or a `level`.");
        }

        if (Name.Text.Contains('.', StringComparison.Ordinal)
            || (Name.Text is not ("housing" or "margin" or "build" or "caseloads" or "extends")
                && Key.Of(typeof(ProjectSettings)).Any(key => key.Name == Name.Text)))
        {
            findings.Error(
                Name.Place,
                $"a group cannot be named {Phrase.Quote(Name.Text)}, since `assume` could not tell what is meant.",
                "Choose a name that holds no dot and is not a top-level key.");
        }
    }
}
