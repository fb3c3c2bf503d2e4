namespace Muster.Estimation;

/// <summary>A count, and the flows since the date before, with deaths among the exits. NaN is not known.</summary>
internal readonly record struct Headcount(double Population, double Admissions, double Exits)
{
    public Headcount(double population, Flows? flows)
        : this(population, flows?.Admissions ?? double.NaN, flows?.Releases + flows?.Deaths ?? double.NaN)
    {
    }
}

/// <summary>Who is inside at each month's end after a date, by the month in which they came.</summary>
/// <param name="From">The date. Those inside on it came in month 0.</param>
/// <param name="Inside">By month of admission, and then by month of the count.</param>
internal sealed record Survivors(DateOnly From, double[][] Inside);

/// <summary>Counts or projections by category and date.</summary>
internal sealed class Headcounts
{
    private readonly OrderedDictionary<Category, SortedList<DateOnly, Headcount>> series = new(new AnyCase());

    /// <summary>The dates that have a total.</summary>
    public IList<DateOnly> Dates => this[Category.Total].Keys;

    /// <summary>In the order of their source.</summary>
    public IEnumerable<Category> Categories => series.Keys;

    /// <summary>For the categories whose stays are known one by one.</summary>
    public Dictionary<Category, Survivors> Survivors { get; } = new(new AnyCase());

    /// <summary>Empty for a category that they lack.</summary>
    public SortedList<DateOnly, Headcount> this[Category category] => series.GetValueOrDefault(category) ?? [];

    /// <summary>False if that category already has that date.</summary>
    public bool Add(Category category, DateOnly date, Headcount count)
    {
        if (!series.TryGetValue(category, out var dates))
            series[category] = dates = [];
        return dates.TryAdd(date, count);
    }

    /// <summary>A category's count on each of the <see cref="Dates"/>, which is 0 if it is not among them.</summary>
    public double[] Population(Category category) =>
        [.. Dates.Select(date => series.GetValueOrDefault(category)?[date].Population ?? 0)];

    private sealed class AnyCase : IEqualityComparer<Category>
    {
        public bool Equals(Category x, Category y) =>
            x.Breakdown == y.Breakdown && x.Name.Equals(y.Name, StringComparison.OrdinalIgnoreCase);

        public int GetHashCode(Category obj) => StringComparer.OrdinalIgnoreCase.GetHashCode(obj.Name);
    }
}
