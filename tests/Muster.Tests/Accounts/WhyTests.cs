namespace Muster.Tests.Accounts;

public sealed class WhyTests
{
    private const string Groups = "groups: [{ name: all, arrivals: auto, stay: { method: observed, years: 1 } }]\n";

    private static readonly DateOnly From = SteadyPast.Origin.AddYears(-1);

    public static TheoryData<int> Seeds => [1, 2, 3, 4];

    /// <summary>
    /// 300 become 10.5 × 45 = 472.5. Admissions alone add 15, stays alone 150, and the two together 7.5 more.
    /// </summary>
    [Fact]
    public void What_admissions_and_stays_cause_together_is_shared_equally()
    {
        var people = SteadyPast.Daily(10, 30)
            .Select(one => one.Admitted > From ? one with { Days = 45, Weight = 10.5 } : one);

        var causes = Ask(SteadyPast.Records + Groups, From, null, Inmate.File(people)).Total.Causes;

        Assert.Equal([0, 18.75, 153.75, 0], causes.All, Same);
    }

    [Theory]
    [MemberData(nameof(Seeds))]
    public void A_steady_system_gives_zeros_in_every_category(int seed)
    {
        var account = Ask(SteadyPast.Records + Groups, From, "offence", Inmate.File(Kinds(seed)));

        Assert.Equal(5, account.Rows.Count);
        Assert.All(account.Rows, row => Assert.Equal([0.0, 0, 0, 0], row.Causes.All, Same));
    }

    [Theory]
    [MemberData(nameof(Seeds))]
    public void Changing_only_admissions_puts_nothing_on_stays(int seed)
    {
        var people = Kinds(seed).Select(one => one.Admitted <= From ? one : one with
        {
            Weight = one.Weight * (one.Offence == "theft" ? 0.5 : 1 + (one.Admitted.DayNumber + seed) % 5 / 10.0),
        });

        var account = Ask(SteadyPast.Records + Groups, From, "offence", Inmate.File(people));

        Assert.All(account.Rows, row => Assert.Equal([0, row.End - row.Start, 0, 0], row.Causes.All, Same));
        Assert.True(account.Rows.Single(row => row.Category.Name == "theft").Causes.Admissions < -1);
    }

    [Theory]
    [MemberData(nameof(Seeds))]
    public void Changing_only_stays_puts_nothing_on_admissions(int seed)
    {
        var people = Kinds(seed).Select(one => one.Released > From ? one with { Days = one.Days + 10 * seed } : one);

        var account = Ask(SteadyPast.Records + Groups, From, "offence", Inmate.File(people));

        Assert.All(account.Rows, row => Assert.Equal([0, 0, row.End - row.Start, 0], row.Causes.All, Same));
        Assert.True(account.Total.Causes.Stays > 1);
    }

    [Fact]
    public void An_earlier_rise_in_admissions_that_is_still_filling_beds_is_momentum()
    {
        // Admissions doubled a year before the first date, and everyone stays 1,000 days.
        var people = SteadyPast.Daily(3, 1_000)
            .Select(one => one.Admitted > From.AddYears(-1) ? one with { Weight = 6 } : one);

        var causes = Ask(SteadyPast.Records + Groups, From, null, Inmate.File(people)).Total.Causes;

        Assert.Equal([3 * 366.0, 0, 0, 0], causes.All, Same);
    }

    [Theory]
    [InlineData(1, "sex", 0)]
    [InlineData(2, "age", 0)]
    [InlineData(3, "class", 18)]
    [InlineData(4, "age", 30)]
    public void The_parts_add_up_to_the_change_that_the_run_counts_in_every_category(int seed, string by, int monthsOn)
    {
        var yaml =
            SteadyPast.Head + $"data: {{ stays: stays.csv }}\nreport-by: [{by}]\nmortality: {{ table: us-2014 }}\n"
            + "groups: [{ name: all, arrivals: replay, stay: { method: sentence, serve: must_serve, overdue: 1 year } "
            + "}]";
        var file = InventedPerson.Stays(InventedPerson.Many(seed, SteadyPast.Origin, 1_500));
        var (from, to) = (SteadyPast.MonthEnds(
            monthsOn - 20, monthsOn - 20).Single(), SteadyPast.MonthEnds(monthsOn, monthsOn).Single());

        var (account, results) = (Ask(yaml, from, by, file, to), ScratchProject.Results(yaml, file));

        Assert.All(account.Rows, row =>
        {
            double On(DateOnly date) => date < SteadyPast.Origin
                ? results.History[row.Category][date].Population
                : results.On($"{date:O}", "baseline", row.Category.Breakdown, row.Category.Name);
            Assert.Equal(On(to) - On(from), row.Causes.All.Sum(), 1e-6);
            Assert.Equal(0, row.Causes.Other, 1e-6);
        });
        var parts = account.Rows.Where(row => row.Category.Breakdown == by).ToList();
        Assert.Equal(
            account.Total.Causes.All, Enumerable.Range(0, 4).Select(at => parts.Sum(row => row.Causes.All[at])), Same);
    }

    [Theory]
    [InlineData("admissions: -10%", "2021-06-30", 0, -300, 0)]
    [InlineData("stay: -30 days", "2021-06-30", 0, 0, -300)]
    [InlineData("admissions: -10%", "2023-06-30", 0, 0, 0)]
    public void A_projected_bill_is_put_down_to_its_own_lever(
        string change, string from, double momentum, double admissions, double stays)
    {
        using var project = new ScratchProject(
            SteadyPast.Records + Groups + SteadyPast.Bill(change), Inmate.File(SteadyPast.Sentenced));

        var why = Why.Of(LoadedProject.Load(project.Folder), (DateOnly.Parse(from, null), null), null, "bill");

        Assert.Equal([momentum, admissions, stays, 0], why.Account.Total.Causes.All, Same);
    }

    [Theory]
    [InlineData(20, 200, 1)]
    [InlineData(10, 400, 2)]
    public void Totals_have_their_causes_too(double aDay, double mean, int cause)
    {
        // From 2,000, the count moves towards its new level at the new pace.
        var from = From.AddYears(-1);
        double Inside(DateOnly day) =>
            day <= from ? 2_000 : aDay * mean + (2_000 - aDay * mean) * Math.Pow(
                1 - 1 / mean, day.DayNumber - from.DayNumber);
        var flows = SteadyPast.Monthly(
            "flows.csv", "population,admissions", end => $"{Inside(end):F3},{(end > from ? aDay : 10) * end.Day}");

        var account = Ask(LessData.SteadyTotals.Head + LessData.SteadyTotals.Groups, from, null, flows, From);

        var expected = new double[4];
        expected[cause] = Inside(From) - 2_000;
        Assert.Equal(
            expected, account.Total.Causes.All, (one, other) => Math.Abs(one - other) < 0.003 * expected[cause]);
    }

    [Fact]
    public void A_group_with_only_counts_is_other()
    {
        var yaml = SteadyPast.RecordsAndCounts + Groups.Replace("}]", "}, { name: remand, level: constant }]");
        using var project = new ScratchProject(
            yaml, Inmate.File(SteadyPast.Sentenced), SteadyPast.Monthly(
                "counts.csv", "group,count", end => $"remand,{(end > From ? 540 : 500)}"));

        var why = Why.Of(LoadedProject.Load(project.Folder), (From, null), null, null);

        Assert.Equal([0.0, 0, 0, 40], why.Account.Total.Causes.All, Same);
    }

    [Theory]
    [InlineData("2017-01-31", "2018-01-31", "The earliest --from that would work is 2017-06-30.")]
    [InlineData("2019-06-30", "2031-01-31", "the projection, which ends on 2025-06-30")]
    [InlineData("2019-06-30", "2019-01-31", "must be after --from")]
    [InlineData("2019-06-30", "2021-01-15", "The nearest date that has one is 2021-01-31.")]
    public void Dates_that_the_files_cannot_speak_of_are_refused_with_one_that_would_work(
        string from, string to, string said) =>
        Assert.Contains(said, Assert.Throws<InputException>(() => Ask(
            SteadyPast.Records + Groups,
            DateOnly.Parse(from, null),
            null,
            Inmate.File(SteadyPast.Sentenced),
            DateOnly.Parse(to, null))).Message);

    private static bool Same(double one, double other) => Math.Abs(one - other) < 1e-5;

    /// <summary>Three offences, each with two lengths of its own, admitted every day.</summary>
    private static List<Inmate> Kinds(int seed)
    {
        var random = new Random(seed);
        return
        [
            .. from offence in (string[])["theft", "fraud", "arson", "theft", "fraud", "arson"]
               let days = SteadyPast.Daily(random.Next(1, 4), random.Next(1, 700))
               from one in days
               select one with { Offence = offence },
        ];
    }

    private static Account Ask(string yaml, DateOnly from, string by, (string, string) file, DateOnly? to = null)
    {
        using var project = new ScratchProject(yaml, file);
        return Why.Of(LoadedProject.Load(project.Folder), (from, to), by, null).Account;
    }
}
