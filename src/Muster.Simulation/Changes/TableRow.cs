namespace Muster.Simulation;

/// <summary>One cell of a grid.</summary>
/// <param name="Place">Where it is written.</param>
/// <param name="Where">Whom it is for, among those whom the change reaches and no earlier row takes.</param>
/// <param name="Reach">The change's reach, as it is for this row's lever.</param>
/// <param name="Lever">What it does; null if it leaves its people as they are.</param>
internal sealed record TableRow(Place Place, Condition Where, Reach Reach, Lever? Lever);
