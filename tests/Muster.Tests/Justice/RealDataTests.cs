using static Muster.Tests.Justice.Figures;

namespace Muster.Tests.Justice;

public sealed class RealDataTests
{
    [Fact]
    public void Determinate_prisoners_in_england_and_wales_dip_in_december_as_they_did_in_the_file()
    {
        var path = Repository.Shared("data/england-wales/population-by-custody.csv");
        double[] counts =
        [
            .. from row in CsvLine.Read(path)
               where row["custody"] == "determinate" && row.Date("date") <= new DateOnly(2019, 6, 30)
               group row.Number("count") by row.Date("date") into month
               orderby month.Key
               select month.Sum(),
        ];

        var results = ScratchProject.Results($$"""
            origin: 2019-06-30
            horizon: 1 year
            data: { counts: '{{path}}' }
            groups:
              - name: determinate
                where: custody = "determinate"
                level: constant
                seasonal: { years: 10, significance: 100% }
              - { name: others, level: constant }
            """);

        var people = results.Of("determinate");
        Assert.Equal(people.Min(), people[6]);
        Near(Season(monthsAfterJune: 6) / Season(monthsAfterJune: 5), people[6] / people[5]);

        // The mean ratio to the centred 12-month average. The counts start in a June.
        double Season(int monthsAfterJune) => Enumerable.Range(6, counts.Length - 12)
            .Where(at => at % 12 == monthsAfterJune)
            .Average(at => 24 * counts[at] / (counts[(at - 6)..(at + 6)].Sum() + counts[(at - 5)..(at + 7)].Sum()));
    }

    [Fact]
    public void The_crown_courts_file_is_enough_for_the_higher_court()
    {
        var path = Repository.Shared("data/england-wales/crown-court.csv");
        var lastYear = CsvLine.Read(path).Where(row => row.Date("date").Year == 2022).ToList();

        var results = ScratchProject.Results($$"""
            origin: 2022-12-31
            horizon: 2 years
            data: { counts: counts.csv }
            courts: { caseload: '{{path}}' }
            groups: [{ name: remand, level: caseload }]
            scenarios: [{ name: bill, changes: [{ from: 2023-01-01, sitting-days: +10% }] }]
            """,
            ("counts.csv", "date,count\n2022-12-31,14000"));

        var disposals = lastYear.Sum(row => row.Number("disposals"));
        Near(lastYear[^1].Number("open"), results.Measured(SystemMeasure.OpenCases)[0]);
        Near(disposals, results.Measured(SystemMeasure.CourtDisposals).InYear(1));
        Near(1.1 * disposals, results.Measured(SystemMeasure.CourtDisposals, "bill").InYear(1));
        Near(lastYear.Sum(row => row.Number("receipts")), results.Measured(SystemMeasure.CourtReceipts).InYear(1), 0.1);
        Assert.True(results.Impact("bill")[^1] < 0);
    }

    /// <summary>
    /// The releases that followed are no yardstick. The file keeps only each term's latest release, so a return from
    /// parole erases an earlier one, and recent releases have had less time to be erased: see the benchmark
    /// <c>share-served</c>. What the file can show is that its shares are learned and applied rightly. The 2% is for
    /// what the direct estimate does not do: round shares to half a percent, merge them, and stop at three sentences.
    /// </summary>
    [Fact]
    public void New_yorks_shares_served_give_the_releases_of_a_direct_Kaplan_Meier_estimate()
    {
        var path = Repository.Shared("data/new-york-prisons/terms.csv.gz");
        var direct = new DirectSharesServed(path, origin: new DateOnly(2016, 12, 31), years: 3);

        var results = ScratchProject.Results($$"""
            origin: 2016-12-31
            horizon: 2 years
            data: { stays: { file: '{{path}}', as-of: 2021-02-01 } }
            bad-rows: skip
            mortality: { table: us-2014 }
            groups:
              - { name: life, where: sentence is life, arrivals: none, stay: life }
              - name: terms
                arrivals: none
                stay: { method: share-served, by: [class, sex], years: 3, overdue: 1 year }
            """);

        var (people, released) = (results.Of("terms"), results.Released("terms"));
        Near(direct.Inside, people[0]);
        Assert.All(
            [6, 12, 24],
            months => Near(direct.ReleasedBy(results.Dates[months]), released[..(months + 1)].Sum(), 0.02));
    }
}
