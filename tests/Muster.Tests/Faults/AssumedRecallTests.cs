using static Muster.Tests.Faults.OneADay;

namespace Muster.Tests.Faults;

/// <summary>A scenario that assumes other settings keeps the rate of recall that the baseline calibrated.</summary>
public sealed class AssumedRecallTests
{
    private const double Licence = 365;

    /// <summary>In the example ten a day are released, and four a day are recalled for 120 days.</summary>
    private static readonly double DailyRate = Enumerable.Range(1, 3_000).Select(step => step / 1e6)
        .MinBy(rate => Math.Abs(RecallsOfALicence(rate, 120) - 0.4));

    [Fact]
    public void Shorter_stays_after_a_recall_leave_more_of_the_licence_in_which_to_be_recalled()
    {
        var results = Example.Run("assume-recalibrated");

        var people = 10 * RecallsOfALicence(DailyRate, 28) * 28;
        Assert.Equal(people - 480, results.Impact("assumed")[^1], 2.0);
        Assert.Equal(people - 480, results.Impact("changed")[^1], 2.0);
    }

    [Fact]
    public void Licences_that_start_afresh_bring_more_recalls()
    {
        // With the chance r of a recall on each licence, a first release brings r / (1 − r).
        var chance = 1 - Math.Exp(-DailyRate * Licence);

        Assert.Equal(
            10 * chance / (1 - chance) * 120 - 480, Example.Run("assume-recalibrated").Impact("renews")[^1], 4.0);
    }

    [Fact]
    public void Licences_that_no_longer_start_afresh_bring_fewer()
    {
        var project = WithStays + """
            scenarios: [{ name: belief, assume: { recalled.arrivals.renews: no } }]
            groups:
              - name: recalled
                where: kind = "recall"
                arrivals: { method: recall, from: [court], licence: 90 days, renews: yes }
                stay: { method: fixed, length: 150 days }

            """ + Group("court", "{ method: fixed, length: 100 days }");

        var results = Run(project, "kind,weight", (100, "court,1"), (150, "recall,0.25"));

        // One licence in five ends in a recall, and the stay that follows outlasts the licence.
        Assert.Equal(0.25 * 150, results.AtHorizon("baseline", "recalled"), 0.3);
        Assert.Equal(0.2 * 150, results.AtHorizon("belief", "recalled"), 0.3);
    }

    /// <summary>A k-th recall comes if a Poisson process has k events in the licence less k − 1 stays.</summary>
    private static double RecallsOfALicence(double rate, double stay) => Enumerable.Range(1, 20)
        .Sum(recall => AtLeast(recall, rate * Math.Max(0, Licence - (recall - 1) * stay)));

    private static double AtLeast(int events, double mean)
    {
        var (fewer, term) = (0.0, Math.Exp(-mean));
        for (var count = 0; count < events; term *= mean / ++count)
            fewer += term;
        return 1 - fewer;
    }
}
