namespace Muster.Estimation;

/// <summary>What says who is on a caseload at the origin.</summary>
internal enum StartSource
{
    Count,
    OwnData,
    PastReleases,

    /// <summary>As many as its yearly entries would leave on it.</summary>
    Entries,
}

/// <summary>The people on a caseload at the origin.</summary>
internal sealed record CaseloadStart(string Caseload, double People, StartSource Source) : Fact
{
    public override IEnumerable<double> Counts => [People];
}

/// <summary>
/// The shares of a caseload's people who are revoked within some days, as learned from so many revocations.
/// </summary>
internal sealed record RevocationShares(
    string Caseload, IReadOnlyList<(int Days, Share Share)> Within, double Revocations)
    : Fact
{
    /// <summary>The exception that it is for; null for the rest.</summary>
    public Expression? Where { get; init; }

    public override IEnumerable<double> Counts => [Revocations];
}
