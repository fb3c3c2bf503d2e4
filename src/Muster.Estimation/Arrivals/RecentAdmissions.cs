namespace Muster.Estimation;

/// <summary>The recent admissions on which a method models the future's.</summary>
internal static class RecentAdmissions
{
    /// <summary>The whole group's recent admissions as one year's, from which its cells take their case mix.</summary>
    public static Entrant[] RecentOfGroup(this GroupPart part) =>
        Replay.Year(part.Records, part.Everyone, part.Recent(), part.Fit.Timeline);

    /// <summary>The days whose admissions stand for the future's. The files must hold them all.</summary>
    public static Window Recent(this GroupPart part)
    {
        var settings = (RecentArrivalsSettings)part.Settings;
        var (records, place) = (part.Records, settings.PlaceOfWindow());
        var window = settings.Days(records.Origin);
        if (!Replay.CoversYear(window))
        {
            throw new InputException(
                place,
                $"the admissions of {window} cannot stand for a whole year.",
                "The window, less what is skipped, must hold every day of the year at least once.");
        }

        if (!records.Admissions.Covers(window))
        {
            throw records.Admissions.From > records.Origin
                ? new InputException(
                    place,
                    "there are no past admissions to replay: a `population` file holds only those still inside.",
                    "Use `arrivals: roster`, add `admissions` or `exits` under `data`, or use `arrivals: none` for a "
                    + "run-off.")
                : new InputException(
                    place,
                    $"this window starts on {Day.Text(window.First)}, but admissions are complete only from "
                    + $"{Day.Text(records.Admissions.From)} (`complete-from`).",
                    "Use fewer years or a later origin, or add the earlier admissions.");
        }

        if (!part.Everyone.Any(record => window.Contains(records.Admitted[record])))
        {
            throw new InputException(
                place,
                $"nobody in the group \"{part.Group}\" was admitted from {window}, so there is nothing to replay.",
                "Use more years, check the origin, or use `arrivals: { method: none }`.");
        }

        if (records.IsRoster && records.Admitted.Min() < window.First)
        {
            part.Findings.Warn(
                place,
                "nobody in the files has left, so they look like a roster. A roster lacks most of the short stays, and "
                + "its recent admissions are then too few, and not typical.",
                "Use `arrivals: roster`, or add the people who have left.");
        }

        if (!records.StandForTotals && !Coverage.Of(records.Admitted, records.Origin).Covers(window))
        {
            part.Findings.Warn(
                place,
                $"the first admission on file is on {Day.Text(records.Admitted.Min())}, well after this window starts "
                + $"on {Day.Text(window.First)}. If earlier ones are missing, too few are projected.",
                "Use fewer years.");
        }

        return window;
    }
}
