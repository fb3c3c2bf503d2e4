using System.Globalization;
using System.Text;
using Muster.Examples;

namespace Muster.Benchmarks;

/// <summary>
/// <c>auto</c> against replays, in invented systems with Poisson admissions and log-normal stays. Each is lived through
/// for eight years before the origin and three after.
/// </summary>
internal sealed class AutoOnInvented : IBenchmark
{
    private const int Seeds = 30;
    private const int Months = 36;

    private static readonly DateOnly Origin = new(2020, 6, 30);
    private static readonly DateOnly CompleteFrom = Origin.AddDays(1).AddYears(-8);

    private static readonly (string Name, double AYear, double MedianStay)[] Systems =
        [("Small jail", 600, 30), ("Jail", 6_000, 30), ("Small prison", 200, 600), ("Prison", 2_000, 600)];

    /// <summary>What admissions and stays are multiplied by, some years after the origin.</summary>
    private static readonly (string Name, Func<double, double> Admissions, Func<double, double> Stays)[] Courses =
    [
        ("Steady", _ => 1, _ => 1),
        ("Admissions grow 4% a year", years => Math.Pow(1.04, years), _ => 1),
        ("Admissions fell 25% six months ago", years => years > -0.5 ? 0.75 : 1, _ => 1),
        ("New stays fell 25% two years ago", _ => 1, years => years > -2 ? 0.75 : 1),
        ("A season of ±20%", years => 1 + 0.2 * Math.Cos(2 * Math.PI * years), _ => 1),
    ];

    private static readonly (string Arrivals, string Years)[] Methods =
        [("auto", "auto"), ("{ method: replay, years: 1 }", "3"), ("{ method: replay, years: 3 }", "3")];

    public string Name => "auto";

    public string Description => "The error of `auto` and of replays over three years, in invented jails and prisons.";

    public IEnumerable<string> Run(Scratch scratch)
    {
        var names = string.Join(" | ", Systems.Select(system => system.Name));
        yield return $"| Error %: `auto` / replay 1 / replay 3 | {names} |";
        yield return "|---|--:|--:|--:|--:|";
        foreach (var course in Courses)
        {
            var cells = Systems.Select(system =>
            {
                var errors = Enumerable.Range(1, Seeds).Select(seed => Errors(
                    scratch.Folder,
                    Live(
                        new Dice(7_919 * seed),
                        years => system.AYear * course.Admissions(years),
                        years => system.MedianStay * course.Stays(years)))).ToList();
                return string.Join(" / ", Methods.Select((_, method) => $"{errors.Average(own => own[method]):F1}"));
            });
            yield return $"| {course.Name} | {string.Join(" | ", cells)} |";
        }
    }

    private static (string Stays, int[] Actual) Live(Dice dice, Func<double, double> aYear, Func<double, double> median)
    {
        var (stays, actual) = (new StringBuilder("admitted,released\n"), new int[Months + 1]);
        var ends = new Timeline(Origin, Months).Ends;
        for (var day = CompleteFrom.AddYears(-20); day.DayNumber <= ends[^1]; day = day.AddDays(1))
        {
            var years = (day.DayNumber - Origin.DayNumber) / Duration.DaysInYear;
            for (var people = dice.Poisson(aYear(years) / Duration.DaysInYear); people > 0; people--)
            {
                var released = day.AddDays((int)Math.Clamp(dice.LogNormal(median(years), 0.8), 1, 7_000));
                for (var period = 1; released > Origin && period <= Months; period++)
                    actual[period] += day.DayNumber <= ends[period] && ends[period] < released.DayNumber ? 1 : 0;
                var end = released > Origin ? "" : $"{released:O}";
                if (day <= Origin && released >= CompleteFrom)
                    stays.Append(CultureInfo.InvariantCulture, $"{day:O},{end}\n");
            }
        }

        return (stays.ToString(), actual);
    }

    /// <summary>Each method's mean absolute percentage error.</summary>
    private static double[] Errors(string folder, (string Stays, int[] Actual) system)
    {
        File.WriteAllText(Path.Combine(folder, "stays.csv"), system.Stays);
        return Array.ConvertAll(Methods, method =>
        {
            var project = $$"""
                origin: {{Origin:O}}
                horizon: {{Months}} months
                data: { stays: { file: stays.csv, complete-from: {{CompleteFrom:O}} } }
                groups:
                  - { name: all, arrivals: {{method.Arrivals}}, stay: { method: observed, years: {{method.Years}} } }
                """;
            return Project.Parse(project, folder).Run().All[0].Population().Zip(system.Actual).Skip(1)
                .Average(pair => 100 * Math.Abs(pair.First / pair.Second - 1));
        });
    }
}
