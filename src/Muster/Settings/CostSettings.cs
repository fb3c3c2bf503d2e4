using Muster.Yaml;

namespace Muster.Settings;

/// <summary>What a person-year costs.</summary>
internal sealed class CostSettings : Section
{
    [Setting("What one more person costs in a year when no staff or buildings change.", Min = 0, Shorthand = true)]
    public double? Marginal { get; set; }

    [Setting("The whole cost of a year, divided by the people held.", Min = 0)]
    public double? Average { get; set; }

    [Setting("A change of up to this many beds is costed at `marginal`.", Min = 0)]
    public double MarginalUpTo { get; set; } = 100;

    [Setting(
        "A change of this many beds or more is costed at `average`. Between the two the rate rises in a line.",
        Min = 0)]
    public double AverageFrom { get; set; } = 1000;

    [Setting("The yearly rise in costs after the first projected financial year.", Min = -0.5, Max = 1)]
    public Share Inflation { get; set; }

    [Setting("A symbol or code to print with costs.")]
    public string? Currency { get; set; }

    [Setting("Other costs for the categories of one breakdown that meet a `where`, such as `sex = \"female\"`.")]
    public Variant[] Except { get; set; } = [];

    /// <summary>The cost of a person-year in a change of so many beds.</summary>
    public double RateFor(double beds)
    {
        var (low, high) = (Marginal ?? Average!.Value, Average ?? Marginal!.Value);
        var size = Math.Abs(beds);
        return size <= MarginalUpTo ? low
            : size >= AverageFrom ? high
            : low + (high - low) * (size - MarginalUpTo) / (AverageFrom - MarginalUpTo);
    }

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

    public static Figures? Read(Node node, Binder binder, string key)
    {
        if (node is Scalar scalar && !scalar.Text.Replace(" to ", "", StringComparison.Ordinal).Any(char.IsLetter))
        {
            return binder.Read<double>(node, key, new SettingAttribute("") { Min = 1 }) is > 0 and var beds
                ? new(beds, null)
                : null;
        }

        return binder.Read<FileSettings>(node, key) is { } file ? new Figures(null, file) : null;
    }
}
