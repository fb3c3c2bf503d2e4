namespace Muster.Estimation;

/// <summary>What says how many were admitted, besides a roster.</summary>
internal enum AdmissionsSource
{
    /// <summary>Nothing does.</summary>
    Roster,
    Total,
    Flows,

    /// <summary>Flows that cannot be divided among the groups, and so give only the rise and fall.</summary>
    UndividedFlows,
    Records,
}

/// <summary>Nobody is admitted to any group, so the projection only follows the people inside.</summary>
internal sealed record RunOff : Fact;

/// <summary>A year's admissions, as a roster gives them.</summary>
/// <param name="Group">The group.</param>
/// <param name="Source">Where the total comes from.</param>
/// <param name="Seen">The people inside who were admitted in the last year.</param>
/// <param name="Implied">The admissions that they stand for.</param>
/// <param name="Total">The admissions that are projected.</param>
internal sealed record InferredAdmissions(
    string Group, AdmissionsSource Source, double Seen, double Implied, double Total)
    : Fact
{
    /// <summary>Those that the roster cannot account for.</summary>
    public double Unseen { get; init; }

    public override IEnumerable<double> Counts => [Seen, Implied, Total, Unseen];
}

/// <summary>A group's lengths of stay come from so many rosters.</summary>
internal sealed record RosterLengths(string Group, AdmissionsSource Source, int Rosters) : Fact;

/// <summary>The mean stay that a group's turnover implies, and the cells that each have their own.</summary>
internal sealed record MeanStay(string Group, Duration Mean, int Cells) : Fact
{
    /// <summary>The exception whose window it is learned in; null for the group's own.</summary>
    public Expression? Where { get; init; }

    /// <summary>The cells that had too few releases, and so look further back.</summary>
    public int Lengthened { get; init; }
}

/// <summary>Where a table of lengths with this mean would take the population, given last year's admissions.</summary>
internal sealed record SettledPopulation(string Group, Duration Mean, double Settled, double Inside) : Fact
{
    public override IEnumerable<double> Counts => [Settled, Inside];
}

/// <summary>The share of one cell's exits that pass to another.</summary>
internal sealed record TransferShare(string From, string To, Share Share) : Fact;
