namespace Muster.Estimation;

/// <summary>
/// A file of one figure a year that reaches into the future, for cells as wide as another file's or wider.
/// </summary>
internal static class YearlyFile
{
    /// <summary>
    /// The figures that cover each of some cells, and which of the file's cells that is (−1 for none).
    /// </summary>
    public static (Func<int, List<(int Year, double Value)>> Figures, int[] Covering) Covering(
        Estimator fit, CountsSettings settings, CellTable cells)
    {
        var file = fit.Figures(settings);
        foreach (var extra in file.Cells.Names.Except(cells.Names))
        {
            throw new InputException(
                file.Place,
                $"the column \"{extra}\" is not one of the cells' columns.",
                "Add it to `by`, or add its rows up.");
        }

        var keys = Rows.All(file.Cells.Count).Select(own => CellTable.Key(file.Cells[own])).ToList();
        var covering = Array.ConvertAll(
            Rows.All(cells.Count), cell => keys.IndexOf(CellTable.Key(cells.ValuesOf(cell, file.Cells.Names))));
        return (Figures, covering);

        List<(int, double)> Figures(int cell) =>
            covering[cell] >= 0
                && YearlyDrivers.ByYear(file, covering[cell]).Where(year => year.Value.Count is not null)
                .Select(year => (year.Key, year.Value.Count!.Value)).ToList() is [_, ..] figures
                ? figures
                : throw new InputException(file.Place, $"there are no figures{cells.For(cell)}.", "Add them.");
    }

    /// <summary>Each cell's population at risk in any year from the file's first to its last.</summary>
    public static Func<int, Func<int, double>>? AtRisk(Estimator fit, CountsSettings? settings, CellTable cells)
    {
        if (settings is null)
            return null;
        var (figures, _) = Covering(fit, settings, cells);
        var horizon = YearlyDrivers.YearOf(fit, fit.Timeline.MonthOf(fit.Timeline.Periods));
        return cell =>
        {
            var known = figures(cell);
            var line = Polyline.Through(known);
            return year => year >= known.Min().Year && Math.Min(year, horizon) <= known.Max().Year && line(year) > 0
                ? line(year)
                : throw new InputException(
                    new Place(settings.Name.Text),
                    $"there is no population at risk in {year}{cells.For(cell)}.",
                    "Give it from the first year of the trend to the horizon. Years between those given are filled "
                    + "in.");
        };
    }
}
