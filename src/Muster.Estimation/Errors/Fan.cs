using Muster.Forecasting;

namespace Muster.Estimation;

/// <summary>The error law of past editions, and the errors that it rests on.</summary>
/// <param name="Law">The fitted law.</param>
/// <param name="MeasuredTo">The furthest months ahead that it was fitted to. Beyond them it is extrapolated.</param>
/// <param name="Errors">The errors at every distance that has any, nearest first.</param>
/// <param name="UsesRootMeanSquare">Whether the law follows root-mean-square errors, not standard deviations.</param>
internal sealed record Fan(FanLaw Law, int MeasuredTo, IReadOnlyList<PastErrors> Errors, bool UsesRootMeanSquare)
{
    private const int FewestEditions = 3;
    private const int FewestDistances = 2;

    /// <summary>In percent. Less is what rounding leaves of no spread at all.</summary>
    private const double LeastSpread = 1e-9;

    /// <summary>The figures of the edition with the latest origin, in order of date.</summary>
    public IReadOnlyList<PublishedFigure> Latest { get; init; } = [];

    /// <summary>The counts that the editions were measured against.</summary>
    public Series? Actuals { get; init; }

    /// <summary>How many figures are left out because their date has no actual, or has none yet.</summary>
    public int WithoutActual { get; init; }

    /// <summary>How the actuals were read, a sentence each.</summary>
    public IReadOnlyList<string> Notes { get; init; } = [];

    /// <summary>Without <paramref name="fitTo"/>, the fit goes as far as there are enough editions.</summary>
    public static Fan Of(
        IReadOnlyList<PastErrors> errors, int? fitTo, bool rootMeanSquare, Place place, Findings findings)
    {
        var within = errors.Where(at => !(at.MonthsAhead > fitTo)).ToList();
        var sound = within.FindAll(at => at.Count >= FewestEditions && at.Spread(rootMeanSquare) > LeastSpread);
        if (sound.Count < FewestDistances)
            throw TooFew(within, fitTo, place);

        var asked = fitTo is null ? within.FindAll(at => at.Count >= FewestEditions) : within;
        var used = asked.FindAll(at => at.Count > 1 && at.Spread(rootMeanSquare) > LeastSpread);
        var law = FanLaw.Through(used.ConvertAll(at => (at.MonthsAhead, at.Spread(rootMeanSquare))));
        if (asked.Except(used).ToList() is [_, ..] unused)
            findings.Warn(place, $"the errors at {Months(unused)} have no spread to measure, and are not fitted.");
        if (used.FindAll(at => at.Count < FewestEditions) is [_, ..] thin)
        {
            findings.Warn(
                place,
                $"the spread at {Months(thin)} rests on two editions, and may be far too small.",
                "Leave out `fit-to:` to fit only where there are three or more.");
        }

        if (law.B < 0)
        {
            findings.Warn(
                place,
                "the errors shrink with the months ahead, so the fan narrows. That is probably chance.",
                "Do not rely on the later bands. Add editions, or try another `fit-to:`.");
        }

        return new Fan(law, used[^1].MonthsAhead, errors, rootMeanSquare);
    }

    public bool IsExtrapolated(int monthsAhead) => monthsAhead > MeasuredTo;

    /// <param name="projections">The editions, as <see cref="PublishedFigure.In"/> reads them.</param>
    /// <param name="actuals">The counts, as one series.</param>
    /// <param name="fitTo">The furthest months ahead to fit; by default, as far as three editions reach.</param>
    /// <param name="rootMeanSquare">Fits root-mean-square errors, so that the bands take in the bias.</param>
    /// <param name="until">Actuals and editions after this day are not yet known, and are not looked at.</param>
    /// <param name="findings">Gets the warnings.</param>
    public static Fan Measure(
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
        var fan = Of([.. errors], fitTo, rootMeanSquare, new Place(projections.File), findings);
        var latest = figures.GroupBy(figure => (figure.Origin, figure.Edition))
            .MaxBy(edition => (edition.Key.Origin, edition.First().Line))!;
        return fan with
        {
            Latest = [.. latest.OrderBy(figure => figure.Date)],
            Actuals = observed.Series,
            WithoutActual = unmatched.Count,
            Notes = [.. actuals.Notes, .. observed.Notes],
        };
    }

    private static string Months(List<PastErrors> errors) =>
        $"{Phrase.Some(errors.ConvertAll(at => $"{at.MonthsAhead}"), 8)} months ahead";

    private static InputException TooFew(List<PastErrors> errors, int? fitTo, Place place)
    {
        var found = errors.Count == 0
            ? "There are none"
            : "There are " + Phrase.Some(errors.ConvertAll(at => $"{at.Count} at {at.MonthsAhead} months"), 6);
        var limit = fitTo is null ? "" : $", up to `fit-to: {fitTo}`";
        return new InputException(
            place,
            $"a fan needs errors from at least {FewestEditions} editions, not all alike, at each of "
                + $"{FewestDistances} or more distances ahead. {found}{limit}.",
            $"Add earlier editions or later actuals{(fitTo is null ? "" : ", or fit further ahead")}. "
                + "With no past editions, `muster run --intervals` simulates the intervals.");
    }
}
