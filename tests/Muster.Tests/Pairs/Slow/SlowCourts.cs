using static Muster.Tests.Pairs.Calendar;

namespace Muster.Tests.Pairs.Slow;

/// <summary>A higher court that receives and finishes ten cases each working day, and always has a backlog.</summary>
internal sealed class SlowCourts
{
    public const int ADay = 10;

    public const int OpenAtOrigin = 3_000;

    private static readonly int LastYear = Enumerable.Range(-11, 12).Sum(WorkingDays);

    /// <summary>The cases finished on each working day of a month.</summary>
    private readonly double[] pace = new double[Months + 1];
    private readonly double[] open = new double[Months + 1];

    public SlowCourts(SlowDrivers drivers)
    {
        open[0] = OpenAtOrigin;
        for (var month = 1; month <= Months; month++)
        {
            var hours = Hours(drivers.In(month, "guilty-pleas", start: 0.5)) / Hours(0.5);
            pace[month] = ADay * drivers.In(month, "sitting-days", start: 1000) / 1000 / hours;
            open[month] = open[month - 1] + WorkingDays(month) * (ADay * drivers.In(month, "cases") - pace[month]);
        }

        static double Hours(double pleas) => pleas * 2 + (1 - pleas) * 12;
    }

    /// <summary>Last year's cases brought 365 admissions.</summary>
    public double AdmissionsADay(int month) =>
        365.0 * WorkingDays(month) / LastYear * pace[month] / ADay / Length(month);

    /// <summary>The open cases, as a multiple of those at the origin.</summary>
    public double Backlog(int month) => open[month] / OpenAtOrigin;

    /// <summary>Open cases over disposals, as a multiple of the same at the origin.</summary>
    public double Wait(int month) => Backlog(month) * ADay / pace[month];
}
