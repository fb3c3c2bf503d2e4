namespace Muster.Fans;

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
