using System.Text.Json;
using MathNet.Numerics.Random;

namespace Muster.Forecasting.Tests;

/// <summary>The series that tests start from. Those made here are invented, and start in 2000.</summary>
internal static class Given
{
    public static Month Start { get; } = new(2000, 1);

    public static RealCounts Real { get; } = new(name => Repository.Shared($"data/{name}"));

    public static Series Nile => Reference("nile.csv");

    public static Series Airline => Reference("airline.csv");

    /// <summary>The Nile without 1891–1900, 1931 and 1969.</summary>
    public static Series NileWithGaps => Nile.Without(step => step is (>= 20 and < 30) or 60 or 98);

    public static Series Monthly(params IEnumerable<double> counts) => new(Start, Frequency.Monthly, counts);

    public static Series Monthly(int length, Func<int, double> count) =>
        Monthly(Enumerable.Range(0, length).Select(count));

    public static Series Annual(params IEnumerable<double> counts) => new(Start + 11, Frequency.Annual, counts);

    /// <summary>A random walk from 5,000 in steps of about 30.</summary>
    public static Series Walk(int length, int seed)
    {
        var (random, count) = (new MersenneTwister(seed), 5000.0);
        return Monthly(length, _ => Math.Round(count += 30 * random.NextNormal()));
    }

    public static Panel PanelOf(params IEnumerable<(string Name, Series Series)> members) =>
        new(members.Select(member => new Member(member.Name.Split('/'), member.Series)));

    public static Series Without(this Series series, Func<int, bool> isMissing) =>
        series.WithValues(series.Values.Select((count, step) => isMissing(step) ? double.NaN : count));

    public static Series Reference(string file) => new StudyCounts(
        file is "nile.csv" or "airline.csv" ? InRepository(file) : Repository.Shared($"reference/{file}")).Series();

    /// <summary>What R found for a model on a reference series.</summary>
    public static JsonElement FitByR(string family, string file, string model) =>
        JsonElement.Parse(File.ReadAllText(InRepository($"{family}.json"))).EnumerateArray()
            .Single(fit => fit.GetProperty("file").ValueEquals(file) && fit.GetProperty("model").ValueEquals(model));

    public static double Number(this JsonElement fit, string name, double otherwise = double.NaN) =>
        fit.TryGetProperty(name, out var value) ? value.GetDouble() : otherwise;

    public static double[] Numbers(this JsonElement fit, string name) =>
        [.. fit.GetProperty(name).EnumerateArray().Select(value => value.GetDouble())];

    private static string InRepository(string file) =>
        Repository.Path($"tests/Muster.Forecasting.Tests/Reference/{file}");
}
