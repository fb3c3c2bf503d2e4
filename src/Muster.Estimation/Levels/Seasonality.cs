using MathNet.Numerics.Distributions;
using MathNet.Numerics.Statistics;
using Muster.Forecasting;

namespace Muster.Estimation;

/// <summary>
/// Seasonal factors from a group's past counts: each month's mean deviation from a centred 12-month average, kept where
/// it is significant (Ministry of Justice, 2016).
/// </summary>
internal static class Seasonality
{
    /// <summary>The deviations from January to December; null if some month was seen too seldom to test.</summary>
    public static double[]? Measure(Series counts, Share significance)
    {
        var deviations = (from step in Enumerable.Range(6, Math.Max(0, counts.Length - 12))
                          let average = Enumerable.Range(-6, 13)
                              .Sum(offset => counts[step + offset] / (Math.Abs(offset) == 6 ? 24 : 12))
                          where average > 0
                          select (counts.MonthAt(step).Number, Size: counts[step] / average - 1))
            .ToLookup(one => one.Number, one => one.Size);
        var keepsAll = significance == Share.All;
        return counts.Frequency == Frequency.Monthly && deviations.Count(month => keepsAll || month.Count() > 1) == 12
            ? [.. Enumerable.Range(1, 12).Select(month => Kept([.. deviations[month]]))]
            : null;

        double Kept(double[] sizes) => keepsAll || Chance(sizes) < significance.Value ? sizes.Average() : 0;
    }

    /// <summary>What a group's count is multiplied by in each period, which is 1 at the origin.</summary>
    public static double[] ByPeriod(Estimator fit, GroupSettings group, SeasonalSettings settings, Layout groups)
    {
        var deviations = settings.Factors.Length == 0
            ? Measured(fit, group, settings, groups)
            : [.. Enum.GetValues<MonthName>().Select(month => settings.Factors
                .Where(one => SeasonalSettings.MonthOf(one.Name) == month).Sum(one => one.Value.Value))];
        if (group.Level?.HasSeason ?? group.Arrivals!.HasSeason)
        {
            fit.Findings.Warn(
                settings.Place,
                $"the method of \"{group.Name}\" may carry a season of its own, which `seasonal` would count a second "
                + "time.",
                group.Level is null
                    ? "Use arrivals with `smooth: yes`, or leave `seasonal` out."
                    : "Leave `seasonal` out.");
        }

        // The origin's count already has its season. Where people come and go, that washes out within a year.
        var timeline = fit.Timeline;
        var atOrigin = deviations[Day.ToDate(timeline.Origin).Month - 1];
        var fadesIn = group.Level switch
        {
            null => Duration.DaysInYear,
            LittleSettings little => little.Join.Days,
            ConstantLevelSettings { Count: not null } or ConstantLevelSettings { Months: >= 12 } => 1,
            _ => double.PositiveInfinity,
        };
        var factors = Array.ConvertAll(timeline.Ends, day => (1 + deviations[Day.ToDate(day).Month - 1])
            / (1 + atOrigin * Math.Max(0, 1 - (day - timeline.Origin) / fadesIn)));

        // Measured factors are those of a month's end, and its average lies between two ends.
        return timeline.Averages && settings.Factors.Length == 0
            ? [.. factors.Select((factor, period) => (factor + factors[Math.Max(0, period - 1)]) / 2)]
            : factors;
    }

    /// <summary>The two-sided chance of so large a mean, were the true one 0.</summary>
    private static double Chance(double[] deviations)
    {
        var (mean, error) =
            (Math.Abs(deviations.Average()), deviations.StandardDeviation() / Math.Sqrt(deviations.Length));
        return mean < 1e-9 ? 1 : error == 0 ? 0 : 2 * StudentT.CDF(0, 1, deviations.Length - 1, -mean / error);
    }

    private static double[] Measured(Estimator fit, GroupSettings group, SeasonalSettings settings, Layout groups)
    {
        var counts = History(fit, group.Name.Text, settings.Years, groups);
        var deviations = (counts is null ? null : Measure(counts, settings.Significance)) ?? throw new InputException(
            settings.Place,
            $"seasonal factors need {(settings.Significance == Share.All ? 24 : 36)} monthly counts in a row, and "
            + $"\"{group.Name}\" has {counts?.Known.Count() ?? 0} {counts?.Frequency} counts in those years.",
            "Add earlier counts, or give your own `factors`.");
        fit.Learn(new SeasonalFactors(group.Name.Text, deviations));
        return deviations;
    }

    /// <summary>The group's rows of the counts, or else the count of its records.</summary>
    private static Series? History(Estimator fit, string group, int years, Layout groups)
    {
        var origin = Day.ToDate(fit.Timeline.Origin);
        var first = Month.Of(origin) - 12 * years;
        if (fit.Counts.Of(group) is { } file)
        {
            var whole = file.By([]).Panel(fit.Findings).Members[0].Series;
            return whole.Last < first ? null : whole.WithValues(
                whole.Values.Select((count, step) => whole.MonthAt(step) < first ? double.NaN : count));
        }

        var complete = Month.Of(Day.ToDate(fit.Records.ReleasesFrom - 1));
        first = complete > first ? complete : first;
        if (first >= Month.Of(origin) || groups.RowOf(new Category(Trait.Group, group)) is not { } row)
            return null;
        var people = Simulation.History.From(first.LastDay.DayNumber, fit.Records, groups).Population(row);
        return new Series(first, Frequency.Monthly, people.SkipLast(origin == Month.Of(origin).LastDay ? 0 : 1));
    }
}
