using System.Globalization;

namespace Muster.Tables;

/// <summary>
/// Gives the days of a Parquet column's timestamps. Midnight on 1 July in London is stored as 23:00 on 30 June, so
/// the day depends on the column's time zone.
/// </summary>
/// <param name="isUniversal">Whether the file says that its times are in UTC; null if it is too old to say.</param>
/// <param name="zoneName">The zone that the file names for the column.</param>
internal sealed class Instants(bool? isUniversal, string? zoneName)
{
    private const int SecondsInDay = 86_400;
    private const int SecondsInHour = 3600;

    private static readonly int DayOf1970 = new DateOnly(1970, 1, 1).DayNumber;

    private readonly TimeZoneInfo? zone = isUniversal == false || zoneName is null ? null : Find(zoneName);

    /// <summary>The first few times of day that are met, in seconds.</summary>
    private readonly HashSet<long> times = [];

    /// <summary>The zone that the file names, if this computer does not know it.</summary>
    public string? UnknownZone => isUniversal != false && zone is null ? zoneName : null;

    /// <summary>Whether days were taken in UTC that may be other days where the records were made.</summary>
    public bool AreDoubtful => isUniversal != false && (zone is null || zone.HasSameRules(TimeZoneInfo.Utc))
        && (AreMidnightsElsewhere || (isUniversal == true && zone is null && times.Any(time => time != 0)));

    /// <summary>East of Greenwich, midnight is at one time on the day before, or in summer an hour earlier.</summary>
    private bool AreMidnightsElsewhere =>
        times.Count is 1 or 2 && times.Any(time => time > SecondsInDay / 2) && times.All(time => time % 900 == 0)
        && times.Max() - times.Min() is 0 or SecondsInHour or SecondsInDay - SecondsInHour;

    /// <summary>A day counted from 1970. Infinity, which databases have, becomes a placeholder.</summary>
    public static string Date(long days) =>
        Day.Text((int)Math.Clamp(days + DayOf1970, 0, DateOnly.MaxValue.DayNumber));

    public string DayOf(long seconds)
    {
        const long First = -62_135_000_000, Last = 253_402_000_000;
        if (seconds is < First or > Last)
            return Date(seconds < 0 ? int.MinValue : int.MaxValue);
        if (zone is not null)
            seconds += (long)zone.GetUtcOffset(DateTimeOffset.FromUnixTimeSeconds(seconds)).TotalSeconds;
        var time = (seconds % SecondsInDay + SecondsInDay) % SecondsInDay;
        if (times.Count < 3)
            times.Add(time);
        return Date((seconds - time) / SecondsInDay);
    }

    private static TimeZoneInfo? Find(string name)
    {
        if (name is "UTC" or "Etc/UTC" or "GMT" or "Z")
            return TimeZoneInfo.Utc;
        if (name is ['+' or '-', ..]
            && TimeSpan.TryParseExact(name[1..], [@"hh\:mm", "hhmm", "hh"], CultureInfo.InvariantCulture, out var span)
            && span.TotalHours <= 14)
        {
            return TimeZoneInfo.CreateCustomTimeZone(name, name[0] == '-' ? -span : span, name, name);
        }

        return TimeZoneInfo.TryFindSystemTimeZoneById(name, out var known) ? known : null;
    }
}
