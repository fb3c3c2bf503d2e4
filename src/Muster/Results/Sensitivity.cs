namespace Muster;

/// <summary>What moving one assumption down and up does to the baseline's total at the horizon.</summary>
/// <param name="Assumption">Its label in <c>sensitivity.csv</c>, such as "court: stay.serve (50%)".</param>
/// <param name="Down">How it is moved down, such as "-10%".</param>
/// <param name="Up">How it is moved up.</param>
/// <param name="EffectDown">The change in the population when it is moved down.</param>
/// <param name="EffectUp">The change when it is moved up.</param>
/// <param name="Figure">The same assumption as typed values, which a page puts into words.</param>
internal sealed record Sensitivity(
    string Assumption, string Down, string Up, double EffectDown, double EffectUp, MovedFigure Figure);
