namespace Muster.Tests.Faults;

/// <summary>A bill of many changes is counted exactly.</summary>
public sealed class ManyChangesTests
{
    /// <summary>The example's changes each reach half of the people, and take off 3%, 4%, and so on to 22%.</summary>
    [Theory]
    [InlineData(6)]
    [InlineData(20)]
    public void Changes_that_each_reach_half_give_the_count_of_every_length_and_shares_that_add_up(int changes)
    {
        var results = Example.Run("many-changes", lines => lines[..^(20 - changes)]);

        var (with, without) = (Admitted(changes, results.Dates), Admitted(0, results.Dates));
        Assert.All(
            results.Impact("bill").Index(),
            month => Assert.Equal(with[month.Index] - without[month.Index], month.Item, 0.001));
        var shares = results.Column("changes", "impact_share", "scenario = 'bill' and year = 2021");
        Assert.Equal(changes, shares.Length);
        Assert.Equal(with[^1] - without[^1], shares.Sum(), 0.001);
    }

    /// <summary>How many of the last year's admissions, a year later, are inside on each date.</summary>
    private static double[] Admitted(int changes, IReadOnlyList<DateOnly> dates)
    {
        var stays = (
            from record in CsvLine.Read(Path.Combine(Example.Folder("many-changes"), "stays.csv"))
            let admitted = record.Date("admitted").AddYears(1)
            where admitted > dates[0]
            let percent = int.Parse(record["must_serve"].TrimEnd('%'), null)
            let days = Percent((int)record.Number("sentence_days"), percent) - (int)record.Number("credit_days")
            from length in Lengths(Math.Max(0, days), changes)
            select (Admitted: admitted, Released: admitted.AddDays(length.Key), People: length.Value)).ToList();
        return
        [
            .. from date in dates
               select stays.Where(one => one.Admitted <= date && date < one.Released).Sum(one => one.People),
        ];
    }

    /// <summary>Each length that a stay can come to, with its chance.</summary>
    private static Dictionary<int, double> Lengths(int days, int changes) => Enumerable.Range(3, changes).Aggregate(
        new Dictionary<int, double> { [days] = 1 },
        (lengths, cut) => (
            from length in lengths
            from after in (int[])[length.Key, Percent(length.Key, 100 - cut)]
            group length.Value / 2 by after).ToDictionary(alike => alike.Key, alike => alike.Sum()));

    /// <summary>In whole days, halves up.</summary>
    private static int Percent(int days, int percent) => (days * percent + 50) / 100;
}
