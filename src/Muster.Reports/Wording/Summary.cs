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
        var stub = Month.Of(results.Dates[0]) == Month.Of(results.Dates[1]) ? 1 : 0;
        int[] periods = [0, .. ((int[])[12 + stub, 60 + stub, 120 + stub]).Where(period => period < last), last];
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

            if ((scenario == results.All[0] ? scenario.Range() : scenario.ImpactRange()) is { } band)
            {
                var notation = scenario == results.All[0] ? Notation.Whole : Notation.Change;
                rows.Add(["  90% range", "", .. periods[1..].Select(at => Words.English.Range(band, at, notation))]);
            }
        }

        foreach (var (index, name) in results.Caseloads.Index())
        {
            var usual = results.All[0].Caseloads[index];
            rows.Add([.. rows[0].Select(_ => "")]);
            rows.Add([$"People on {name}", .. usual.Population().Gather(periods).Select(People)]);
            rows.AddRange(
                from scenario in results.All.Skip(1)
                let more = scenario.Caseloads[index].Over(usual)
                where more.Max(Math.Abs) >= 0.5
                select (string[])[$"  {scenario.Name}", "", .. more.Gather(periods[1..]).Select(Signed)]);
        }

        List<string> notes =
        [
            .. results.Facts.Sentences(),
            .. results.All[0].TooWide(results, Words.English) is { } caution ? [caution] : (string[])[],
            .. OverCapacity(results),
            .. BedPlans(results),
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

    /// <summary>Scenarios that fare alike share a line.</summary>
    private static IEnumerable<string> OverCapacity(Results results) =>
        from scenario in results.All
        from row in scenario.Capacity.Keys
        let first = scenario.FirstOverCapacity(row)
        where first is not null || row == 0
        let outcome = first is null
            ? "within capacity throughout."
            : $"first over capacity on {Day.Text(results.Dates[first.Value])}, and short of up to "
                + $"{People(scenario.MostShort(row))} beds.{BackWithin(results, scenario, row)}"
        group scenario.Name by (row, outcome) into alike
        let category = alike.Key.row > 0 ? $", {results.Layout.Categories[alike.Key.row].Name}"
            : results.All.Any(scenario => scenario.Capacity.Count > 1) ? ", in total"
            : ""
        select $"{Who(results, alike)}{category}: {alike.Key.outcome}";

    private static string BackWithin(Results results, ScenarioResult scenario, int row) =>
        scenario.BackWithinCapacity(row) is not var (period, lasts) ? ""
        : lasts ? $" Back within capacity from {Day.Text(results.Dates[period])}."
        : $" Within capacity on {Day.Text(results.Dates[period])}, but over it again at the horizon.";

    /// <summary>Like the rest of the summary, it is for the analyst and hides nothing.</summary>
    private static IEnumerable<string> BedPlans(Results results) =>
        from scenario in results.All
        where scenario.Beds is not null
        let said = new BedWords(results, scenario, Words.English)
        from line in ((string?[])[said.Need(), said.Build(_ => false)]).OfType<string>().Index()
        group scenario.Name by line into alike
        orderby alike.Key.Index
        select $"{Who(results, alike)}: {char.ToLowerInvariant(alike.Key.Item[0])}{alike.Key.Item[1..]}"
            .Replace('\u00a0', ' ');

    private static string Who(Results results, IEnumerable<string> names) =>
        names.Count() is > 1 and var count && count == results.All.Count ? "Every scenario" : string.Join(", ", names);
}
