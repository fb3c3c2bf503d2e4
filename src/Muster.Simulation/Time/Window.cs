namespace Muster.Simulation;

/// <summary>The past days from which something is learned.</summary>
internal sealed class Window
{
    private Window(IEnumerable<(int First, int Last)> stretches) =>
        Stretches = [.. stretches.Where(stretch => stretch.First <= stretch.Last)];

    /// <summary>Its unbroken runs of days, in order, each with both ends included.</summary>
    public (int First, int Last)[] Stretches { get; }

    public bool IsEmpty => Stretches.Length == 0;

    public int First => Stretches[0].First;

    public int Last => Stretches[^1].Last;

    public static Window Between(int first, int last) => new([(first, last)]);

    /// <summary>The days after the origin's date <paramref name="years"/> earlier, up to the origin.</summary>
    public static Window LastYears(int years, int origin) => Between(Day.AddYears(origin, -years) + 1, origin);

    public Window Without(int first, int last) => new(Stretches.SelectMany<(int First, int Last), (int, int)>(
        stretch =>
            [(stretch.First, Math.Min(stretch.Last, first - 1)), (Math.Max(stretch.First, last + 1), stretch.Last)]));

    public Window From(int first) => new(Stretches.Select(stretch => (Math.Max(stretch.First, first), stretch.Last)));

    public bool Contains(int day)
    {
        foreach (var (first, last) in Stretches)
        {
            if (day >= first && day <= last)
                return true;
        }

        return false;
    }

    public override string ToString() => IsEmpty
        ? "no days"
        : string.Join(" and ", Stretches.Select(stretch => $"{Day.Text(stretch.First)} to {Day.Text(stretch.Last)}"));
}
