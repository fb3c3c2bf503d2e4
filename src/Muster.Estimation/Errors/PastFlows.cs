namespace Muster.Estimation;

/// <summary>Some records' admissions and releases in the last whole months, from which their drift is sized.</summary>
internal sealed class PastFlows
{
    /// <summary>Stays begun this many months or more before the history are all alike to it.</summary>
    private const int LongAgo = 240;

    private readonly Month first;
    private readonly int months;

    /// <summary>Records that stand in for totals say nothing of who leaves after how long.</summary>
    private readonly bool knowsLengths;
    private readonly PeriodSettings[] skip;
    private readonly int[] admissionMonths;
    private readonly int[] releaseMonths;

    /// <summary>People by month of admission, then by release: before the history, in each month, or not yet.</summary>
    private readonly double[][] stays;

    /// <param name="records">All the records.</param>
    /// <param name="counts">Which of them to count.</param>
    /// <param name="years">How far back to look, where the files allow.</param>
    /// <param name="skip">Periods to leave out. A month is left out if any of its days is.</param>
    public PastFlows(Records records, Func<int, bool> counts, int years, PeriodSettings[] skip)
    {
        var end = Month.Of(Day.ToDate(records.Origin + 1));
        (first, months, this.skip) = (end - 12 * years, 12 * years, skip);
        knowsLengths = !records.StandForTotals;
        (admissionMonths, releaseMonths) = (WholeFrom(records.AdmissionsFrom), WholeFrom(records.ReleasesFrom));

        var start = (first - LongAgo).FirstDay.DayNumber;
        int[] monthOf = [.. Enumerable.Range(start, Math.Max(0, end.FirstDay.DayNumber - start))
            .Select(day => Month.Of(Day.ToDate(day)) - first + LongAgo)];
        stays = Array.ConvertAll(Rows.All(LongAgo + months), _ => new double[months + 2]);
        for (var record = 0; record < records.Count; record++)
        {
            var (admitted, released) = (records.Admitted[record] - start, records.Released[record] - start);
            if (admitted >= monthOf.Length || !counts(record))
                continue;
            var left = released >= monthOf.Length ? months + 1
                : Math.Max(0, monthOf[Math.Max(0, released)] - LongAgo + 1);
            stays[monthOf[Math.Max(0, admitted)]][left] += records.Weight[record];
        }

        int[] WholeFrom(int day) => Rows.All(months)[^Math.Clamp(end - Month.Of(Day.ToDate(day - 1)) - 1, 0, months)..];
    }

    /// <summary>The whole months up to the origin for which every admission is on file, less those skipped.</summary>
    public int AdmissionMonths => admissionMonths.Count(IsKept);

    public int ReleaseMonths => releaseMonths.Count(IsKept);

    public Drift ArrivalsDrift()
    {
        var recent = admissionMonths;
        var admitted = Array.ConvertAll(recent, month => IsKept(month) ? stays[LongAgo + month].Sum() : double.NaN);
        var aDay = admitted.Where(double.IsFinite).Sum() / recent.Where(IsKept).Sum(DaysIn);
        return Drift.Learn(admitted, Array.ConvertAll(recent, month => aDay * DaysIn(month)));
    }

    /// <summary>
    /// Each month's releases are set against those that the times served would have given on average.
    /// </summary>
    public Drift StayDrift()
    {
        var (recent, kept) = (releaseMonths, Array.ConvertAll(releaseMonths, IsKept));
        var bands = BandOf(stays.Length) + 1;
        var exposure = Array.ConvertAll(recent, _ => new double[bands]);
        var (released, byBand) = (new double[recent.Length], new double[bands]);
        foreach (var (admitted, leaving) in stays.Index())
        {
            var inside = leaving[^1];
            for (var index = recent.Length - 1; index >= 0 && LongAgo + recent[index] >= admitted; index--)
            {
                var (band, left) =
                    (knowsLengths ? BandOf(LongAgo + recent[index] - admitted) : 0, leaving[recent[index] + 1]);
                inside += left;
                if (!kept[index])
                    continue;
                exposure[index][band] += inside * DaysIn(recent[index]);
                (released[index], byBand[band]) = (released[index] + left, byBand[band] + left);
            }
        }

        double[] rates = [.. byBand.Select((left, band) => left == 0 ? 0 : left / exposure.Sum(days => days[band]))];
        return Drift.Learn(
            [.. released.Select((left, index) => kept[index] ? left : double.NaN)],
            Array.ConvertAll(exposure, days => days.Zip(rates, (a, b) => a * b).Sum()));
    }

    /// <summary>Months served, singly at first and then in bands that each are a quarter wider.</summary>
    private static int BandOf(int served) => (int)(Math.Log(1 + served / 4.0) / Math.Log(1.249));

    private bool IsKept(int month) => !skip.Any(period => period.Touches(first + month));

    private int DaysIn(int month) => (first + month).Days;
}
