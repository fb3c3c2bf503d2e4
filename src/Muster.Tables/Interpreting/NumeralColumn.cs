namespace Muster.Tables;

/// <summary>Reads a whole column as numbers, with one decimal mark.</summary>
internal static class NumeralColumn
{
    /// <summary>NaN for an empty cell, and negative infinity for one that is no number.</summary>
    public static double[] ReadNumbers(this Table table, Field field) => Read(ColumnInFile.Of(table, field));

    public static double[] Read(ColumnInFile column)
    {
        var evidence = Weigh(column.Cells.Pool);
        var mark = Decide(column.Table, evidence) ?? throw evidence.Refuse(
            column,
            "with a decimal point (1,234.5)",
            "with a decimal comma (1.234,5)",
            "Say which with `decimal: point` or `decimal: comma`.");

        var pool = column.Cells.Pool;
        var values = new double[pool.Count];
        values[0] = double.NaN;
        for (var code = 1; code < values.Length; code++)
        {
            var value = LocalNumeral.Read(pool[code], pool.IsStandard(code) ? DecimalMark.Point : mark);
            values[code] = double.IsNaN(value) ? double.NegativeInfinity : value;
        }

        return values.Gather(column.Cells.Codes);
    }

    /// <summary>The column's decimal mark; null if it could be either.</summary>
    public static DecimalMark? MarkOf(Table table, TextPool pool) => Decide(table, Weigh(pool));

    private static DecimalMark? Decide(Table table, FormatClues evidence) => table.Options.Decimal
        ?? evidence.FavoursFirst switch
        {
            true => DecimalMark.Point,

            // In a comma-separated file, one mistyped "2,5" must not make thousands of every 1.125.
            false => table.IsCommaSeparated && evidence.Doubtful > 3 * evidence.ForSecond ? null : DecimalMark.Comma,
            null => table.IsCommaSeparated && evidence.ForSecond == 0 ? DecimalMark.Point : null,
        };

    private static FormatClues Weigh(TextPool pool)
    {
        var evidence = new FormatClues();
        for (var code = 1; code < pool.Count; code++)
        {
            if (pool.IsStandard(code) || !pool[code].ContainsAny('.', ','))
                continue;
            var point = LocalNumeral.Read(pool[code], DecimalMark.Point);
            var comma = LocalNumeral.Read(pool[code], DecimalMark.Comma);
            evidence.Add(code, !double.IsNaN(point), !double.IsNaN(comma), point == comma);
        }

        return evidence;
    }
}
