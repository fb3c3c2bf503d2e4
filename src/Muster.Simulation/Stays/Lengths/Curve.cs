namespace Muster.Simulation;

/// <summary>A distribution of whole days, given by its survival function.</summary>
internal abstract class Curve
{
    /// <summary>The chance of lasting more than <paramref name="days"/>.</summary>
    public abstract double Beyond(int days);

    /// <summary>
    /// The mean of the lengths above <paramref name="after"/> and no greater than <paramref name="upTo"/>.
    /// </summary>
    public abstract double Mean(int after, int upTo);
}
