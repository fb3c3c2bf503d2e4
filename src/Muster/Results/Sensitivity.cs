namespace Muster;

/// <summary>What moving one assumption down and up does to the baseline's total at the horizon.</summary>
/// <param name="Assumption">The assumption, in words, such as "court: admissions".</param>
/// <param name="Down">How it is moved down, such as "-10%".</param>
/// <param name="Up">How it is moved up.</param>
/// <param name="EffectDown">The change in the population when it is moved down.</param>
/// <param name="EffectUp">The change when it is moved up.</param>
internal sealed record Sensitivity(string Assumption, string Down, string Up, double EffectDown, double EffectUp);
