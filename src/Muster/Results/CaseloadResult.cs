namespace Muster;

/// <summary>The people on one caseload in one scenario.</summary>
/// <param name="Settings">The caseload, as the scenario assumes it.</param>
/// <param name="Count">Its flows, in which the releases are completions and the deaths are revocations.</param>
internal sealed record CaseloadResult(CaseloadSettings Settings, Ledger Count)
{
    public string Name => Settings.Name.Text;

    public Layout Layout => Count.Layout;

    /// <summary>The rows of the layout that the project asks for, the total first.</summary>
    public int[] Reported => Rows.Where(
        Layout.Categories.Count, row => Layout.Categories[row].Breakdown != CaseloadLayouts.CostColumn);

    /// <summary>The places on each date, for each row that has a capacity.</summary>
    public SortedDictionary<int, double[]> Capacity { get; init; } = [];

    /// <summary>How far to trust its total; null unless simulated intervals were asked for.</summary>
    public Intervals? Intervals { get; init; }

    /// <inheritdoc cref="ScenarioResult.Withheld"/>
    public bool[] Withheld { get; init; } = [];

    /// <summary>At each period's end. Its average in a period is taken to lie halfway between the two ends.</summary>
    public double[] Population(int row = 0)
    {
        var ends = Count.Population(row);
        return Count.Timeline.Averages ? [.. ends.Select((end, at) => (end + ends[Math.Max(0, at - 1)]) / 2)] : ends;
    }

    /// <summary>What it has more than in another scenario.</summary>
    public double[] Over(CaseloadResult other, int row = 0) =>
        [.. Population(row).Zip(other.Population(row), (own, theirs) => own - theirs)];

    public double[] Entries(int row = 0) => ByPeriod(row, flows => flows.Admissions);

    /// <summary>Those who leave without being revoked.</summary>
    public double[] Completions(int row = 0) => ByPeriod(row, flows => flows.Releases);

    public double[] Revocations(int row = 0) => ByPeriod(row, flows => flows.Deaths);

    private double[] ByPeriod(int row, Func<Flows, double> flow) => [0, .. Count[row][1..].ToArray().Select(flow)];
}
