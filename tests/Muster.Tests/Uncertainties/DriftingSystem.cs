using System.Globalization;
using System.Text;
using Muster.Examples;

namespace Muster.Testing;

/// <summary>How an invented system's admissions wander.</summary>
internal enum Wandering
{
    Walk,
    WalkWithTrend,
    Reverting,
    Jumps,
}

/// <summary>Whether the intervals of the population or of the impact held the truth some months ahead.</summary>
/// <param name="Kind">How the system's admissions wander.</param>
/// <param name="OfImpact">Whether the intervals are those of the impact.</param>
/// <param name="Months">How far ahead.</param>
/// <param name="Held">Whether the 90% interval held it.</param>
/// <param name="HeldAtSixty">Whether the 60% interval did.</param>
internal sealed record Trial(Wandering Kind, bool OfImpact, int Months, bool Held, bool HeldAtSixty);

/// <summary>
/// An invented prison whose admissions drift, lived through person by person for eight years before the origin and
/// three after, with and without a bill. Its size, stays, season and drift all depend on the seed, and the project is
/// told none of them.
/// </summary>
internal sealed class DriftingSystem
{
    private const int MonthsBefore = 96;
    private const int LongestStay = 3_650;
    private const int DaysOff = 60;

    private static readonly DateOnly Origin = new(2020, 6, 30);
    private static readonly DateOnly CompleteFrom = Origin.AddDays(1).AddMonths(-MonthsBefore);
    private static readonly int[] Horizons = [12, 36];

    private readonly Dice dice;
    private readonly Wandering kind;
    private readonly bool hasSentences;
    private readonly StringBuilder stays = new("admitted,released,class,sentence_days\n");
    private readonly int[] population = new int[Horizons.Length];
    private readonly int[] impact = new int[Horizons.Length];

    /// <param name="seed">Picks the system.</param>
    /// <param name="mostAYear">The admissions of the largest system; the smallest has a tenth of them.</param>
    public DriftingSystem(int seed, double mostAYear)
    {
        (dice, kind, hasSentences) = (new Dice(7_919 * seed), (Wandering)(seed % 4), seed / 4 % 2 == 0);
        var aDay = mostAYear * Math.Pow(0.1, dice.Uniform()) / 365.25;
        var (median, season) = (120 + 480 * dice.Uniform(), 0.1 * dice.Uniform());
        var month = CompleteFrom.AddYears(-10);
        foreach (var level in Levels(120 + MonthsBefore + Horizons[^1]))
        {
            var rate = aDay * Math.Exp(level + season * Math.Sin(month.Month * Math.PI / 6));
            for (var day = month; day.Month == month.Month; day = day.AddDays(1))
            {
                for (var people = dice.Poisson(rate); people > 0; people--)
                    Admit(day, (int)Math.Clamp(dice.LogNormal(median, 0.8), 1, LongestStay), dice.Chance(0.4));
            }

            month = month.AddMonths(1);
        }
    }

    /// <summary>Writes the project into a folder, runs it, and sets its intervals against what happened.</summary>
    public List<Trial> Run(string folder)
    {
        File.WriteAllText(Path.Combine(folder, "stays.csv"), stays.ToString());
        File.WriteAllText(Path.Combine(folder, ProjectSettings.FileName), $$"""
            origin: {{Origin:O}}
            horizon: 3 years
            data: { stays: { file: stays.csv, complete-from: {{CompleteFrom:O}} } }
            uncertainty: simulated
            sensitivity: no
            groups:
              - name: everyone
                arrivals: { method: replay, years: 1 }
                stay: {{(hasSentences ? "{ method: sentence, serve: 50% }" : "{ method: observed, years: 3 }")}}
            scenarios:
              - name: bill
                changes: [{ from: {{Origin.AddDays(1):O}}, where: class = "B", stay: -{{DaysOff}} days }]
            """);
        var results = Project.Load(folder).Run();
        return
        [
            .. Judge(false, results.All[0].Intervals!.Population[0], population),
            .. Judge(true, results.All[1].Intervals!.Impact[0], impact),
        ];
    }

    private IEnumerable<Trial> Judge(bool ofImpact, double[][] quantiles, int[] truth)
    {
        return Horizons.Zip(truth, (ahead, count) =>
        {
            double Quantile(double probability) => quantiles[Intervals.Probabilities.IndexOf(probability)][ahead];
            bool Holds(double lower, double upper) => Quantile(lower) <= count && count <= Quantile(upper);
            return new Trial(kind, ofImpact, ahead, Holds(0.05, 0.95), Holds(0.2, 0.8));
        });
    }

    /// <summary>The logarithm of each month's admissions, over their level at the origin.</summary>
    private double[] Levels(int months)
    {
        var step = (0.02 + 0.08 * dice.Uniform()) / Math.Sqrt(12);
        var trend = kind == Wandering.WalkWithTrend ? 0.03 / 12 * dice.Normal() : 0;
        var levels = new double[months];
        for (var month = 1; month < months; month++)
        {
            var jump = kind == Wandering.Jumps && dice.Chance(1 / 36.0) ? 0.1 * dice.Normal() : 0;
            var kept = kind == Wandering.Reverting ? 0.97 : 1;
            levels[month] = kept * levels[month - 1] + trend + jump + step * dice.Normal();
        }

        return Array.ConvertAll(levels, level => level - levels[^(Horizons[^1] + 1)]);
    }

    private void Admit(DateOnly day, int length, bool isClassB)
    {
        var released = day.AddDays(length);
        var underBill = isClassB && day > Origin ? day.AddDays(Math.Max(0, length - DaysOff)) : released;
        foreach (var (index, ahead) in Horizons.Index())
        {
            var date = Origin.AddMonths(ahead);
            population[index] += day <= date && date < released ? 1 : 0;
            impact[index] -= underBill <= date && date < released ? 1 : 0;
        }

        if (day <= Origin && released >= CompleteFrom)
        {
            var end = released > Origin ? "" : $"{released:O}";
            stays.Append(CultureInfo.InvariantCulture, $"{day:O},{end},{(isClassB ? 'B' : 'A')},{2 * length}\n");
        }
    }
}
