namespace Muster.Simulation;

/// <summary>A future admission, modelled on a record.</summary>
/// <param name="Record">The record whose columns, sentence and age at admission it takes.</param>
/// <param name="Date">Its date, were it in the first projected year.</param>
/// <param name="Weight">How many people it stands for.</param>
internal readonly record struct Entrant(int Record, Anniversary Date, double Weight);

/// <summary>
/// Entrants moved to projected year <paramref name="Year"/>, their weights times <paramref name="Scale"/>.
/// </summary>
internal sealed record Intake(Entrant[] Entrants, int Year, double Scale);
