using Muster.Counts;
using Muster.Forecasting;

namespace Muster.Fans;

/// <summary>Measures a fan from a file of past editions and a file of what happened.</summary>
internal static class FanFiles
{
    /// <summary>Opens the two files. The actuals' settings for dates, numbers and text apply to both.</summary>
    public static Fan Read(
        string projections, string? sheet, CountsFile actuals, int? fitTo, bool rootMeanSquare, Findings findings)
    {
        if (actuals.Values.Count > 1)
            throw new InputException(default, "the actuals are one series, so `--value` takes one column.");
        var editions = Remedies.ForSecondFile(
            "projections", () => TableFile.Read(CountsFile.Input(projections), actuals.Reading(sheet), findings));
        PublishedFigure.RequireColumns(editions);
        return Read(editions, actuals.Open(findings).Read(actuals.Choice), fitTo, rootMeanSquare, null, findings);
    }

    /// <param name="projections">The editions, as <see cref="PublishedFigure.In"/> reads them.</param>
    /// <param name="actuals">The counts, as one series.</param>
    /// <param name="fitTo">The furthest months ahead to fit; by default, as far as three editions reach.</param>
    /// <param name="rootMeanSquare">Fits root-mean-square errors, so that the bands take in the bias.</param>
    /// <param name="until">Actuals and editions after this day are not yet known, and are not looked at.</param>
    /// <param name="findings">Gets the warnings.</param>
    public static Fan Read(
        Table projections, CountsTable actuals, int? fitTo, bool rootMeanSquare, DateOnly? until, Findings findings)
    {
        var figures = PublishedFigure.In(projections.Whole(), findings).FindAll(figure => !(figure.Origin > until));
        var observed = ObservedSeries.From(
            actuals.File, actuals.Rows.Select(row => new Observation(row.Date, row.Count, row.Place.Line)), until);
        foreach (var warning in observed.Warnings)
            findings.Warn(warning);

        double? Actual(PublishedFigure figure) => observed.Series.At(Month.Of(figure.Date));
        var unmatched = figures.FindAll(figure => Actual(figure) is null);
        if (unmatched.FindAll(figure => Month.Of(figure.Date) < observed.Series.Last) is [var first, ..] gaps)
        {
            findings.Warn(
                new Place(projections.File, first.Line),
                $"{actuals.File} has no count in the month of {Phrase.Count(gaps.Count, "figure")}, "
                    + $"left out of the errors ({PublishedFigure.Lines(gaps)}).");
        }

        var errors =
            from figure in figures
            let actual = Actual(figure)
            where actual is not null
            group 100 * (actual.Value / figure.Projected - 1) by figure.MonthsAhead into distance
            orderby distance.Key
            select PastErrors.Of(distance.Key, [.. distance]);
        var fan = Fan.Of([.. errors], fitTo, rootMeanSquare, new Place(projections.File), findings);
        var latest = figures.GroupBy(figure => (figure.Origin, figure.Edition))
            .MaxBy(edition => (edition.Key.Origin, edition.First().Line))!;
        return fan with
        {
            Latest = [.. latest.OrderBy(figure => figure.Date)],
            WithoutActual = unmatched.Count,
            Notes = [.. actuals.Notes, .. observed.Notes],
        };
    }
}
