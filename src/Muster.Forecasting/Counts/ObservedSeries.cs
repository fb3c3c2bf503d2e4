namespace Muster.Forecasting;

/// <summary>A series made from a file's rows, with notes on how they were read and warnings about them.</summary>
internal sealed record ObservedSeries(Series Series, IReadOnlyList<string> Notes, IReadOnlyList<Problem> Warnings)
{
    /// <summary>
    /// Checks the rows of one series, in any order, and finds its frequency unless that is given. Rows after
    /// <paramref name="until"/> are not looked at. Only an indicator <paramref name="mayBeNegative"/>.
    /// </summary>
    public static ObservedSeries From(
        string file,
        IEnumerable<Observation> observations,
        DateOnly? until = null,
        Frequency? frequency = null,
        bool mayBeNegative = false)
    {
        var rows = observations.Where(row => until is null || row.Date <= until).OrderBy(row => row.Date).ToList();
        var counted = rows.FindAll(row => row.Count is not null);
        if (counted.Count == 0)
            throw NoCounts(file, until);

        var repeats = counted.GroupBy(row => row.Date).Where(date => date.Count() > 1).ToLookup(Disagree);
        List<Problem> errors =
        [
            .. Impossible(file, counted.FindAll(row => !double.IsFinite(row.Count!.Value)), "not a finite number"),
            .. Impossible(file, counted.FindAll(row => row.Count < 0 && !mayBeNegative), "negative"),
            .. repeats[true].Select(date => Conflict(file, date)),
        ];
        if (errors.Count > 0)
            throw new InputException(errors);

        var months = counted.GroupBy(row => Month.Of(row.Date)).ToDictionary(month => month.Key, Enumerable.Last);
        var first = months.Keys.Min();
        var series = Regular(file, months, frequency ?? Frequency.Of(rows.Select(row => Month.Of(row.Date) - first)));
        var reduced = counted.DistinctBy(row => row.Date).Count() > months.Count;
        return new ObservedSeries(
            series,
            [.. NotesOn(series, reduced, counted[^1].Date)],
            repeats[false].Any() ? [Repeat(file, [.. repeats[false]])] : []);
    }

    public static InputException NoCounts(string file, DateOnly? until) =>
        new(new Place(file), until is null ? "there are no counts." : $"there are no counts up to {until:yyyy-MM-dd}.");

    private static Series Regular(string file, Dictionary<Month, Observation> months, Frequency frequency)
    {
        var first = months.Keys.Min();
        var values = new double[(months.Keys.Max() - first) / frequency.Months + 1];
        Array.Fill(values, double.NaN);
        foreach (var (month, row) in months)
        {
            var (step, offBeat) = Math.DivRem(month - first, frequency.Months);
            if (offBeat != 0)
                throw new InputException(new Place(file, row.Line), $"{month} is not {frequency} from {first}.");
            values[step] = row.Count!.Value;
        }

        return new Series(first, frequency, values);
    }

    private static IEnumerable<string> NotesOn(Series series, bool reduced, DateOnly lastDate)
    {
        if (reduced)
        {
            yield return "Counts come more often than monthly, so each month's last is used. "
                + $"{series.Last} is represented by {lastDate:yyyy-MM-dd}.";
        }

        if (series.Length - series.Known.Count() is var gaps and > 0)
            yield return $"{gaps} of {series.Length} {series.Frequency} counts are missing, and are left as unknown.";
    }

    private static bool Disagree(IEnumerable<Observation> rows) => rows.DistinctBy(row => row.Count).Count() > 1;

    private static IEnumerable<Problem> Impossible(string file, List<Observation> rows, string fault)
    {
        if (rows.Count == 0)
            yield break;
        var subject = rows.Count == 1 ? "a count is" : $"{rows.Count} counts are";
        yield return new Problem(
            FirstPlace(file, rows),
            $"{subject} {fault} ({Lines(rows)}).",
            "Correct the value, or leave the cell empty if the count is not known.");
    }

    private static Problem Conflict(string file, IGrouping<DateOnly, Observation> rows) => new(
        FirstPlace(file, rows),
        $"{rows.Key:yyyy-MM-dd} has different counts: "
            + $"{string.Join(" and ", rows.Select(row => row.Count).Distinct())} ({Lines(rows)}).",
        "Remove the wrong one, or choose with `--repeats first` or `--repeats last`. "
            + "If the rows belong to different series, name the column that tells them apart with `--by`.");

    private static Problem Repeat(string file, List<IGrouping<DateOnly, Observation>> dates) => new(
        FirstPlace(file, dates[0]),
        $"{dates[0].Key:yyyy-MM-dd} is repeated with the same count ({Lines(dates[0])}), and is used once."
            + Phrase.Likewise([.. dates.Skip(1).Select(date => date.Max(row => row.Line))]));

    private static Place FirstPlace(string file, IEnumerable<Observation> rows) => new(file, rows.Min(row => row.Line));

    private static string Lines(IEnumerable<Observation> rows) => Phrase.Lines([.. rows.Select(row => row.Line)]);
}
