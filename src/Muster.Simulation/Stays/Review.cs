namespace Muster.Simulation;

/// <summary>
/// Something outside the stock that may end a stay sooner than its length, as a parole board does. The stay is counted
/// as if it never did, and an <see cref="IReviewer"/> then shortens it. Until then, this answers for the stay.
/// </summary>
internal abstract record Review
{
    /// <summary>The shortest and the longest that the stay may turn out to be.</summary>
    public abstract (int Shortest, int Longest) Lengths(in Stay stay);

    /// <summary>Divides the weight between those who will stay up to some days, and longer.</summary>
    public abstract (Stay Shorter, Stay Longer) Divide(in Stay stay, int days);

    /// <summary>The chance that it has not ended the stay before a day.</summary>
    public abstract double Outlasting(in Stay stay, int day);

    /// <summary>The days that someone still inside on a day can expect to stay in all.</summary>
    public abstract double MeanDays(in Stay stay, int day);

    /// <summary>The days before which the edits so far keep it from ending the stay.</summary>
    public abstract int Earliest(in Stay stay);

    /// <summary>After an edit that starts on a day. A cut stops at <paramref name="least"/> days.</summary>
    public abstract Review Edited(in Stay stay, Edit edit, int from, int least);

    /// <summary>With all the time beyond <paramref name="served"/> days multiplied by a factor.</summary>
    public abstract Review Paced(double factor, int served);
}

/// <summary>Gives stays that are under a <see cref="Review"/> the lengths that they turn out to have.</summary>
internal interface IReviewer
{
    Stay Resolve(in Stay stay);

    /// <summary>When a stay that is under review will next be reviewed, or will end if that is sooner.</summary>
    DueDates DatesOf(in Stay stay);
}
