using System.Globalization;

namespace Muster.Reports;

/// <summary>The few lines that a run prints.</summary>
internal static class Summary
{
    public static string People(double count) =>
        (Math.Round(count) + 0.0).ToString("#,0", CultureInfo.InvariantCulture);

    public static string Signed(double count) =>
        (Math.Round(count) + 0.0).ToString("+#,0;-#,0;0", CultureInfo.InvariantCulture);

    public static IEnumerable<string> Of(Results results)
    {
        // After one year, five years and ten, as far as the horizon goes.
        var last = results.Timeline.Periods;
        int[] periods = [0, .. ((int[])[12, 60, 120]).Where(period => period < last), last];
        List<string[]> rows = [["People inside", .. periods.Select(period => Day.Text(results.Dates[period]))]];
        foreach (var scenario in results.All)
        {
            rows.Add([scenario.Name, .. scenario.Population().Gather(periods).Select(People)]);
            if (scenario != results.All[0])
            {
                rows.Add(
                    [
                        $"  against {scenario.Scenario.CompareTo}",
                        "",
                        .. results.Impact(scenario, 0).Gather(periods[1..]).Select(Signed),
                    ]);
            }
        }

        List<string> notes =
        [
            .. results.Projection.Basis.Learned.Distinct(),
            .. results.All.SelectMany(scenario => OverCapacity(results, scenario)),
        ];
        notes.AddRange(
            results.All.SelectMany(scenario => scenario.Alerts).Distinct().Select(alert => $"Note: {alert.Message}"));
        return [results.Title, "", .. Columns(rows), .. notes.Count > 0 ? notes.Prepend("") : []];
    }

    /// <summary>Lines up a table: the first column to the left, and the others to the right.</summary>
    public static IEnumerable<string> Columns(IReadOnlyList<string[]> rows)
    {
        var widths = Array.ConvertAll(Rows.All(rows[0].Length), column => rows.Max(row => row[column].Length));
        return rows.Select(
            row => string.Join(
                "  ",
                row.Select((cell, column) => column == 0 ? cell.PadRight(widths[0]) : cell.PadLeft(widths[column])))
                    .TrimEnd());
    }

    private static IEnumerable<string> OverCapacity(Results results, ScenarioResult scenario) =>
        from row in scenario.Capacity.Keys
        let who = row == 0 ? scenario.Name : $"{scenario.Name}, {results.Layout.Categories[row].Name}"
        let first = scenario.FirstOverCapacity(row)
        where first is not null || row == 0
        select first is null
            ? $"{who}: within capacity throughout."
            : $"{who}: first over capacity on {Day.Text(results.Dates[first.Value])}, and short of up to "
                + $"{People(Math.Ceiling(scenario.Population(row).Zip(scenario.Capacity[row], (people, beds) => people - beds).Max() - 1e-6))} beds.";
}
