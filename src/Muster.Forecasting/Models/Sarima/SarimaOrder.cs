namespace Muster.Forecasting;

/// <summary>The orders (p,d,q)(P,D,Q), and whether the differenced series has a mean.</summary>
internal readonly record struct SarimaOrder(
    int Ar, int Differences, int Ma, int SeasonalAr = 0, int SeasonalDifferences = 0, int SeasonalMa = 0)
{
    /// <summary>A mean when nothing is differenced, and a drift after one difference.</summary>
    public bool Constant { get; init; }

    public int Terms => Ar + Ma + SeasonalAr + SeasonalMa;

    public int AllDifferences => Differences + SeasonalDifferences;

    public bool IsSeasonal => SeasonalAr + SeasonalDifferences + SeasonalMa > 0;

    /// <summary>Where each polynomial's terms lie in a list of them all, with R's name for it.</summary>
    public (string Name, Range Range)[] Blocks =>
    [
        ("ar", ..Ar),
        ("ma", Ar..(Ar + Ma)),
        ("sar", (Ar + Ma)..(Terms - SeasonalMa)),
        ("sma", (Terms - SeasonalMa)..Terms),
    ];

    /// <summary>(1 − B)^d (1 − B^s)^D applied to the values, which loses the first d + sD of them.</summary>
    public double[] Difference(double[] values, int period)
    {
        foreach (var lag in Enumerable.Repeat(1, Differences).Concat(Enumerable.Repeat(period, SeasonalDifferences)))
            values = [.. values.Skip(lag).Zip(values, (later, earlier) => later - earlier)];
        return values;
    }

    public override string ToString() =>
        $"sarima({Ar},{Differences},{Ma})"
        + (IsSeasonal ? $"({SeasonalAr},{SeasonalDifferences},{SeasonalMa})" : "")
        + (AllDifferences == 0 ? Constant ? "" : "+no-mean" : Constant ? "+drift" : "");
}
