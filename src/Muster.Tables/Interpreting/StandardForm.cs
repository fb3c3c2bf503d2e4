namespace Muster.Tables;

/// <summary>Respells a column of unknown purpose so that expressions can read it.</summary>
internal static class StandardForm
{
    public static Field Standardised(this Table table, Field field) => field with { Values = table.CellsOf(field) };
}
