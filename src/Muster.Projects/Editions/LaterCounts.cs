using Muster.Forecasting;

namespace Muster.Projects;

/// <summary>Reads a table of head counts, in each of an edition's breakdowns that it has the columns for.</summary>
internal static class LaterCounts
{
    private static readonly string[] FlowColumns = ["admissions", "releases", "deaths"];

    public static TrackedFigures Read(CountsFile file, Edition edition, Findings findings)
    {
        if (file.Values.Count > 1)
            throw new InputException(default, "only one column of counts can be tracked.", "Name one with `value:`.");
        var sheet = file.Open(findings);
        var choice = file.Choice with
        {
            YearEnd = file.YearEnd ?? (int)edition.YearEnd,
            IsTotalled = true,
            Value = file.Choice.Value
                ?? (sheet.Table.Find("count") is null ? sheet.Table.Find(FlowTable.Population)?.Header : null),
            Also = [.. FlowColumns.Where(name => sheet.Table.Find(name) is not null)],
        };
        var counts = new Headcounts();
        Add(counts, sheet.Read(choice), edition, findings);
        foreach (var columns in edition.Counts.Categories.Select(category => category.Breakdown).Distinct()
            .Select(breakdown => breakdown.Split('/')))
        {
            if (columns is not ["total"] && columns.All(name => sheet.Table.Find(name) is not null))
                Add(counts, sheet.Read(choice with { By = columns }), edition, findings);
        }

        return new TrackedFigures(Against.Counts, file.Path, counts) { Inputs = { CountsFile.Input(file.Path) } };
    }

    /// <summary>
    /// Keeps each month's last count, and any at the edition's origin. Flows are believed only in a monthly table.
    /// </summary>
    private static void Add(Headcounts counts, CountsTable table, Edition edition, Findings findings)
    {
        foreach (var series in table.Rows.Where(row => row.Count is not null).GroupBy(row => CategoryOf(table, row)))
        {
            var observed = ObservedSeries.From(
                table.File, series.Select(row => new Observation(row.Date, row.Count, row.Place.Line)));
            foreach (var warning in observed.Warnings)
                findings.Warn(warning);
            foreach (var month in series.GroupBy(row => Month.Of(row.Date)))
            {
                var (last, isMonthly) = (month.Max(row => row.Date), month.DistinctBy(row => row.Date).Count() == 1);
                foreach (var row in month.Where(row => row.Date == last || row.Date == edition.Origin))
                {
                    double? Flow(string name) =>
                        isMonthly && table.Values.ToList().IndexOf(name) is > 0 and var at ? row.Values[at] : null;
                    var exits = Flow("releases") + (Flow("deaths") ?? 0);
                    counts.Add(
                        series.Key,
                        row.Date,
                        new Headcount(row.Count!.Value, Flow("admissions") ?? double.NaN, exits ?? double.NaN));
                }
            }
        }
    }

    private static Category CategoryOf(CountsTable table, CountRow row) => table.Groups.Count == 0
        ? Category.Total
        : new Category(
            string.Join('/', table.Groups),
            Category.Cross(
                [.. table.Groups.Zip(row.Key, (name, value) => name == "sex" ? Sex.Standard(value) ?? value : value)]));
}
