using Muster.Scenarios;

namespace Muster.Backtests;

/// <summary>What happened, as the project's files have it at its own origin.</summary>
internal sealed class Actuals
{
    private readonly Dictionary<DateOnly, int> dates;
    private readonly Dictionary<Category, double[]> counts;

    public Actuals(Projection present)
    {
        var past = Past.Of(present, years: 100);
        dates = past?.Dates.Index().ToDictionary(date => date.Item, date => date.Index) ?? [];
        counts = present.Breakdowns.Reported.DistinctBy(row => Folded(present.Breakdowns.Layout.Categories[row]))
            .ToDictionary(
                row => Folded(present.Breakdowns.Layout.Categories[row]), row => past?.Population(row) ?? []);
    }

    /// <summary>NaN on a date for which there is no count.</summary>
    public double[] Of(Category category, DateOnly[] days)
    {
        var known = counts.GetValueOrDefault(Folded(category));
        return Array.ConvertAll(days, day => dates.TryGetValue(day, out var at) ? known?[at] ?? 0 : double.NaN);
    }

    /// <summary>A category is spelt in its commonest way, which may differ from one origin to another.</summary>
    public static Category Folded(Category category) => category with { Name = category.Name.ToUpperInvariant() };
}
