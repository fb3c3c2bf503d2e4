namespace Muster.Simulation;

/// <summary>A defendant's way through the courts: MC, MCCC and CC in the Ministry of Justice (2016).</summary>
internal enum Route
{
    /// <summary>Tried and sentenced in the lower court.</summary>
    Lower,

    /// <summary>Tried in the lower court and sentenced in the higher.</summary>
    Committed,

    /// <summary>Tried in the higher court.</summary>
    Higher,
}
