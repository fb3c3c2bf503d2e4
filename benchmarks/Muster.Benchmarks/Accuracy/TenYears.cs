namespace Muster.Benchmarks;

/// <summary>With rules that do not change, <c>known-arrivals</c> should stay within 1% for ten years.</summary>
internal sealed class TenYears : IBenchmark
{
    public string Name => "ten-years";

    public string Description => "The largest monthly error over ten years, in five invented states.";

    public IEnumerable<string> Run(Scratch scratch)
    {
        yield return "| Seed | People at the end | `known-arrivals`, % | `projection`, % | `no-change`, % |";
        yield return "|---|---:|---:|---:|---:|";
        for (var seed = 1; seed <= 5; seed++)
        {
            var record = TenYearCheck.Run(scratch.Folder, scale: 1, seed);
            var errors =
                ((string[])[BacktestMethods.KnownArrivals, BacktestMethods.Projection, BacktestMethods.NoChange])
                .Select(method => $"{100 * record.Worst(method):F2}");
            var people = record.Totals(BacktestMethods.NoChange).Last().Actual;
            yield return $"| {seed} | {people:N0} | {string.Join(" | ", errors)} |";
        }
    }
}
