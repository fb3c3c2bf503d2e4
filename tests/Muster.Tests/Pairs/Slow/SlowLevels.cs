namespace Muster.Tests.Pairs.Slow;

/// <summary>The groups that have only counts, at each month's end.</summary>
internal static class SlowLevels
{
    public const int Untried = 10_000;

    public const int Sentenced = 20_000;

    /// <summary>One person a day waits 40 days, and the changes multiply that count.</summary>
    public static double[] Remand(SlowDrivers drivers, Func<int, double> multiple) =>
    [
        .. Enumerable.Range(0, Calendar.Months + 1)
            .Select(month => drivers.Population(month, "remand", Prisoner.UsualCredit * multiple(month))),
    ];

    /// <summary>
    /// Each month 1,000 enter, a tenth of the untried are tried, half of those are convicted, and a fortieth of the
    /// sentenced are released.
    /// </summary>
    public static double[] TwoStocks(SlowDrivers drivers)
    {
        var (untried, sentenced, people) = ((double)Untried, (double)Sentenced, new double[Calendar.Months + 1]);
        for (var month = 0; month <= Calendar.Months; month++)
        {
            var tried = untried * Rate("trial-rate", 0.1);
            untried += Rate("entry-rate", 1_000) - tried;
            sentenced += tried * Rate("conviction-rate", 0.5) - sentenced * Rate("release-rate", 0.025);
            people[month] = drivers.Population(month, "nation", untried + sentenced);

            double Rate(string lever, double start) => drivers.In(month, lever, "nation", start);
        }

        return people;
    }
}
