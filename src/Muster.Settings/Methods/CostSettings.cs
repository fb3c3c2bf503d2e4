namespace Muster.Settings;

/// <summary>What a person-year costs.</summary>
internal sealed record CostSettings : Section
{
    [Setting("What one more person costs in a year when no staff or buildings change.", Min = 0, Shorthand = true)]
    public double? Marginal { get; init; }

    [Setting("The whole cost of a year, divided by the people held.", Min = 0)]
    public double? Average { get; init; }

    [Setting("A change of up to this many beds is costed at `marginal`.", Min = 0)]
    public double MarginalUpTo { get; init; } = 100;

    [Setting(
        "A change of this many beds or more is costed at `average`. Between the two the rate rises in a line.",
        Min = 0)]
    public double AverageFrom { get; init; } = 1000;

    [Setting("The yearly rise in costs after the first projected financial year.", Min = -0.5, Max = 1)]
    public Share Inflation { get; init; }

    [Setting("A symbol or code to print with costs.")]
    public string? Currency { get; init; }

    [Setting("Other costs for the categories of one breakdown that meet a `where`, such as `sex = \"female\"`.")]
    public Variant[] Except { get; init; } = [];

    public override void Check(Findings findings)
    {
        if ((Marginal ?? Average) is null)
            findings.Error(Place, "`cost` needs `marginal`, `average` or both.");
        if (AverageFrom < MarginalUpTo)
            findings.Error(Place, "`average-from` must be at least `marginal-up-to`.");
    }
}

/// <summary>A number that may change by date and differ by category.</summary>
internal sealed record Figures(double? Number, FileSettings? File) : ICustomSetting
{
    public const string Form = "a number, or a file";

    public object Shown => File ?? (object)Number!;
}
