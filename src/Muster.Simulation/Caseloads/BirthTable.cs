using System.Numerics;

namespace Muster.Simulation;

/// <summary>People by period, and then by year of birth. A period takes no room until it is used.</summary>
internal sealed class BirthTable(int years, int periods)
{
    private readonly double[]?[] rows = new double[periods + 1][];

    public double[] this[int period] => rows[period] ??= new double[years];

    /// <summary>Adds a multiple of one period's people to another's.</summary>
    public static void Add(double[] source, double scale, double[] target)
    {
        var at = 0;
        for (; at + Vector<double>.Count <= source.Length; at += Vector<double>.Count)
            (new Vector<double>(target, at) + new Vector<double>(source, at) * scale).CopyTo(target, at);
        for (; at < source.Length; at++)
            target[at] += source[at] * scale;
    }

    public bool Has(int period) => rows[period] is not null;
}

/// <summary>The flows of one cell of a caseload, for each of some years of birth.</summary>
internal sealed class FlowsByBirth(int firstYear, int years, int periods)
{
    private readonly Flows[]?[] flows = new Flows[years][];

    public int FirstYear => firstYear;

    public int Years => years;

    public int Periods => periods;

    /// <summary>The years in which anyone was born, with their flows.</summary>
    public IEnumerable<(int Year, Flows[] Flows)> Used =>
        from at in Enumerable.Range(0, years) where flows[at] is not null select (firstYear + at, flows[at]);

    public Flows[] this[int place] => flows[place] ??= new Flows[periods + 1];

    /// <summary>A year's place among them. One outside them is that of someone whose age is not known.</summary>
    public int PlaceOf(int birthYear) => Math.Clamp(birthYear - firstYear, 0, years - 1);
}
