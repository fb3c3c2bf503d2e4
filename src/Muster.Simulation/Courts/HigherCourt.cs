namespace Muster.Simulation;

/// <summary>The higher court's time, and what each case takes of it.</summary>
internal sealed record HigherCourt
{
    /// <summary>The cases open at the origin.</summary>
    public double Open { get; init; }

    /// <summary>
    /// In a year. Where the number is not known it is 1, which a change can move by a percentage only.
    /// </summary>
    public double SittingDays { get; init; } = 1;

    public required double HoursADay { get; init; }

    public double GuiltyPleas { get; init; }

    public double PleaHours { get; init; } = 1;

    public double TrialHours { get; init; } = 1;

    /// <summary>For a case that comes up only to be sentenced.</summary>
    public double SentenceHours { get; init; } = 1;

    public double DefendantsPerCase { get; init; } = 1;

    /// <summary>The days that a case waits even in a court with time to spare.</summary>
    public double ShortestWait { get; init; }

    public double HoursFor(Route route, double guiltyPleas) =>
        route == Route.Committed ? SentenceHours : double.Lerp(TrialHours, PleaHours, guiltyPleas);
}
