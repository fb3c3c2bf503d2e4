namespace Muster.Estimation;

/// <summary>Whose stays a cell's lengths describe.</summary>
internal enum StayBasis
{
    /// <summary>Those that were watched in a window.</summary>
    Releases,

    /// <summary>Those that the time served on a roster implies.</summary>
    Roster,

    /// <summary>Nobody's: the project gives the lengths.</summary>
    Stated,

    /// <summary>Those that the method gives to a year's admissions.</summary>
    Admissions,

    /// <summary>Those that it gives to the people inside, where nobody is admitted.</summary>
    Inside,
}

/// <summary>How long the people of one cell stay, before any change in the law.</summary>
/// <param name="Cell">The cell.</param>
/// <param name="Method">The stay method's name in a project file; empty for a group that has several.</param>
/// <param name="Basis">Whose stays these are.</param>
/// <param name="Lengths">The lengths.</param>
internal sealed record LearnedStay(LearnedCell Cell, string Method, StayBasis Basis, StayLengths Lengths)
{
    /// <summary>The people on file whom the lengths rest on; NaN if they are stated.</summary>
    public double People { get; init; } = double.NaN;

    /// <summary>The releases that were learned from, which are the wider cell's if it borrowed.</summary>
    public double Releases { get; init; } = double.NaN;

    public double OwnReleases { get; init; } = double.NaN;

    /// <summary>The wider cell that it borrowed from; null if it had enough of its own.</summary>
    public LearnedCell? BorrowedFrom { get; init; }

    public Window? Window { get; init; }

    /// <summary>The people that it adds to its group's row, by which the largest cells are found.</summary>
    public double Weight { get; init; }
}

/// <summary>A distribution of lengths in days. A figure that falls among life stays is infinite.</summary>
/// <param name="Mean">The mean of the stays that are not for life.</param>
/// <param name="P10">The days within which a tenth end.</param>
/// <param name="Median">The days within which half end.</param>
/// <param name="P90">The days within which nine tenths end.</param>
/// <param name="Life">The share that only death ends.</param>
/// <param name="Released">The share that end within each of the <see cref="Marks"/>.</param>
internal sealed record StayLengths(double Mean, double P10, double Median, double P90, double Life, double[] Released)
{
    /// <summary>From a day to 20 years.</summary>
    public static readonly int[] Marks = [1, 7, 14, 30, 60, 90, 180, 270, 365, 548, 731, 1096, 1826, 3653, 7305];
}
