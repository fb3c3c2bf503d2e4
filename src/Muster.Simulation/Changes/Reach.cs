namespace Muster.Simulation;

/// <summary>Whom a change reaches, and when.</summary>
internal sealed record Reach
{
    public required Condition Where { get; init; }

    public required int From { get; init; }

    /// <summary>The last day on which it is in force.</summary>
    public int Until { get; init; } = Day.Never;

    /// <summary>Whether it reaches people admitted on or after <see cref="From"/>.</summary>
    public bool New { get; init; } = true;

    /// <summary>Whether it reaches people admitted before <see cref="From"/> and due out after it.</summary>
    public bool Current { get; init; }

    public Share Uptake { get; init; } = Share.All;

    public Duration PhaseIn { get; init; }

    /// <summary>The days that an offence takes to reach prison, where only later offences are covered.</summary>
    public int Lag { get; init; }

    /// <summary>The length of whole stay at which a cut stops.</summary>
    public int Floor { get; init; }

    /// <summary>Whether the records show it already, as far as it was in force when they were made.</summary>
    public bool InRecords { get; init; }

    public int FirstAdmission => From + Lag;

    public int LastAdmission => Until + Lag;

    /// <summary>The days of a stay that have passed when it starts; 0 for a later admission.</summary>
    public int ServedBy(in Stay stay) => Math.Max(0, From - stay.Admitted);

    /// <summary>The share of those admitted on a day whom it reaches.</summary>
    public double UptakeOn(int admitted) =>
        admitted < From ? (Current ? Uptake.Value : 0)
        : !New || admitted < FirstAdmission || admitted > LastAdmission ? 0
        : PhaseIn.Days == 0 ? Uptake.Value
        : Uptake.Value * Math.Min(1, (admitted - FirstAdmission) / PhaseIn.Days);

    /// <summary>The share of people like this stay's record whom it had already reached.</summary>
    public double Reflected(Records records, in Stay stay)
    {
        if (From > records.Origin)
            return 0;
        var admitted = records.Admitted[stay.Record];
        var replayed = stay.Admitted > records.Origin;

        // The agency's own date allows for the law as it stands, whatever else does.
        return (InRecords || stay.Scheduled) && !(replayed && admitted < From) ? UptakeOn(admitted) : 0;
    }

    /// <summary>How it treats those admitted between two days.</summary>
    public Regime Over(int first, int last) =>
        first > LastAdmission || (!Current && last < FirstAdmission) || (!New && first >= From) ? Regime.Idle
        : first >= FirstAdmission + PhaseIn.Days && last <= LastAdmission && !Where.UsesDates ? Regime.Steady
        : Regime.Passing;
}

/// <summary>How a change treats one year's admissions. Years that it treats alike are counted only once.</summary>
internal enum Regime
{
    /// <summary>It reaches none of them.</summary>
    Idle,

    /// <summary>It is fully in force, whatever the date.</summary>
    Steady,

    /// <summary>What it does depends on the year.</summary>
    Passing,
}
