namespace Muster.Simulation;

/// <summary>A part of the population that is counted: <c>male/21-49</c> in the breakdown <c>sex/age</c>.</summary>
internal readonly record struct Category(string Breakdown, string Name)
{
    public static Category Total => new("total", "all");

    /// <summary>Joins the values of crossed columns. A slash within one is written <c>\/</c>.</summary>
    public static string Cross(IReadOnlyList<string> values) => values.Count == 1
        ? values[0]
        : string.Join('/', values.Select(value => value.Replace("/", "\\/", StringComparison.Ordinal)));
}
