namespace Muster.Simulation;

/// <summary>A measure of the justice system outside the prison count.</summary>
internal enum SystemMeasure
{
    /// <summary>Cases that reach the higher court in the period.</summary>
    CourtReceipts,

    /// <summary>Cases that it finishes in the period.</summary>
    CourtDisposals,

    /// <summary>Cases open at the period's end: the backlog.</summary>
    OpenCases,

    /// <summary>People on licence at the period's end.</summary>
    OnLicence,

    /// <summary>Parole hearings held in the period.</summary>
    Hearings,

    /// <summary>People whose hearing is due and has not been held by the period's end.</summary>
    AwaitingHearing,
}

/// <summary>One such measure for a group, by period. A flow is 0 at the origin.</summary>
internal sealed record SystemSeries(string Group, SystemMeasure Measure, double[] Values);
