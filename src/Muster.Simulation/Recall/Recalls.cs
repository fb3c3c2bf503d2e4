namespace Muster.Simulation;

/// <summary>
/// People released from some groups go on licence, and return at a rate. Their admissions follow from the releases,
/// so they are worked out month by month in a <see cref="LicenceRun"/>, not ahead of the count.
/// </summary>
internal sealed record Recalls : IArrivals
{
    /// <summary>The groups whose releases start a licence.</summary>
    public required string[] From { get; init; }

    /// <summary>What the recalled are like.</summary>
    public required CaseMix Like { get; init; }

    /// <summary>The days that a licence lasts; null if each runs to the end of its sentence.</summary>
    public required int? Licence { get; init; }

    /// <summary>Whether a release after a recall starts a whole licence again, or resumes the first.</summary>
    public required bool Renews { get; init; }

    /// <summary>Recalls for each day spent on licence.</summary>
    public required double Rate { get; init; }

    /// <summary>The days whose recalls gave the rate; null if it is stated.</summary>
    public Window? CalibratedTo { get; init; }

    /// <summary>The number on licence at the origin, where it is known.</summary>
    public double? OnLicence { get; init; }

    /// <summary>The past months that the licences still running at the origin began in, and some before.</summary>
    public required PastReleases Past { get; init; }

    public required Control Control { get; init; }

    public IEnumerable<Control> Controls => [Control];

    public IEnumerable<Intake> Project(Timeline timeline) => [];

    public IEnumerable<int> Models(Timeline timeline) => Like.Entrants.Select(entrant => entrant.Record);
}

/// <summary>The releases before the origin.</summary>
/// <param name="Timeline">Past months, of which the last may run on beyond the origin.</param>
/// <param name="First">Releases from the groups that start a licence, by month.</param>
/// <param name="Again">Releases after a recall, by month.</param>
/// <param name="Lasting">The share of recalls that end so many months later.</param>
/// <param name="Terms">How long the licences that began in each month last.</param>
internal sealed record PastReleases(
    Timeline Timeline, double[] First, double[] Again, double[] Lasting, LicenceTerm[][] Terms);
