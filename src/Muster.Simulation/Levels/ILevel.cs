namespace Muster.Simulation;

/// <summary>A way of projecting a group that has counts and no records.</summary>
internal interface ILevel
{
    /// <summary>The drivers that it depends on.</summary>
    IEnumerable<Control> Controls => [];

    /// <summary>The people in each of the group's cells, at the origin and at each period's end.</summary>
    double[][] Project(DriverChanges changes);

    /// <summary>How its people's time shows in later sentences; null if it does not.</summary>
    RemandCredit? Credit(DriverChanges changes) => null;
}

/// <summary>Time on remand, as credit against sentences.</summary>
/// <param name="Reaches">The rules whose stays it counts towards.</param>
/// <param name="Factors">For each kind of record, the time on remand in each period over that at the origin.</param>
/// <param name="KindOf">A record's kind.</param>
internal sealed record RemandCredit(Func<StayRule, bool> Reaches, double[][] Factors, Func<int, int> KindOf);

/// <summary>A group with only counts.</summary>
/// <param name="Cells">Its cells among those that the layout counts without records.</param>
/// <param name="Level">Its method.</param>
internal sealed record LevelGroup(int[] Cells, ILevel Level);

/// <summary>Places for a law that was costed elsewhere, by period, in one of the cells without records.</summary>
internal sealed record Overlaid(int Cell, double[] Places);
