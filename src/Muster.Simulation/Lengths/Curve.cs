namespace Muster.Simulation;

/// <summary>A distribution of whole days, given by its survival function.</summary>
internal abstract class Curve
{
    /// <summary>The chance of lasting more than <paramref name="days"/>.</summary>
    public abstract double Beyond(int days);

    /// <summary>The first length above <paramref name="days"/> that may be possible.</summary>
    public virtual int NextEnd(int days) => days + 1;

    /// <summary>Whether it is a formula, and not anyone's real days, so that no rounding need lean one way.</summary>
    public virtual bool IsSmooth => false;

    /// <summary>
    /// The mean of the lengths above <paramref name="after"/> and no greater than <paramref name="upTo"/>.
    /// </summary>
    public abstract double Mean(int after, int upTo);
}
