using System.Globalization;

namespace Muster.Tests;

/// <summary>Records with one weighted row for each day and class, so that counts can be worked out exactly.</summary>
internal static class DailyStays
{
    public static readonly DateOnly Origin = new(2022, 12, 31);

    /// <summary>A project whose files are complete for some years. Its first leap day is 2024-02-29.</summary>
    public static string ProjectText(int years, string arrivals, string stay, string more = "") => $$"""
        origin: {{Origin:O}}
        horizon: 3 years
        data: { stays: { file: stays.csv, complete-from: {{Origin.AddDays(1).AddYears(-years):O}} } }
        sensitivity: no
        groups: [{ name: all, arrivals: {{arrivals}}, stay: {{stay}} }]
        {{more}}
        """;

    /// <summary>The stays begun since a year before the files are complete. The classes are A, B and so on.</summary>
    public static (string, string) File(int years, params Func<DateOnly, (double People, int Days)>[] classes) => (
        "stays.csv",
        "admitted,released,class,weight\n" + string.Join(
            '\n',
            from number in Enumerable.Range(0, Origin.DayNumber - Origin.AddYears(-years - 1).DayNumber)
            let day = Origin.AddDays(-number)
            from kind in classes.Select((admit, index) => (Class: (char)('A' + index), Stay: admit(day)))
            where kind.Stay.People > 0
            select string.Create(
                CultureInfo.InvariantCulture,
                $"{day:O},{day.AddDays(kind.Stay.Days):O},{kind.Class},{kind.Stay.People:R}")));

    /// <summary>The baseline's admissions a day in each period after the origin.</summary>
    public static double[] AdmissionsADay(this Results results) =>
    [
        .. Enumerable.Range(1, results.Timeline.Periods)
            .Select(period => results.All[0].Flows(0)[period].Admissions / results.Timeline.Days(period)),
    ];
}
