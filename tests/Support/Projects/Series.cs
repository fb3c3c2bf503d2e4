namespace Muster.Testing;

/// <summary>Compares figures by period, to well within what a results file shows.</summary>
internal static class Series
{
    public static void Equal(IEnumerable<double> expected, IEnumerable<double> actual) =>
        Assert.Equal(expected, actual, (one, other) => Math.Abs(one - other) < 1e-7);

    /// <summary>The same categories, with the same population in every scenario.</summary>
    public static void Equal(Results expected, Results actual)
    {
        Assert.Equal(expected.Scenarios, actual.Scenarios);
        Assert.Equal(expected.Layout.Categories, actual.Layout.Categories);
        foreach (var (one, other) in expected.All.Zip(actual.All))
            Array.ForEach(expected.Reported, row => Equal(one.Population(row), other.Population(row)));
    }
}
