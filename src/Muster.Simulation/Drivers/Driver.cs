namespace Muster.Simulation;

/// <summary>A figure behind the count that a dated change can move. Its key in a change is its name.</summary>
internal enum Driver
{
    Population,
    Cases,
    ImprisonmentRate,
    ShareRemanded,
    TimeOnRemand,
    SittingDays,
    GuiltyPleas,
    Hearings,
    ReleaseChance,
    RecallRate,
    EntryRate,
    TrialRate,
    ConvictionRate,
    ReleaseRate,
}

/// <summary>A driver that some part of a model has, for some cells.</summary>
/// <param name="Driver">The driver.</param>
/// <param name="Cells">The cells, among which a change's <c>where</c> chooses.</param>
/// <param name="HasNumber">Whether it can be moved by a number, and not only by a percentage.</param>
internal sealed record Control(Driver Driver, CellTable Cells, bool HasNumber = false);
