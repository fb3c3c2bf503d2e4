using Muster.Simulation;
using static Muster.Tests.Justice.Figures;

namespace Muster.Tests.Justice;

public sealed class RealDataTests
{
    [Fact]
    public void Determinate_prisoners_in_england_and_wales_dip_most_in_december()
    {
        var results = ScratchProject.Results($$"""
            origin: 2019-06-30
            horizon: 1 year
            data: { counts: '{{Repository.Shared("data/england-wales/population-by-custody.csv")}}' }
            groups:
              - { name: determinate, where: custody = "determinate", level: constant, seasonal: 9 }
              - { name: others, level: constant }
            """);

        var people = results.Of("determinate");
        Assert.Equal(people.Min(), people[6]);
        Assert.InRange(people[6] / people[5], 0.97, 0.995);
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

    [Fact]
    public void New_yorks_shares_served_give_about_as_many_releases_as_followed()
    {
        var project = $$"""
            data: { stays: { file: '{{Repository.Shared("data/new-york-prisons/terms.csv.gz")}}', as-of: 2021-02-01 } }
            horizon: 2 years
            bad-rows: skip
            mortality: { table: us-2014 }
            derive: { early: admitted <= 2016-12-31 }
            report-by: [early]
            groups:
              - name: terms
                arrivals: none
                stay: { method: share-served, by: [class, sex], overdue: 1 year }

            """;

        var projected = ScratchProject.Results(project + "origin: 2016-12-31").Population();
        var actual = ScratchProject.Results(project + "origin: 2018-12-31").Population("baseline", "early", "yes")[0];

        // The file dates each term's latest release, so a return from parole makes older terms look longer.
        Near(projected[0] - actual, projected[0] - projected[^1], 0.2);
    }
}
