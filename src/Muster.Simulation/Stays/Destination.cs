namespace Muster.Simulation;

/// <summary>Where a change sends the people whom it diverts or releases early.</summary>
/// <param name="Caseload">The caseload's name.</param>
/// <param name="Share">How many of them go there.</param>
/// <param name="Term">How long they are on it; null for its usual term.</param>
internal sealed record Destination(string Caseload, double Share, TermRule? Term);
