using static Muster.Testing.InventedPrison;

namespace Muster.Cli.Tests;

public sealed class TrackTests : IDisposable
{
    private const string Population =
        "scenario,date,breakdown,category,population,admissions,releases,deaths,transfers,adjustment";

    private const string Project = """
        horizon: 3 years
        year-end: June
        data: { stays: { file: stays.csv, columns: { admitted: Came, released: Left } } }
        derive: { thief: offence = "Theft" }
        report-by: [sex]
        groups:
          - { name: thieves, where: thief, arrivals: replay, stay: observed }
          - { name: others, arrivals: replay, stay: observed }
        """;

    private readonly Scratch scratch = new();

    public void Dispose() => scratch.Dispose();

    [Theory]
    [InlineData("2020-03-31,1033", "30", "The projection is on track.")]
    [InlineData("2020-01-31,1035|2020-02-29,1045|2020-03-31,1055", "90", "the count is drifting")]
    [InlineData("2020-03-31,985", "95", "It is time to re-project.")]
    [InlineData("2020-03-31,1100", "outside", "It is time to re-project.")]
    public void The_place_in_the_fan_decides_the_advice(string counts, string band, string advice)
    {
        var call = Track(Fanned(), scratch.Write("counts.csv", ["date,count", .. counts.Split('|')]));

        Assert.Contains(advice, call.Output);
        Assert.Equal((band, 1030, 990, 1070), Rows("old")[^1] is var last
            ? (last["band"], last.Number("projected"), last.Number("lower"), last.Number("upper"))
            : default);
    }

    [Fact]
    public void A_count_between_month_ends_meets_the_line_between_them_and_missing_months_are_counted()
    {
        var call = Track(Fanned(), scratch.Write("counts.csv", "date,count", "2020-03-01,1000", "2020-03-10,1020"));

        Assert.Equal(1020 + 10 * 10 / 31.0, Rows("old").Single().Number("projected"), 3);
        Assert.Contains("Months with no count are left out: 2.", call.Output);
    }

    [Fact]
    public void Counts_with_monthly_flows_say_which_flow_explains_the_gap()
    {
        var call = Track(
            Fanned(),
            scratch.Write(
                "counts.csv", "month,count,admissions,releases", "2020-01,1030,98,68", "2020-02,1070,100,60"));

        Assert.Contains("The main cause is longer stays: +52 people, of a gap of +50.", call.Output);
        Assert.Equal([50, -2, 52, 0], ((string[])["gap", "from_admissions", "from_releases", "from_other"])
            .Select(Rows("old")[^1].Number));
    }

    /// <summary>Ministry of Justice, Prison Population Projections 2016–2021, Table A3.</summary>
    [Fact]
    public void Two_editions_are_compared_as_the_bulletin_does_in_either_order()
    {
        var older = Edition(
            "2015",
            "2015-06-30,86200|2016-06-30,89100|2017-06-30,87400|2018-06-30,88200|2019-06-30,89000|2020-06-30,89600");
        var newer =
            Edition("2016", "2016-07-31,85000|2017-06-30,84600|2018-06-30,83700|2019-06-30,83800|2020-06-30,84000");

        Track(older, newer);
        Track(newer, older);

        // Table A3 is rounded to a tenth. Its first row is the newer edition's origin, which it leaves blank.
        Assert.All(
            (string[])["2015", "2016"],
            folder => Assert.Equal(
                [-3.2, -5.1, -5.8, -6.3],
                Rows(folder).Skip(1).Select(row => row.Number("gap_percent")),
                (published, ours) => Math.Abs(published - ours) < 0.0501));
    }

    [Fact]
    public void Monthly_averages_are_not_set_against_counts_in_silence()
    {
        var edition = Edition("old", "2019-12-31,1000|2020-01-31,1010");
        var counts = scratch.Write("counts.csv", "date,count", "2020-01-31,1020");
        Assert.DoesNotContain("average", Track(edition, counts).Messages);

        var record = File.ReadAllText(scratch["old/run.json"]);
        scratch.Write("old/run.json", record.Replace("\"year-end\"", "\"measure\": \"average\", \"year-end\""));

        Assert.Contains("the edition holds each month's average", Track(edition, counts).Messages);
    }

    [Theory]
    [InlineData("new/stays.csv")]
    [InlineData("new")]
    public void Later_records_show_the_group_and_the_flow_behind_a_gap(string actuals)
    {
        var extra = Admissions.Where(one => one.Offence == "Theft").Select(one => one with { Id = $"{one.Id}b" });
        Person[] people = [.. Everyone, .. extra];
        Write("old", Earlier, Everyone);
        Write("new", Origin, people);
        Assert.Equal(0, Invocation.Of("run", scratch["old"], "--format", "csv").ExitCode);

        var call = Track(scratch["old/results"], scratch[actuals]);

        Assert.Contains("The group that explains most is “thieves”", call.Output);
        Assert.Contains("There the main cause is more admissions", call.Output);
        var thieves = Rows("old/results").Last(row => row["category"] == "thieves");
        var replayed = Everyone.Count(
            one => one.Offence == "Theft" && one.Admitted > Earlier.AddYears(-1) && one.Admitted <= Earlier);
        Assert.Equal(people.Count(one => one.Offence == "Theft" && one.Released is null), thieves.Number("actual"));
        Assert.Equal(2 * extra.Count() - 2 * replayed, thieves.Number("from_admissions"), 2);
        Assert.Equal(thieves.Number("gap"), thieves.Number("from_admissions") + thieves.Number("from_releases"), 2);
        Assert.True(File.Exists(scratch["old/results/population.csv"]));
    }

    [Fact]
    public void A_report_shows_the_previous_edition_and_the_backtest_in_its_folder()
    {
        Write("old", Earlier, Everyone);
        Write("new", Origin, Everyone, "previous-edition: ../old/results");
        Invocation.Of("run", scratch["old"], "--format", "csv");
        var backtest = Invocation.Of("backtest", scratch["new"], "--origins", "2021-06-30", "--horizon", "6");
        var run = Invocation.Of("run", scratch["new"], "--format", "html");

        Assert.Equal((0, 0), (backtest.ExitCode, run.ExitCode));
        var (verdict, report) = (
            backtest.Output.Split('\n').Single(
                line => line.StartsWith("The projection ", StringComparison.Ordinal) && line.Contains("no-change")),
            File.ReadAllText(scratch["new/results/report.html"]));
        Assert.Contains(verdict, report);
        Assert.Contains("By 30 June 2024 the later edition is", report);
        Assert.Equal(
            "origin,date,horizon,method,breakdown,category,projected,actual,lower,upper,model",
            File.ReadLines(scratch["new/results/backtest.csv"]).First());
        Assert.Contains(
            "would replace the input", Invocation.Of("run", scratch["new"], "--out", scratch["old/results"]).Messages);
    }

    [Fact]
    public void Small_categories_stay_out_of_the_backtest_and_the_tracking()
    {
        Write("old", Earlier, Everyone, "suppress-below: 160");
        Write("new", Origin, Everyone, "suppress-below: 160");
        Invocation.Of("run", scratch["old"], "--format", "csv");
        Invocation.Of("backtest", scratch["new"], "--origins", "2021-06-30", "--horizon", "2");
        Track(scratch["old/results"], scratch["new"]);

        Assert.InRange(InsideOn(Earlier).Count(one => !one.IsMale), 1, 159);
        Assert.All(
            Rows("old/results").Concat(CsvLine.Read(scratch["new/results/backtest.csv"])),
            row => Assert.NotEqual("sex", row["breakdown"]));
    }

    [Fact]
    public void The_backtest_and_the_tracking_are_rounded_as_the_run_is_and_draw_no_warning_from_the_next()
    {
        Write("old", Earlier, Everyone, "round-counts: 50");
        Write("new", Origin, Everyone, "round-counts: 50");
        Invocation.Of("run", scratch["old"], "--format", "csv");
        Invocation.Of("backtest", scratch["new"], "--origins", "2021-06-30", "--horizon", "2");
        Track(scratch["old/results"], scratch["new"]);

        Assert.Equal(
            [0],
            Rows("old/results").Concat(CsvLine.Read(scratch["new/results/backtest.csv"]))
                .SelectMany(row => (double[])[row.Number("projected") % 50, row.Number("actual") % 50]).Distinct());
        Assert.DoesNotContain("not written under", Invocation.Of("run", scratch["old"], "--format", "csv").Messages);
    }

    [Theory]
    [InlineData(
        "counts.csv", "date,count|2019-11-30,990|2019-12-31,1000", "there is no total after the edition's origin")]
    [InlineData("old/run.json", "{ \"format\": 2 }", "reads format 1, not 2")]
    [InlineData("old/run.json", "[1,", "this is not the record of a run")]
    [InlineData("old/population.csv", Population
        + "|baseline,31/12/2019,total,all,1,0,0,0,0,0", "population.csv:2: `date` needs a date")]
    [InlineData("old/population.csv", "", "empty or damaged")]
    public void What_cannot_be_compared_is_refused_with_its_place(string file, string text, string message)
    {
        var (results, counts) = (Fanned(), scratch.Write("counts.csv", "date,count", "2020-01-31,1000"));
        File.WriteAllText(scratch[file], text.Replace('|', '\n'));

        var call = Invocation.Of("track", results, counts);

        Assert.Equal(2, call.ExitCode);
        Assert.Contains(message, call.Messages);
    }

    private static Invocation Track(string results, string actuals)
    {
        var call = Invocation.Of("track", results, actuals);
        Assert.True(call.ExitCode == 0, call.Messages);
        return call;
    }

    private List<CsvLine> Rows(string folder) => CsvLine.Read(scratch[$"{folder}/tracking.csv"]);

    private void Write(string folder, DateOnly origin, IEnumerable<Person> people, string more = "")
    {
        scratch.Write($"{folder}/muster.yaml", $"origin: {origin:O}", Project, more);
        scratch.Write($"{folder}/stays.csv", people.Where(one => one.Admitted <= origin).Export(
            "id,Came,Left,sex,offence", one => [one.Id, one.Admitted, one.Released, one.Sex, one.Offence]));
    }

    /// <summary>The least that format 1 promises of a results folder. Every later release must open it.</summary>
    private string Edition(string folder, string totals, string outputs = "")
    {
        scratch.Write(
            $"{folder}/run.json",
            $$"""{ "format": 1, "settings": { "year-end": "june" }, "outputs": [{{outputs}}] }""");
        scratch.Write($"{folder}/population.csv", totals.Split('|').Select(total => total.Split(','))
            .Select(total => $"baseline,{total[0]},total,all,{total[1]},100,89,1,0,0").Prepend(Population));
        return scratch[folder];
    }

    /// <summary>Ten more a month from 1,000, in bands that reach 10, 20, 40 and 50 either way.</summary>
    private string Fanned()
    {
        string[] dates = ["2019-12-31", "2020-01-31", "2020-02-29", "2020-03-31"];
        (double, int)[] fan =
        [
            (0.025, -50), (0.05, -40), (0.2, -20), (0.35, -10), (0.5, 0),
            (0.65, 10), (0.8, 20), (0.95, 40), (0.975, 50),
        ];
        scratch.Write("old/intervals.csv", [
            "scenario,date,breakdown,category,measure,probability,value",
            .. dates.SelectMany((date, month) =>
                fan.Select(
                    point => $"baseline,{date},total,all,population,{point.Item1},{1000 + 10 * month + point.Item2}")),
        ]);
        return Edition(
            "old", string.Join('|', dates.Select((date, month) => $"{date},{1000 + 10 * month}")), "\"intervals.csv\"");
    }
}
