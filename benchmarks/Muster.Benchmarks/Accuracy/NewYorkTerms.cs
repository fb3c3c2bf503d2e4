using System.Globalization;

namespace Muster.Benchmarks;

/// <summary>
/// The file keeps only each term's latest release as of February 2021, so a return from parole erases an earlier
/// release. Recent releases have had less time to be erased, and so they seem more frequent than those that the
/// shares are learned from. The terms with no return show how the method does where the dates are true stays.
/// </summary>
internal sealed class NewYorkTerms : IBenchmark
{
    public string Name => "share-served";

    public string Description => "Releases in two years by `share-served`, against those in New York State's terms.";

    public IEnumerable<string> Run(Scratch scratch)
    {
        yield return "| Error % from the end of | All terms | No return | A return |";
        yield return "|---|--:|--:|--:|";
        for (var year = 2012; year <= 2018; year++)
        {
            var pooled = Project(scratch, origin: year, admittedBy: year, by: "class, sex");
            var apart = Project(scratch, origin: year, admittedBy: year, by: "returned, class, sex");
            var later = Project(scratch, origin: year + 2, admittedBy: year, by: "class, sex");
            yield return $"| {year} | {Error(pooled, "yes/no", "yes/yes")} | {Error(apart, "yes/no")} "
                + $"| {Error(apart, "yes/yes")} |";

            string Error(Dictionary<(int Year, string Category), double> people, params string[] categories)
            {
                var projected = categories.Sum(one => people[(year, one)] - people[(year + 2, one)]);
                var actual = categories.Sum(one => people[(year, one)] - later[(year + 2, one)]);
                return $"{100 * (projected / actual - 1):+0.0;-0.0}";
            }
        }
    }

    /// <summary>People at each year's end, by whether they were admitted by a year and whether they returned.</summary>
    private static Dictionary<(int Year, string Category), double> Project(
        Scratch scratch, int origin, int admittedBy, string by)
    {
        var terms = Path.GetFullPath(OnRealCounts.PathOf("new-york-prisons/terms.csv.gz"));
        scratch.Write("muster.yaml", $$"""
            origin: {{origin}}-12-31
            horizon: 2 years
            data: { stays: { file: '{{terms}}', as-of: 2021-02-01 } }
            bad-rows: skip
            mortality: { table: us-2014 }
            derive: { early: admitted <= {{admittedBy}}-12-31 and not (sentence is life) }
            report-by: [[early, returned]]
            groups:
              - name: terms
                arrivals: none
                stay: { method: share-served, by: [{{by}}], overdue: 1 year }
            """);
        Measurement.OfTool(1, "run", scratch.Folder, "--format", "csv");
        return File.ReadLines(scratch["results/population.csv"]).Select(line => line.Split(','))
            .Where(cells => cells[1].EndsWith("-12-31", StringComparison.Ordinal) && cells[2] == "early/returned")
            .ToDictionary(
                cells => (int.Parse(cells[1][..4], CultureInfo.InvariantCulture), cells[3]),
                cells => double.Parse(cells[4], CultureInfo.InvariantCulture));
    }
}
