namespace Muster.Simulation;

/// <summary>
/// Turns one stock's exits into another's entries, perhaps through a queue. The courts, the parole board and recall are
/// links. A link holds only estimates; what it does under some changes is a <see cref="LinkRun"/>.
/// </summary>
internal interface ILink
{
    /// <summary>The drivers that a change can move in it.</summary>
    IEnumerable<Control> Controls { get; }

    LinkRun Start(LinkedStock prison);
}

/// <summary>
/// A link at work. Links answer to one another, so they go forward together: in each month every link releases, and
/// then every link admits.
/// </summary>
internal abstract class LinkRun
{
    /// <summary>What goes on within the link, once every month has passed.</summary>
    public abstract IEnumerable<SystemSeries> Series { get; }

    /// <summary>Is told of people who are inside or will come in, before any of them may leave.</summary>
    public virtual void Enter(Cohort cohort)
    {
    }

    /// <summary>Ends stays in a period, and tells the stock how many.</summary>
    public virtual void Release(int period)
    {
    }

    /// <summary>The people whom it sends to the stock in a period, before any change has met them.</summary>
    public virtual IEnumerable<Cohort> Admit(int period) => [];

    /// <summary>Enters in a ledger what its releases add to the count.</summary>
    public virtual void Count(Ledger ledger)
    {
    }
}
