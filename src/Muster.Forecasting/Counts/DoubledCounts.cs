namespace Muster.Forecasting;

/// <summary>Finds a count that is twice its neighbours in a steady series, as when a month is loaded twice.</summary>
internal static class DoubledCounts
{
    /// <summary>Smaller counts may double by chance.</summary>
    private const double Least = 30;

    /// <summary>A series is steady if nine steps in ten move it by less than this share.</summary>
    private const double Steady = 0.1;

    /// <summary>The steps that look doubled. Three or more are a pattern, and are taken as real.</summary>
    private static int[] In(Series series)
    {
        var known = Rows.Where(series.Length, step => series[step] >= 0);
        if (known.Length < 6)
            return [];
        var values = Array.ConvertAll(known, step => series[step]);
        var doubled = Rows.Where(values.Length, at => IsDoubled(values, at));
        if (doubled.Length is 0 or > 2)
            return [];
        double[] rest = [.. values.Where((_, at) => !doubled.Contains(at))];
        return rest.Zip(rest.Skip(1)).Count(pair => !AreClose(pair.First, pair.Second)) * 10 <= rest.Length
            ? known.Gather(doubled)
            : [];
    }

    /// <summary>A series' first and last counts stay, since nothing shows that they are not a real step.</summary>
    public static Series Without(Series series) => In(series).Keeping(step => IsWithin(series, step)) is [_, ..] steps
        ? series.WithValues(series.Values.Select((value, step) => steps.Contains(step) ? double.NaN : value))
        : series;

    /// <summary>One warning for the counts that are left out, and one for those that are used.</summary>
    /// <param name="file">The file.</param>
    /// <param name="all">Each series as it was read, with its name if there are several.</param>
    /// <param name="leavesOut">Whether the series go through <see cref="Without"/>.</param>
    public static IEnumerable<Problem> Warnings(
        string file, IEnumerable<(string Name, Series Series)> all, bool leavesOut) =>
        from one in all
        from step in In(one.Series)
        let name = one.Name == "" ? "" : $"{Phrase.Quote(one.Name)} in "
        group $"{name}{one.Series.MonthAt(step)} ({Phrase.Number(one.Series[step])})"
            by leavesOut && IsWithin(one.Series, step) into counts
        select new Problem(
            new Place(file),
            $"the count for {Phrase.Some([.. counts], 5)} is about twice its neighbours, as if it were loaded twice. "
            + (counts.Key ? "It is left out, as unknown." : "It is used as it stands."),
            "Check it against the source, and correct it.");

    private static bool IsWithin(Series series, int step) => step > 0 && step < series.Length - 1;

    private static bool IsDoubled(double[] values, int at)
    {
        var (one, other) = at == 0 ? (values[1], values[2])
            : at == values.Length - 1 ? (values[at - 1], values[at - 2])
            : (values[at - 1], values[at + 1]);
        return one >= Least && AreClose(one, other) && values[at] / ((one + other) / 2) is > 1.8 and < 2.2;
    }

    private static bool AreClose(double one, double other) => Math.Abs(one - other) <= Steady * Math.Max(one, other);
}
