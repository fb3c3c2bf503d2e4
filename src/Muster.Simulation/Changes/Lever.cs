namespace Muster.Simulation;

/// <summary>What a change does to the people whom it reaches.</summary>
internal abstract class Lever
{
    /// <summary>Its key in the project file.</summary>
    public abstract string Key { get; }

    /// <summary>False for a lever that adds people of its own, or acts on something other than stays.</summary>
    public virtual bool ActsOnStays => true;

    /// <summary>Whether people count as touched when they leave, rather than on admission or when it starts.</summary>
    public virtual bool TakesHoldOnRelease => false;

    /// <summary>Whether it changes the length of the sentence imposed.</summary>
    public virtual bool Resentences => false;

    /// <summary>The rows of a table, each with a lever of its own; none for any other lever.</summary>
    public virtual IReadOnlyList<TableRow> Rows => [];

    /// <summary>What it does to people whom no change to admissions can reach; null if nothing.</summary>
    public virtual Lever? BesidesAdmissions => this;

    /// <summary>Whether it may do different things in two years in which it is fully in force.</summary>
    public virtual bool DependsOnDate(Reach reach) => false;

    public virtual bool MayReach(int record) => true;

    /// <summary>The conditions of its own by which it tells one person from another.</summary>
    public virtual IEnumerable<Condition> Conditions => [];

    /// <summary>The earlier changes that it must know of, since they alter what it takes from other people.</summary>
    public virtual IEnumerable<Change> Follows(IEnumerable<Change> earlier) => [];

    /// <summary>The lever as it is after the changes that it <see cref="Follows"/>.</summary>
    public virtual Lever After(Change[] earlier) => this;

    /// <summary>The share to move now, given the share that should be reached and the share that already was.</summary>
    public virtual double Remaining(double uptake, double reflected) =>
        uptake <= reflected ? 0 : (uptake - reflected) / (1 - reflected);

    /// <summary>Hands every stay to <paramref name="moves"/>, changed or not.</summary>
    public virtual void Pull(List<Stay> stays, Moves moves) => stays.ForEach(stay => moves.Keep(stay));
}
