namespace Muster.Tracking;

/// <summary>A count, and the flows since the date before, with deaths among the exits. NaN is not known.</summary>
internal readonly record struct Headcount(double Population, double Admissions, double Exits)
{
    public Headcount(double population, Flows? flows)
        : this(population, flows?.Admissions ?? double.NaN, flows?.Releases + flows?.Deaths ?? double.NaN)
    {
    }
}

/// <summary>Where the figures come from that an edition is set against.</summary>
internal enum Against
{
    Counts,
    Records,
    Edition,
}

/// <summary>Counts or projections by category and date.</summary>
internal class Headcounts(Against kind, string name)
{
    private readonly OrderedDictionary<Category, SortedList<DateOnly, Headcount>> series = new(new AnyCase());

    public Against Kind => kind;

    /// <summary>Their file or folder, as the user named it.</summary>
    public string Name => name;

    /// <summary>In the order of their source.</summary>
    public IEnumerable<Category> Categories => series.Keys;

    public List<InputFile> Inputs { get; } = [];

    /// <summary>Empty for a category that they lack.</summary>
    public SortedList<DateOnly, Headcount> this[Category category] => series.GetValueOrDefault(category) ?? [];

    /// <summary>False if that category already has that date.</summary>
    public bool Add(Category category, DateOnly date, Headcount count)
    {
        if (!series.TryGetValue(category, out var dates))
            series[category] = dates = [];
        return dates.TryAdd(date, count);
    }

    private sealed class AnyCase : IEqualityComparer<Category>
    {
        public bool Equals(Category x, Category y) =>
            x.Breakdown == y.Breakdown && x.Name.Equals(y.Name, StringComparison.OrdinalIgnoreCase);

        public int GetHashCode(Category obj) => StringComparer.OrdinalIgnoreCase.GetHashCode(obj.Name);
    }
}
