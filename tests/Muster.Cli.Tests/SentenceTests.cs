using System.Globalization;
using System.Net;
using System.Text.RegularExpressions;

namespace Muster.Cli.Tests;

/// <summary>
/// Reads each kind of sentence back from the report of a seeded project, and checks its direction, its number and its
/// cause against the tables.
/// </summary>
public sealed partial class SentenceTests
{
    private const string Figure = @"[-+]?[\d,]*\d";

    [Theory]
    [InlineData(1)]
    [InlineData(2)]
    [InlineData(3)]
    [InlineData(4)]
    public void Each_sentence_agrees_with_the_tables(int seed)
    {
        using var project = Invented(seed);
        Succeed("run", project.Folder, "--format", "csv");
        Succeed("backtest", project.Folder, "--origins", "2019-06-30", "--horizon", "12");
        Succeed("track", project["results"], project["stays.csv"], "--as-of", "2021-06-30");
        Succeed("why", project.Folder, "--from", "2019-06-30", "--out", project["past"]);
        Succeed("why", project.Folder, "--from", "2020-06-30", "--out", project["ahead"]);
        Succeed("run", project.Folder);

        var report = new Page(project);

        Trend(report);
        Flows(report);
        Answer(report);
        Capacity(report);
        Causes(report, "past", "30 June 2019 to 30 June 2020");
        Causes(report, "ahead", "30 June 2020 to 30 June 2023");
        Tracking(report);
        Backtest(report);
        Bridge(report);
    }

    private static void Trend(Page report)
    {
        var people = report.Population("baseline", "total");
        var said = report.Find(
            @"is projected to (rise|fall|change little),?(?: by ([\d.]+)%,)? "
            + $"from ({Figure}) on [^.]* to ({Figure}) in June 2023");
        var change = people[^1] / people[0] - 1;
        Assert.Equal(Math.Abs(change) <= 0.01 ? "change little" : change > 0 ? "rise" : "fall", said[0]);
        Assert.Equal(said[1] == "" ? 100 * Math.Abs(change) : Number(said[1]), 100 * Math.Abs(change), 0.051);
        Near([people[0], people[^1]], said[2..]);

        var group = report.Find($@"The group that changes most is .(\w+)., from ({Figure}) to ({Figure})");
        var most = ((string[])["remand", "sentenced"])
            .Select(name => (name, People: report.Population("baseline", "group", name)))
            .MaxBy(one => Math.Abs(one.People[^1] - one.People[0]));
        Assert.Equal(most.name, group[0]);
        Near([most.People[0], most.People[^1]], group[1..]);

        var bounds = report.Table(
            "results/intervals.csv",
            row => (row["scenario"], row["breakdown"], row["measure"]) == ("baseline", "total", "population")
                && row["date"] == "2023-06-30" && row["probability"] is "0.05" or "0.95");
        Near(
            bounds.Select(row => row.Number("value")),
            report.Find($"The 90% range for June 2023 is ({Figure}) to ({Figure})"));
    }

    private static void Flows(Page report)
    {
        var months = report.Table(
            "results/population.csv", row => row["scenario"] == "baseline" && row["breakdown"] == "total").Skip(1);
        Near(
            [months.Sum(row => row.Number("admissions")), months.Sum(row => row.Number("releases"))],
            report.Find($"admissions come to ({Figure}) and releases to ({Figure})"));
    }

    private static void Answer(Page report)
    {
        var impacts = report.Population("bill", "total")
            .Zip(report.Population("baseline", "total"), (with, without) => with - without).ToList();
        var said = report.Find(
            $@"(?:By|In) (\w+ \d+) there would be ({Figure}) (fewer|more) people in prison than in the baseline "
            + @"[^)]*\)(?:, and [\d,]+ \w+ people by June 2023)?, (saving|costing)");
        var month = DateOnly.ParseExact(said[0], "MMMM yyyy", CultureInfo.InvariantCulture);
        var impact = impacts[12 * (month.Year - 2020) + month.Month - 6];
        Near([Math.Abs(impact)], said[1..2]);
        Assert.Equal(impact < 0 ? "fewer" : "more", said[2]);
        Assert.True(impact == impacts[^1] || impacts.TrueForAll(other => Math.Abs(other) < Math.Abs(impact) + 1));
        var cost = report.Table("results/cost.csv", row => row["breakdown"] == "total").Sum(row => row.Number("cost"));
        Assert.Equal(cost < 0 ? "saving" : "costing", said[3]);

        // A change that moves hundreds in its first month is not said simply to be phased in.
        Assert.True(Math.Abs(report.Population("bill", "total")[13] - report.Population("baseline", "total")[13]) > 20);
        Assert.Contains("People already inside are reached at once. For new admissions it is phased in", report.Text);
        Assert.Matches("It rests on Group .sentenced.: [^|]*People serve 50% of their sentence", report.Text);
    }

    private static void Capacity(Page report)
    {
        foreach (var rows in
                 report.Table("results/capacity.csv", _ => true).GroupBy(row => (row["scenario"], row["category"])))
        {
            var (scenario, category) = rows.Key;
            var name = (scenario == "baseline" ? "Baseline" : scenario)
                + (category == "all" ? " · in total" : $" · Group: {category}");
            if (rows.FirstOrDefault(row => row.Number("shortfall") > 0) is { } first)
            {
                var said = report.Find($@"{name} {Figure} [\d.]+% (\w+ \d+) ({Figure})");
                Assert.Equal(first.Date("date").ToString("MMM yyyy", CultureInfo.InvariantCulture), said[0]);
                Assert.Equal(rows.Max(row => row.Number("shortfall")), Number(said[1]), 1.0);
            }
            else if (category == "all")
            {
                report.Find($@"{name} {Figure} [\d.]+% never");
            }
        }
    }

    private static void Causes(Page report, string folder, string period)
    {
        var causes = report.Table($"{folder}/why.csv", row => row["breakdown"] == "total")
            .ToDictionary(row => row["cause"], row => row.Number("people"));
        var said = report.Find(
            $"From {period}, the population (?:is projected to )?(rose|rise|fell|fall) by ({Figure})"
            + $@"[^.]*\.((?: [A-Z][a-z ]+ {Figure}\.)+)");
        Assert.Equal(causes.Values.Sum(), (said[0][0] == 'r' ? 1 : -1) * Number(said[1]), 0.51);
        var parts = Cause().Matches(said[2]).ToDictionary(
            part => part.Groups[1].Value.ToLowerInvariant(),
            part => (part.Groups[2].Value[0] == 'a' ? 1 : -1) * Number(part.Groups[3].Value));
        Assert.All(causes, cause => Assert.Equal(cause.Value, parts.GetValueOrDefault(cause.Key), 0.51));
        Assert.Equal(causes.MaxBy(cause => Math.Abs(cause.Value)).Key, parts.Keys.First());
        Assert.DoesNotContain(causes["stays"] > 0 ? "shortening" : "lengthening", said[2]);
    }

    private static void Tracking(Page report)
    {
        var last = report.Table("results/tracking.csv", row => row["date"] == "2021-06-30");
        var (total, said) =
            (last[0], report.Find($@"the count was ({Figure}) \([\d.]+%\) (above|below) the projection"));
        Assert.Equal(total.Number("gap"), (said[1] == "above" ? 1 : -1) * Number(said[0]), 0.51);
        Assert.Equal(
            total["band"] is "outside" or "95" || Math.Abs(total.Number("gap_percent")) > total.Number("tolerance"),
            report.Text.Contains("It is time to re-project"));

        var way = Math.Sign(total.Number("gap"));
        var group = last.Where(row => row["breakdown"] == "group").MaxBy(row => way * row.Number("gap"));
        var main = ((string[])["admissions", "stays"])
            .MaxBy(cause => Math.Sign(group.Number("gap")) * group.Number($"beds_{cause}"));
        var cause =
            report.Find($@"explains most is .(\w+).[^.]*\. There the main cause is (\w+) (\w+): ({Figure}) people");
        Assert.Equal((group["category"], main), (cause[0], cause[2]));
        Assert.Equal(group.Number($"beds_{main}") > 0, cause[1] is "more" or "longer");
        Near([group.Number($"beds_{main}")], cause[3..]);
    }

    private static void Backtest(Page report)
    {
        var errors = report.Table("results/scores.csv", row => row["breakdown"] == "total" && row["horizon"] == "all")
            .ToDictionary(row => row["method"], row => row.Number("percentage_error"));
        var said = report.Find(
            @"The projection (beats|does not beat) no-change: it was out by ([\d.]+)% on average, \D*([\d.]+)%");
        Assert.Equal(errors["projection"] < errors["no-change"], said[0] == "beats");
        Assert.Equal(errors["projection"], Number(said[1]), 0.051);
        Assert.Equal(errors["no-change"], Number(said[2]), 0.051);
    }

    private static void Bridge(Page report)
    {
        var parts = report.Table("results/bridge.csv", row => row["date"] == "2022-06-30")
            .ConvertAll(row => row.Number("beds"));
        var said = report.Find($@"the later edition is ({Figure}) \([\d.]+%\) (above|below) the earlier");
        Assert.Equal(parts.Sum(), (said[1] == "above" ? 1 : -1) * Number(said[0]), 0.51);
        Near([parts.Sum(), parts[0]], report.Find(
            $"The difference of ({Figure}) is made of: starting count ({Figure})"));
    }

    /// <summary>
    /// Two groups whose admissions and stays step, by chance, a year before the origin and again at it.
    /// </summary>
    private static ScratchProject Invented(int seed)
    {
        var random = new Random(seed);
        double Step() => (random.Next(2) == 0 ? -1 : 1) * (0.1 + 0.2 * random.NextDouble());
        int Count() => random.Next(2_000, 3_500);
        List<Inmate> people =
        [
            .. from kind in ((string Name, int Days)[])[("remand", 60), ("sentenced", 500)]
               let steps = new[] { (0.0, 0.0), (Step(), Step()), (Step(), Step()) }
               from day in Enumerable.Range(-1_500, 1_866)
               let step = steps[day <= -366 ? 0 : day <= 0 ? 1 : 2]
               let days = (int)(kind.Days * (1 + step.Item2))
               select new Inmate(SteadyPast.Origin.AddDays(day), days, Math.Round(5 * (1 + step.Item1), 3))
               {
                   Kind = kind.Name,
                   Sentence = 2 * days,
               },
        ];
        return new ScratchProject(
            $$"""
            origin: 2020-06-30
            horizon: 3 years
            data: { stays: { file: stays.csv, complete-from: 2016-07-01 } }
            capacity: beds.csv
            cost: { average: 1000 }
            uncertainty: { method: fan, a: 2, b: 0.5 }
            sensitivity: no
            previous-edition: last.csv
            groups:
              - { name: remand, where: kind = "remand", arrivals: replay, stay: { method: observed, years: 1 } }
              - { name: sentenced, arrivals: replay, stay: { method: sentence, serve: 50% } }
            scenarios:
              - name: bill
                changes:
                  - from: 2021-07-01
                    where: kind = "sentenced"
                    applies-to: all
                    phase-in: 1 year
                    stay: {{(seed % 2 == 0 ? "-" : "+")}}{{random.Next(20, 40)}}%
            """,
            Inmate.File(people),
            ("beds.csv", $"group,capacity\nremand,5000\nsentenced,{random.Next(2_300, 3_000)}"),
            ("last.csv", $"date,projected\n2020-06-30,{Count()}\n2022-06-30,{Count()}"));
    }

    private static void Succeed(params string[] arguments)
    {
        var run = Invocation.Of(arguments);
        Assert.True(run.ExitCode == 0, run.Messages);
    }

    private static double Number(string text) => double.Parse(text, NumberStyles.Number, CultureInfo.InvariantCulture);

    private static void Near(IEnumerable<double> expected, string[] said) =>
        Assert.Equal(expected, said.Select(Number), (one, other) => Math.Abs(one - other) < 0.51);

    [GeneratedRegex(@"(Momentum|admissions|stays) (add\w+|t\w+ away) ([\d,]+)\.")]
    private static partial Regex Cause();

    [GeneratedRegex(@"<(script|style)\b.*?</\1>|<[^>]+>", RegexOptions.Singleline)]
    private static partial Regex Markup();

    /// <summary>A report's words, and the tables beside it.</summary>
    private sealed class Page(ScratchProject project)
    {
        public string Text { get; } = string.Join(
            ' ',
            WebUtility.HtmlDecode(Markup().Replace(File.ReadAllText(project["results/report.html"]), " "))
                .Split((char[])null, StringSplitOptions.RemoveEmptyEntries));

        public string[] Find(string pattern)
        {
            var match = Regex.Match(Text, pattern);
            Assert.True(match.Success, $"The report has nothing like: {pattern}");
            return [.. match.Groups.Values.Skip(1).Select(group => group.Value)];
        }

        public List<CsvLine> Table(string name, Predicate<CsvLine> wanted) =>
            CsvLine.Read(project[name]).FindAll(wanted);

        public List<double> Population(string scenario, string breakdown, string category = "all") =>
            Table(
                "results/population.csv",
                row => (row["scenario"], row["breakdown"], row["category"]) == (scenario, breakdown, category))
                .ConvertAll(row => row.Number("population"));
    }
}
