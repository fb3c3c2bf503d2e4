namespace Muster.Projects;

/// <summary>
/// Looks for a month with no admissions or releases, which is usually a hole in the export, and for a sudden spike,
/// which is usually a month loaded twice or a default date.
/// </summary>
internal static class MonthlyFlows
{
    private const int Neighbours = 6;

    /// <summary>With this many a month, chance leaves fewer than one month in a thousand empty: e^−7.</summary>
    private const int NeverEmpty = 7;

    /// <summary>A spike or dip is this many Poisson deviations from the months around it, and by this ratio.</summary>
    private const double Deviations = 5, Ratio = 1.6;

    public static HealthCheck Admissions(Records records) =>
        Of("admissions", records, records.Admitted, records.Admissions);

    public static HealthCheck Releases(Records records) => Of("releases", records, records.Released, records.Releases);

    /// <summary>The first day with nothing missing. A file of stays shows it by its first release.</summary>
    public static int CompleteFrom(Records records, Coverage coverage)
    {
        if (coverage != default)
            return coverage.From;
        var first = Events.Of(records.Admitted)!.First;
        var start = Events.Of(records.Released.Where(day => day < Day.Never))?.First;
        return start is null ? records.Origin + 1 : start - first > Duration.DaysInYear ? start.Value : first;
    }

    private static HealthCheck Of(string what, Records records, int[] days, Coverage coverage)
    {
        var title = $"Monthly {what}";
        var from = CompleteFrom(records, coverage);
        var (first, last) = (Month.Of(Day.ToDate(from - 1)) + 1, Month.Of(Day.ToDate(records.Origin + 1)) - 1);

        // Releases begin late in a file that starts with nobody inside.
        var earliest = days.Where(day => day >= 0).DefaultIfEmpty(Day.Never).Min();
        if (days == records.Released && earliest < Day.Never)
            first = new[] { first, Month.Of(Day.ToDate(earliest)) }.Max();
        if (last - first < 2)
            return HealthCheck.Untested(title, $"the files do not hold three whole months of {what}");

        var months = last - first + 1;
        var (counts, rows, examples) = (new double[months], new int[months], new int[months]);
        foreach (var record in Rows.Where(
            days.Length, record => days[record] >= from && days[record] <= records.Origin))
        {
            if (Month.Of(Day.ToDate(days[record])) - first is >= 0 and var month && month < counts.Length)
            {
                counts[month] += records.Weight[record];
                examples[month] = record;
                rows[month]++;
            }
        }

        var filled = Rows.Where(counts.Length, month => counts[month] > 0);
        if (filled.Length == 0 || Median(Array.ConvertAll(rows.Gather(filled), count => (double)count)) < 2)
            return HealthCheck.Untested(title, $"there are too few {what} in a month to judge");
        return new HealthCheck(
            title,
            [.. Holes(), .. filled.SelectMany(Jolt)],
            $"no empty month or sudden spike from {first} to {last}");

        double Usual(int month) => Median(counts.Gather(
        [
            .. filled.Where(other => other != month).OrderBy(other => Math.Abs(other - month))
                .Take(2 * Neighbours).DefaultIfEmpty(month),
        ]));

        Place FileOf(int month) => new(records.PlaceOf(examples[filled.MinBy(other => Math.Abs(other - month))]).File);

        IEnumerable<Problem> Holes() =>
            from start in Enumerable.Range(0, counts.Length)
            where counts[start] == 0 && (start == 0 || counts[start - 1] > 0)
            let length = counts.Skip(start).TakeWhile(count => count == 0).Count()
            where length * Usual(start) >= NeverEmpty
            select new Problem(
                FileOf(start),
                $"there are no {what} in {first + start}{(length > 1 ? $" to {first + start + length - 1}" : "")}, "
                + $"though the months around have about {Phrase.Number(Math.Round(Usual(start)))}.",
                start + length == counts.Length
                    ? "If the file ends earlier, move the origin back."
                    : "If rows are missing, export them again, or leave the period out with `skip`.");

        IEnumerable<Problem> Jolt(int month)
        {
            var (count, usual) = (counts[month], Usual(month));

            // Twice the square root of a Poisson count has a deviation of 1, whatever its mean.
            var isFar = 2 * Math.Abs(Math.Sqrt(count) - Math.Sqrt(usual)) > Deviations * Math.Sqrt(count / rows[month])
                && Math.Max(count, usual) > Ratio * Math.Min(count, usual);
            return !isFar ? [] :
            [
                new Problem(
                    FileOf(month),
                    $"a sudden {(count > usual ? "spike" : "dip")} in {first + month}: {Phrase.Number(count)} {what}, "
                    + $"where the months around have about {Phrase.Number(Math.Round(usual))}."),
            ];
        }
    }

    private static double Median(double[] values) => values.Order().ElementAt(values.Length / 2);
}
