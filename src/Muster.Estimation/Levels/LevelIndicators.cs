using Muster.Forecasting;

namespace Muster.Estimation;

/// <summary>Gives a level's series the indicators that its model leans on.</summary>
internal static class LevelIndicators
{
    public static IEnumerable<Member> Attach(
        Estimator fit, SeriesLevelSettings settings, CellFigures counts, Panel panel)
    {
        var model = ((ISeriesSettings)settings).Parse();
        string[] names = model is TwoStockModel stocks
            ? [.. stocks.Settings.Indicators.Distinct()]
            : [.. settings.Indicators.Select(name => name.Text)];
        var fault = settings.Indicators.Length > 0 && (model is TwoStockModel || !model.TakesIndicators)
                ? $"{model.Name} takes no `indicators`"
            : names.Length == 0
                && (settings.IndicatorFile is not null || (model.TakesIndicators && !model.UsesCountsAlone))
                ? "no indicator is named"
            : names.Length > 0 && settings.IndicatorFile is null ? "`indicator-file` is missing"
            : null;
        if (fault is not null)
        {
            throw new InputException(
                settings.Place, $"{fault}.", "A model that leans on indicators needs their names and their file.");
        }

        if (names.Length == 0)
            return panel.Members;

        var file = fit.Figures(
            settings.IndicatorFile!, Array.ConvertAll(names, name => (string[])[Field.NameFor(name)]));
        file = file.By(file.Cells.Names.Intersect(counts.Cells.Names).Select(name => new ColumnName(name, default)));
        var columns = names.Select((name, column) => file.Panel(fit.Findings, column).Members
            .ToDictionary(member => CellTable.Key(member.Key), member => new Indicator(name, member.Series))).ToList();
        return panel.Members.Select((member, cell) => member with
        {
            Series = member.Series.WithIndicators(columns.ConvertAll(
                known => known.GetValueOrDefault(CellTable.Key(counts.Cells.ValuesOf(cell, file.Cells.Names)))
                    ?? throw new InputException(
                        file.Place, $"an indicator has no values{counts.Cells.For(cell)}.", "Add them."))),
        });
    }
}
