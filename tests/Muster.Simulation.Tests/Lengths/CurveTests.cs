using CsCheck;

namespace Muster.Simulation.Tests;

public sealed class CurveTests
{
    private static readonly Gen<double[]> Survivals =
        Gen.Int[0, 3].Select(pick => pick < 2 ? 1 : pick == 2 ? 0.9 : 0.5).Array[1, 60]
            .Select(factors => factors.Select((_, day) => factors.Take(day + 1).Aggregate((a, b) => a * b)).ToArray());

    [Fact]
    public void Both_kinds_of_curve_give_the_chances_and_means_of_a_sum_over_every_day() => Survivals.Sample(
        listed =>
        {
            const double Hazard = 0.1;
            double Beyond(int day) => day < 0 ? 1
                : listed[Math.Min(day, listed.Length - 1)] * Math.Pow(1 - Hazard, Math.Max(0, day - listed.Length + 1));

            foreach (var curve in (Curve[])[new DailyCurve(listed, Hazard), new StepCurve(listed, Hazard)])
            {
                Assert.All(Enumerable.Range(-1, 90), day => Assert.Equal(Beyond(day), curve.Beyond(day), 1e-12));
                foreach (var after in (int[])[-1, 7, 70])
                {
                    var days = Enumerable.Range(after + 1, 600).Sum(day => day * (Beyond(day - 1) - Beyond(day)));
                    Assert.Equal(days / Beyond(after), curve.Mean(after, Day.Never), 1e-6);
                }
            }
        },
        seed: "0000000000001",
        iter: 30,
        threads: 1);

    [Fact]
    public void A_split_keeps_the_weight_and_the_mean()
    {
        var stay =
            new Stay { Record = 0, Admitted = 0, Weight = 3, Length = Length.Spread(DailyCurve.Exponential(50)) };

        var (shorter, longer) = stay.Split(50);

        Assert.Equal(3 / Math.E, longer.Weight, 9);
        Assert.Equal(
            3 / (1 - Math.Exp(
                -1.0 / 50)), shorter.Weight * shorter.Length.Mean + longer.Weight * longer.Length.Mean, 6);
    }
}
