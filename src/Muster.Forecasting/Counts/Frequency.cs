namespace Muster.Forecasting;

/// <summary>How often a series is counted.</summary>
internal readonly record struct Frequency
{
    private Frequency(int months) => Months = months;

    public static Frequency Monthly => new(1);

    public static Frequency Quarterly => new(3);

    public static Frequency Annual => new(12);

    /// <summary>Months from one count to the next.</summary>
    public int Months { get; }

    /// <summary>Counts in a year, which is the length of the season.</summary>
    public int PerYear => 12 / Months;

    /// <summary>What a horizon counts.</summary>
    public string Step => Months switch { 1 => "month", 3 => "quarter", _ => "year" };

    /// <summary>The coarsest frequency that holds every month: censuses ten years apart are annual.</summary>
    public static Frequency Of(IEnumerable<int> monthsApart)
    {
        var gaps = monthsApart.Where(gap => gap != 0).ToList();
        if (gaps.Count == 0)
            return Monthly;
        return gaps.All(gap => gap % 12 == 0) ? Annual : gaps.All(gap => gap % 3 == 0) ? Quarterly : Monthly;
    }

    public override string ToString() => Months switch { 1 => "monthly", 3 => "quarterly", _ => "annual" };
}
