namespace Muster.Simulation;

/// <summary>What the courts do in each period.</summary>
internal sealed class CourtRun(int periods, int cells, int disposals) : LinkRun
{
    /// <summary>The cases that reach the higher court.</summary>
    public double[] Receipts { get; } = new double[periods + 1];

    /// <summary>The cases that it finishes.</summary>
    public double[] Disposals { get; } = new double[periods + 1];

    /// <summary>The cases open at the period's end.</summary>
    public double[] Open { get; } = new double[periods + 1];

    /// <summary>The defendants dealt with in either court, by cell, disposal and period.</summary>
    public double[][][] Sentences { get; } = Array.ConvertAll(
        Rows.All(cells), _ => Array.ConvertAll(Rows.All(disposals), _ => new double[periods + 1]));

    public override IEnumerable<SystemSeries> Series =>
    [
        new("courts", SystemMeasure.CourtReceipts, Receipts[..^Courts.MonthsBeyond]),
        new("courts", SystemMeasure.CourtDisposals, Disposals[..^Courts.MonthsBeyond]),
        new("courts", SystemMeasure.OpenCases, Open[..^Courts.MonthsBeyond]),
    ];
}
