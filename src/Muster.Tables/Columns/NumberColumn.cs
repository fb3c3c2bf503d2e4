namespace Muster.Tables;

/// <summary>Numbers, durations in days, dates as day numbers, or yes and no as 1 and 0. NaN is missing.</summary>
internal sealed class NumberColumn(Kind kind, double[] values) : Column
{
    public double[] Values { get; } = values;

    public override int Count => Values.Length;

    public override Kind Kind { get; } = kind;

    public static NumberColumn Repeat(Kind kind, double value, int count)
    {
        var values = GC.AllocateUninitializedArray<double>(count);
        Array.Fill(values, value);
        return new NumberColumn(kind, values);
    }

    public static NumberColumn OfDays(int[] days) =>
        new(Kind.Date, Array.ConvertAll(days, day => day is Day.Missing or Day.Never ? double.NaN : day));

    public override bool IsMissing(int row) => double.IsNaN(Values[row]);

    public override NumberColumn Take(int[] rows) => new(Kind, Values.Gather(rows)) { UnitDays = UnitDays };

    public override TextColumn ToText()
    {
        var pool = new TextPool();
        var known = new Dictionary<double, int>();
        var codes = Array.ConvertAll(Values, value =>
            known.TryGetValue(value, out var code) ? code : known[value] = pool.Add(Text(value)));
        return new TextColumn(pool, codes);
    }

    private string Text(double value) => double.IsNaN(value) ? "" : Kind switch
    {
        Kind.Duration => new Duration(value).ToString(),
        Kind.Date => Day.Text((int)Math.Clamp(value, 0, DateOnly.MaxValue.DayNumber)),
        Kind.YesNo => YesNo.Text(value == 1),
        _ => double.IsInfinity(value) ? "life" : Numeral.Text(value),
    };
}
