namespace Muster.Settings;

/// <summary>Settings that learn from some past days.</summary>
internal interface IWindowSettings
{
    const string AboutYears = "How many years up to the origin to learn from.";
    const string AboutWindow = "The days to learn from, in place of `years`.";
    const string AboutSkip = "Periods to leave out: each a year, such as 2020, or `{ from, to }`.";

    int Years { get; }

    PeriodSettings? Window { get; }

    PeriodSettings[] Skip { get; }
}

/// <summary>Some past days, both ends included.</summary>
internal sealed class PeriodSettings : Section
{
    [Setting("A whole calendar year.", Min = 1800, Max = 2999, Shorthand = true)]
    public int? Year { get; set; }

    [Setting("The first day.")]
    public DateOnly? From { get; set; }

    [Setting("The last day; the origin by default.")]
    public DateOnly? To { get; set; }

    public int First => (From ?? new DateOnly(Year!.Value, 1, 1)).DayNumber;

    public int Last => (Year is { } year ? new DateOnly(year, 12, 31) : To)?.DayNumber ?? Day.Never;

    public override void Check(Findings findings)
    {
        if (Year is null ? From is null : (From ?? To) is not null)
            findings.Error(Place, "a period needs either a year, or `from` and `to`.");
        else if (Last < First)
            findings.Error(Place, "this period ends before it starts.");
    }
}

internal static class WindowSettings
{
    /// <summary>The days that the settings name, cut at the origin.</summary>
    public static Window Days<T>(this T settings, int origin)
        where T : Section, IWindowSettings
    {
        if (settings.Window is not null && settings.Gives(nameof(settings.Years)))
        {
            throw new InputException(
                settings.Window.Place, "`years` and `window` are both given.", "Keep one of them.");
        }

        var window = settings.Window is { } period
            ? Window.Between(period.First, Math.Min(period.Last, origin))
            : Window.LastYears(settings.Years, origin);
        return settings.Skip.Aggregate(window, (left, skipped) => left.Without(skipped.First, skipped.Last));
    }

    public static Place PlaceOfWindow<T>(this T settings)
        where T : Section, IWindowSettings => settings.Window?.Place ?? settings.PlaceOf(nameof(settings.Years));

    /// <summary>The days that the settings name and on which the releases are complete. A cut is a warning.</summary>
    public static Window Watched<T>(this T settings, Records records, Findings findings)
        where T : Section, IWindowSettings
    {
        var window = settings.Days(records.Origin);
        var cut = records.Releases.Covers(window) ? window : window.From(records.Releases.From);
        if (cut.IsEmpty)
        {
            throw new InputException(
                settings.PlaceOfWindow(),
                $"there are no releases to learn from: the files hold none for {window}.",
                "Give `exits` or `stays` for those days, or choose settings that need no past releases.");
        }

        if (cut != window)
        {
            findings.Warn(
                settings.PlaceOfWindow(),
                $"releases are complete only from {Day.Text(cut.First)}, so this learns from {cut}, not from "
                + $"{Day.Text(window.First)}.");
        }

        return cut;
    }
}
