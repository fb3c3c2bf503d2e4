namespace Muster.Estimation;

/// <summary>Sets up the arrivals <c>auto</c>: their current level, their season and their case mix.</summary>
internal static class AutoArrivalsFit
{
    /// <summary>The case mix is the last year's, unless that had fewer admissions than this.</summary>
    private const int EnoughForMix = 3_000;

    /// <summary>However few they are, the case mix goes back no further, since sentences change too.</summary>
    public const int MostYearsOfMix = 3;

    private const int FewestDays = 90;

    public static IArrivals Fit(GroupPart part, AutoArrivalsSettings settings, Func<int, StayRule> ruleFor)
    {
        var (records, window) = (part.Records, Checked(part, settings));
        var rate = MonthlyRate.OfAdmissions(records, part.Members, window);
        if (rate.Events.Sum() == 0)
            return new NoArrivals();

        var days = DayWeights.OfAdmissions(rate);
        double admitted = 0, exposure = 0;
        for (var day = window.First; day <= window.Last; day++)
            exposure += days[day] * rate.Season[Day.ToDate(day).Month - 1];
        foreach (var record in part.Members)
            admitted += days[records.Admitted[record]] * records.Weight[record];

        var aDay = admitted / exposure;
        var level = new AdmissionsLevel(part.Group, aDay * Duration.DaysInYear, days.Months, rate.Season);
        part.Fit.Learn(level with { Where = part.Where });
        return new SmoothArrivals(Mix(part, rate, days, ruleFor), aDay, rate.Season, settings.Growth);
    }

    /// <summary>The days to learn from: as many as are complete, less those that are skipped.</summary>
    public static Window Complete(AutoArrivalsSettings settings, Records records)
    {
        // Stays that do not say from when they are complete are trusted for their last year, as in `replay`.
        var from = records.Admissions != default
            ? records.Admissions.From
            : Math.Max(
                Math.Min(records.AdmissionsFrom, Window.LastYears(1, records.Origin).First),
                Coverage.Of(records.Admitted, records.Origin).From);
        return settings.Days(records.Origin).From(from);
    }

    private static Window Checked(GroupPart part, AutoArrivalsSettings settings)
    {
        var (records, window) = (part.Records, Complete(settings, part.Records));
        if (records.Admissions.From > records.Origin)
        {
            throw new InputException(
                settings.Place,
                "there are no past admissions to learn from: a `population` file holds only those still inside.",
                "Add `admissions` or `exits` under `data`, or use `arrivals: { method: none }`.");
        }

        var year = Window.LastYears(1, records.Origin);
        var known = records.Admissions != default ? records.Admissions : Coverage.Of(records.Admitted, records.Origin);
        if (!known.Covers(year))
        {
            throw new InputException(
                settings.Place,
                $"`auto` needs a year of admissions, from {Day.Text(year.First)}, but they are complete only from "
                + $"{Day.Text(known.From)}.",
                "Use a later origin, or add the earlier admissions.");
        }

        if (window.Stretches.Sum(stretch => stretch.Last - stretch.First + 1) < FewestDays)
        {
            throw new InputException(
                settings.PlaceOf(nameof(settings.Skip)),
                $"`skip` leaves {window} to learn admissions from, and `auto` needs at least {FewestDays} days.",
                "Skip less, or add earlier admissions.");
        }

        return part.Everyone.Any(record => window.Contains(records.Admitted[record]))
            ? window
            : throw new InputException(
                settings.Place,
                $"nobody in the group \"{part.Group}\" was admitted from {window}, so there is nothing to learn from.",
                "Check the origin, or use `arrivals: { method: none }`.");
    }

    /// <summary>The latest admissions with their faded weights, in sets that have the same median stay.</summary>
    private static Entrant[][] Mix(GroupPart part, MonthlyRate rate, DayWeights days, Func<int, StayRule> ruleFor)
    {
        // A law on admissions is applied to the records from before it, so all of those in the level must be here.
        var hasLaw = part.Fit.Project.Changes.Any(
            law => law is { Admissions: not null, From: { } from } && from.DayNumber <= part.Records.Origin);
        var (month, span, people) = (hasLaw ? 0 : rate.Days.Length, 0.0, 0.0);
        while (month > 0 && (people == 0 || span < 365 * (people < EnoughForMix ? MostYearsOfMix : 1)))
        {
            month--;
            (span, people) = (span + rate.Days[month], people + rate.Events[month]);
        }

        var (records, room) = (part.Records, new List<Stay>());
        var first = (Month.Of(Day.ToDate(rate.Window.First)) + month).FirstDay.DayNumber;
        return
        [
            .. from record in part.Members
               where records.Admitted[record] >= first
               let weight = records.Weight[record] * days[records.Admitted[record]]
               where weight > 0
               group new Entrant(record, default, weight) by MedianStay(record) into alike
               orderby alike.Key
               select alike.ToArray(),
        ];

        // Where a method gives a record several stays, their medians are averaged.
        double MedianStay(int record)
        {
            var method = ruleFor(record).Method;
            room.Clear();
            if (method.Lacks(record) is null)
                method.Add(new Stay { Record = record, Admitted = records.Admitted[record], Weight = 1 }, room);
            return room.Sum(stay => stay.Weight * stay.Length.Quantile(0.5));
        }
    }
}
