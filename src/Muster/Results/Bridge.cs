namespace Muster;

/// <summary>What takes an earlier edition's total on one date to this edition's, in people.</summary>
/// <param name="Date">The date.</param>
/// <param name="Earlier">The earlier edition's figure.</param>
/// <param name="Data">What the later data changes, with the earlier methods and law.</param>
/// <param name="Law">What the law and the overlays that are new or amended add.</param>
/// <param name="Method">What the other settings that differ add.</param>
internal sealed record BridgeStep(DateOnly Date, double Earlier, GapBeds Data, double Law, double Method)
{
    public static string[] Names => ["start", "admissions", "stays", "law", "method", "other"];

    public double[] All => [Data.Start, Data.Admissions, Data.Stays, Law, Method, Data.Other];

    public double Later => Earlier + All.Sum();
}

/// <summary>The steps on each date that two editions share.</summary>
internal sealed record Bridge(IReadOnlyList<BridgeStep> Steps)
{
    /// <summary>
    /// False where the earlier edition has no admissions and releases, so their parts are in "other".
    /// </summary>
    public bool HasFlows { get; init; }

    /// <summary>False where the earlier methods cannot be run again, so their part is among the data's.</summary>
    public bool KnowsMethod { get; init; }
}
