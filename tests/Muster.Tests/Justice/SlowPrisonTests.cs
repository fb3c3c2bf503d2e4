using MathNet.Numerics.Statistics;

namespace Muster.Tests.Justice;

public sealed class SlowPrisonTests
{
    private const int Prisons = 16;

    /// <summary>About 150 hearings are due each month.</summary>
    [Theory]
    [InlineData(400, false)]
    [InlineData(70, true)]
    public void Parole_and_recall_agree_with_a_simulation_of_each_person(int hearings, bool queues)
    {
        var prisons = Enumerable.Range(1, Prisons).Select(seed => new SlowPrison(seed, hearings)).ToList();
        var project = SteadyPast.Records + $$"""
            parole-board: { hearings: {{hearings}} }
            groups:
              - name: life
                where: kind = "life"
                arrivals: { method: replay, years: 4 }
                stay: { method: parole, tariff: 3 years, interval: 1 year, chance: 30% }
              - name: recall
                arrivals: { method: recall, from: [life], licence: 2 years, rate: 30% }
                stay: { method: parole, tariff: 6 months, interval: 6 months, chance: 50% }
            """;
        var records = prisons.SelectMany(prison => prison.Records).Select(one => one with { Weight = 1.0 / Prisons });

        var results = ScratchProject.Results(project, Inmate.File(records));

        double[][] projected = [results.Of("life"), results.Of("recall"), results.Measured(SystemMeasure.OnLicence)];
        foreach (var (series, figures) in projected.Index())
        {
            foreach (var period in (int[])[1, 3, 6, 12, 24, 36, 48, 60])
            {
                var (mean, spread) =
                    prisons.Select(prison => (double)prison.Counts[period][series]).MeanStandardDeviation();
                Assert.Equal(mean, figures[period], 3.5 * spread / Math.Sqrt(Prisons));
            }
        }

        Assert.Equal(queues, results.Measured(SystemMeasure.AwaitingHearing)[^1] > 100);
    }
}
