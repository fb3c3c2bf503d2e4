namespace Muster.Estimation;

/// <summary>What was learned from the data, as figures. A scenario has only the tables that it changes.</summary>
internal sealed record LearnedTables
{
    public static LearnedTables None { get; } = new();

    /// <summary>A group with several cells has a row for the whole first.</summary>
    public IReadOnlyList<LearnedStay> Stays { get; init; } = [];

    public IReadOnlyList<LearnedAdjustment> Adjustments { get; init; } = [];

    public IReadOnlyList<LearnedShare> Shares { get; init; } = [];

    public IReadOnlyList<RecordedAdmissions> PastAdmissions { get; init; } = [];

    public IReadOnlyList<ProsecutionYear> Prosecutions { get; init; } = [];

    public IReadOnlyList<DisposalYear> Disposals { get; init; } = [];
}

/// <summary>The days that are added to the preliminary stays in one band.</summary>
/// <param name="Cell">The cell.</param>
/// <param name="Over">The band's lower end in days.</param>
/// <param name="UpTo">Its upper end.</param>
/// <param name="Releases">The releases in the band.</param>
/// <param name="Days">The mean by which their stays differed from their preliminary stays.</param>
internal sealed record LearnedAdjustment(LearnedCell Cell, double Over, double UpTo, double Releases, double Days)
{
    /// <summary>The people, inside or admitted in a year, who are given it.</summary>
    public double Weight { get; init; }
}

/// <summary>The part of a cell's people who serve one share of their sentence.</summary>
/// <param name="Cell">The cell.</param>
/// <param name="Served">The share of the sentence.</param>
/// <param name="Part">The share of the people.</param>
/// <param name="People">The people on file whom the cell's shares rest on; NaN if they are stated.</param>
internal sealed record LearnedShare(LearnedCell Cell, double Served, double Part, double People);

/// <summary>The admissions in the months of a financial year that the files cover. With no group, all.</summary>
internal sealed record RecordedAdmissions(string Group, int Year, double Months, double People);

/// <summary>A cell's prosecutions in a financial year, and those of them that end in prison.</summary>
internal sealed record ProsecutionYear(LearnedCell Cell, int Year, bool IsProjected, double Cases, double Imprisoned);

/// <summary>A cell's defendants who are given a disposal in the projected months of a financial year.</summary>
internal sealed record DisposalYear(LearnedCell Cell, int Year, string Disposal, double Defendants);
