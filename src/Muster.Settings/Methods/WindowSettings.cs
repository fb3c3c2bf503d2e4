namespace Muster.Settings;

/// <summary>Settings that learn from some past days.</summary>
internal interface IWindowSettings
{
    const string AboutYears = "How many years up to the origin to learn from.";
    const string AboutWindow = "The days to learn from, in place of `years`.";
    const string AboutSkip = "Periods to leave out: each a year, such as 2020, or `{ from, to }`.";

    /// <summary>How far back a window that fades may reach, where the files do.</summary>
    const int FadingYears = 10;

    int Years { get; }

    /// <summary>Whether recent days count more than earlier ones, as with <c>auto</c>.</summary>
    bool Fades => false;

    PeriodSettings? Window { get; }

    PeriodSettings[] Skip { get; }
}

/// <summary>Some past days, both ends included.</summary>
internal sealed record PeriodSettings : Section
{
    [Setting("A whole calendar year.", Min = 1800, Max = 2999, Shorthand = true)]
    public int? Year { get; init; }

    [Setting("The first day.")]
    public DateOnly? From { get; init; }

    [Setting("The last day; the origin by default.")]
    public DateOnly? To { get; init; }

    public int First => (From ?? new DateOnly(Year!.Value, 1, 1)).DayNumber;

    public int Last => (Year is { } year ? new DateOnly(year, 12, 31) : To)?.DayNumber ?? Day.Never;

    /// <summary>Whether it holds any day of a month.</summary>
    public bool Touches(Month month) => First <= month.LastDay.DayNumber && Last >= month.FirstDay.DayNumber;

    public override void Check(Findings findings)
    {
        if (Year is null ? From is null : (From ?? To) is not null)
            findings.Error(Place, "a period needs either a year, or `from` and `to`.");
        else if (Last < First)
            findings.Error(Place, "this period ends before it starts.");
    }
}
