namespace Muster.Tests.Faults;

/// <summary>
/// A bill is counted up to the limits on changes, and refused past them. One person of each of five kinds comes on 1
/// January for 300 days, so 30 September is their 272nd day.
/// </summary>
public sealed class ChangeLimitTests
{
    private const string HalfLoseTwoDays = "uptake: 50%, stay: -2 days";

    private static readonly string[] Kinds = ["a", "b", "c", "d", "e"];

    [Fact]
    public void A_scenario_may_have_200_changes()
    {
        // Stays of 100 days end on 11 April.
        var results = Run(Enumerable.Repeat("stay: -1 day", 200));

        Assert.Equal(5, results.On("2022-03-31", "bill"), 0.001);
        Assert.Equal(0, results.On("2022-04-30", "bill"), 0.001);
    }

    [Fact]
    public void One_of_201_is_refused() => Assert.Contains("200", Refusal("stay: -1 day", 201));

    [Fact]
    public void A_records_weight_may_be_divided_by_24_changes()
    {
        var results = Run(Enumerable.Repeat(HalfLoseTwoDays, 24));

        // The chance of at most 13 heads in 24 tosses.
        Assert.Equal(5 * 0.729372, results.On("2022-09-30", "bill"), 0.001);
    }

    [Theory]
    [InlineData(HalfLoseTwoDays)]
    [InlineData("phase-in: 1 year, stay: -2 days")]
    public void It_may_not_be_divided_by_25(string change) => Assert.Contains("24", Refusal(change, 25));

    [Fact]
    public void Changes_that_divide_different_records_do_not_count_towards_that_limit()
    {
        var results = Run(Kinds.SelectMany(
            kind => Enumerable.Repeat($"where: kind = \"{kind}\", uptake: 50%, stay: -10 days", 5)));

        // Those whom at most two of their five changes reach.
        Assert.Equal(5 * 0.5, results.On("2022-09-30", "bill"), 0.001);
    }

    private static string Refusal(string change, int times) =>
        Assert.Throws<InputException>(() => Run(Enumerable.Repeat(change, times))).Problems[0].Message;

    private static Results Run(IEnumerable<string> changes) => ScratchProject.Results(
        """
        origin: 2021-06-30
        horizon: 15 months
        data: { stays: { file: stays.csv, complete-from: 2020-01-01 } }
        groups: [{ name: all, arrivals: replay, stay: { method: fixed, length: 300 days } }]
        """ + OneADay.Bill(changes),
        ("stays.csv", "admitted,released,kind\n" + string.Join('\n', Kinds.Select(kind => $"2021-01-01,,{kind}"))));
}
