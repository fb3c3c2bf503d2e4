namespace Muster.Settings;

/// <summary>A part of the population with its own methods.</summary>
internal sealed class GroupSettings : Section
{
    [Setting("Its name in the results and in `assume`.", Required = true)]
    public Word Name { get; set; } = null!;

    [Setting("The records that belong to it; all that are left by default.")]
    public Expression? Where { get; set; }

    [Setting("Who will be admitted.", Required = true)]
    public ArrivalsSettings? Arrivals { get; set; }

    [Setting("How long people stay.", Required = true)]
    public StaySettings? Stay { get; set; }

    public override void Check(Findings findings)
    {
        if (Name.Text.Contains('.', StringComparison.Ordinal)
            || Key.Of(typeof(ProjectSettings)).Any(key => key.Name == Name.Text))
        {
            findings.Error(
                Name.Place,
                $"a group cannot be named {Phrase.Quote(Name.Text)}, since `assume` could not tell what is meant.",
                "Choose a name that holds no dot and is not a top-level key.");
        }
    }
}
