namespace Muster.Estimation;

/// <summary>A stay method that learns something for each cell, and can say what that rests on.</summary>
internal interface ICellwiseStay
{
    /// <summary>The columns that make a cell, the first to be kept longest.</summary>
    IReadOnlyList<Trait> By { get; }

    /// <summary>The same number for all the records of a cell.</summary>
    int CellOf(int record);

    CellSupport SupportOf(int record);
}

/// <summary>What a cell was learned from.</summary>
/// <param name="Columns">How many of the columns were kept. With fewer than all, it borrowed from a wider cell.</param>
/// <param name="People">The releases in the cell that was used; for a roster, the people inside.</param>
/// <param name="Own">The releases in the cell itself; NaN if the method learns from none.</param>
/// <param name="Window">The days on which they were watched.</param>
internal readonly record struct CellSupport(int Columns, double People, double Own, Window? Window);
