namespace Muster.Settings;

/// <summary>The rows of a change's <c>table</c>, such as the cells of sentencing guidelines.</summary>
/// <param name="Cells">The file as text; null while there is no such file, whose rows a program may give.</param>
/// <param name="Rows">Its rows, in order.</param>
internal sealed record Grid(Table? Cells, GridRow[] Rows);

/// <summary>One row of a table.</summary>
/// <param name="Place">Its line.</param>
/// <param name="Where">Whom it is for; null for everyone who is left.</param>
/// <param name="Lever">What it does; null if it leaves its people as they are.</param>
internal sealed record GridRow(Place Place, Expression? Where, RowLever? Lever)
{
    /// <summary>Whether it is left only to reach people already inside, because later admissions show it.</summary>
    public bool IsForThoseInside { get; init; }
}

/// <summary>The lever of a row.</summary>
/// <param name="Key">Its key in a change.</param>
/// <param name="Value">Its value, as that key holds it.</param>
/// <param name="Written">The change as it would be written with this lever in place of its table.</param>
internal sealed record RowLever(Key Key, object Value, Written Written);
