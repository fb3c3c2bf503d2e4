namespace Muster.Estimation;

/// <summary>The past days that some settings learn from.</summary>
internal static class Windows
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
        return window.Without(settings.Skip);
    }

    /// <summary>The days of releases that <c>years: auto</c> weighs: all that are complete and not skipped.</summary>
    public static Window Fadable(this IWindowSettings settings, Records records) =>
        Window.LastYears(settings.Years, records.Origin).Without(settings.Skip).From(records.ReleasesFrom);

    public static Place PlaceOfWindow<T>(this T settings)
        where T : Section, IWindowSettings => settings.Window?.Place ?? settings.PlaceOf(nameof(settings.Years));

    /// <summary>
    /// The days that the settings name and on which the releases are complete. A cut is a warning, except with
    /// <c>auto</c>, which asks for as much as there is.
    /// </summary>
    public static Window Watched<T>(this T settings, Records records, Findings findings)
        where T : Section, IWindowSettings
    {
        var window = settings.Days(records.Origin);
        var cut = settings.Fades ? settings.Fadable(records)
            : records.Releases.Covers(window) ? window
            : window.From(records.Releases.From);
        if (cut.IsEmpty)
        {
            throw new InputException(
                settings.PlaceOfWindow(),
                $"there are no releases to learn from: the files hold none for {window}.",
                "Give `exits` or `stays` for those days, or choose settings that need no past releases.");
        }

        if (cut != window && !settings.Fades)
        {
            findings.Warn(
                settings.PlaceOfWindow(),
                $"releases are complete only from {Day.Text(cut.First)}, so this learns from {cut}, not from "
                + $"{Day.Text(window.First)}.");
        }

        return cut;
    }

    private static Window Without(this Window window, PeriodSettings[] skip) =>
        skip.Aggregate(window, (left, skipped) => left.Without(skipped.First, skipped.Last));
}
