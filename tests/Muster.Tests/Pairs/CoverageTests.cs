using Muster.Tests.Pairs.Slow;

namespace Muster.Tests.Pairs;

/// <summary>Nothing that the settings declare is left out of the pairs.</summary>
public sealed class CoverageTests
{
    /// <summary>Methods that no link uses, and that need more than their defaults to admit one person a day.</summary>
    private static readonly Dictionary<string, (string Yaml, double ADay)> OtherArrivals = new()
    {
        ["none"] = ("none", 0),
        ["table"] = ("{ method: table, file: admissions.csv }", 1),
    };

    public static TheoryData<string> Arrivals => NotInALink(Declared.Arrivals, link => $"{link.Arrivals} {link.Group}");

    public static TheoryData<string> Levels => NotInALink(Declared.Levels, link => link.Group ?? "");

    [Fact]
    public void Every_key_of_a_change_is_a_lever_or_an_option_here() => Assert.All(
        Declared.ChangeKeys,
        key => Assert.True(
            Lever.All.Any(lever => lever.Key == key) || Option.All.Any(option => option.Key == key),
            $"Add `{key}` to Lever.All or Option.All with what it should do, and to Meaning where it has no meaning."));

    [Fact]
    public void Every_lever_has_a_count_on_some_link() => Assert.All(
        Lever.All,
        lever => Assert.True(
            !lever.IsDriver || Link.All.Any(link => link.Has(lever)),
            $"Add a link that has `{lever.Key}` to Link.All."));

    /// <summary>
    /// A life lasts a year / ln 10. Half stay for each further hearing, 91.3 days on, up to a maximum of 360 or 560.
    /// </summary>
    [Theory]
    [InlineData("fixed", 260)]
    [InlineData("sentence", (160 + 260) / 2)]
    [InlineData("observed", (160 + 260) / 2)]
    [InlineData("life", 365.25 / 2.302585)]
    [InlineData("parole at the first hearing", (160 + 260) / 2)]
    [InlineData("parole at one hearing in two", (160 + 91.3 * 0.75 + 17.4 / 8 + 260 + 91.3 * 0.875 + 26.1 / 16) / 2)]
    public void The_slow_count_equals_the_mean_stay(string method, double days) =>
        Assert.Equal(days, SlowCount.Of(StayMethod.Named(method), Link.None)["main"][^1], 1.0);

    [Theory]
    [MemberData(nameof(Arrivals))]
    public void Any_other_arrivals_pass_a_bill_on_to_the_count(string name)
    {
        var (yaml, aDay) = OtherArrivals.TryGetValue(name, out var listed)
            ? listed
            : (Declared.Arrivals.Single(method => method.Name == name).WithDefaults("CoverageTests.OtherArrivals"), 1);
        var (stay, link) = (StayMethod.Named("sentence"), Link.None with { Arrivals = yaml });
        using var system = new SteadySystem(stay, link);

        var results = system.Run("scenarios: [{ name: bill, changes: [{ from: 2022-01-01, stay: -60 days }] }]");

        Assert.Equal(210 * aDay, results.Population()[^1], 2.0);
        Assert.Equal(-60 * aDay, results.Impact("bill")[^1], 2.0);
    }

    [Theory]
    [MemberData(nameof(Levels))]
    public void Any_other_level_keeps_its_count_until_a_bill_moves_it(string name)
    {
        var yaml = Declared.Levels.Single(method => method.Name == name).WithDefaults("Link.All");
        var link = Link.None with { Group = $"{{ name: remand, level: {yaml} }}" };
        using var system = new SteadySystem(StayMethod.Named("sentence"), link);

        var results = system.Run("scenarios: [{ name: bill, changes: [{ from: 2022-01-01, population: -25% }] }]");

        Assert.Equal(210 + 40, results.Population()[^1], 0.01);
        Assert.Equal(-10, results.Impact("bill")[^1], 0.01);
    }

    private static TheoryData<string> NotInALink(DeclaredMethod[] methods, Func<Link, string> yaml) =>
    [
        .. methods.Select(method => method.Name)
            .Where(name => !Link.All.Any(link => yaml(link).Contains($"method: {name},"))),
    ];
}
