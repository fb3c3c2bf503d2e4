using Muster.Examples;

namespace Muster.Benchmarks;

/// <summary>
/// The state-sized job, on the Illinois example's invented records: 30 years, monthly, by sex, class and age.
/// </summary>
internal sealed class StateJob
{
    /// <summary>The rules that the peers follow too: sentence arithmetic with its adjustment, and replay.</summary>
    public const string PlainRules = """
        data: { stays: { file: invented-stays.csv, complete-from: 2014-03-01 } }
        groups:
          - name: court
            arrivals: { method: replay, years: 1 }
            stay:
              method: sentence
              serve: must_serve
              adjust: { by: [class], years: 3 }
              overdue: release
              except: [{ where: sentence is life, method: fixed, length: 40 years }]
        """;

    /// <summary>
    /// The example's own: mortality by the day, observed stays, overdue people and several sentences.
    /// </summary>
    public const string FullRules = """
        data:
          stays: { file: invented-stays.csv, complete-from: 2014-03-01 }
          sentences: invented-sentences.csv
        mortality: { table: us-2014, ratio: 70% }
        groups:
          - name: violators
            where: admission_type = "technical"
            arrivals: { method: replay, years: 1 }
            stay: { method: observed, by: [class], years: 3 }
          - name: court
            arrivals: { method: replay, years: 1 }
            stay: { method: sentence, serve: must_serve, adjust: { by: [class, consecutive], years: 3 } }
        """;

    private static readonly string[] Changes =
    [
        """where: class in ("3", "4") and stay > 60 days, uptake: 50%, stay: -60 days""",
        """where: offence = "drug possession", phase-in: 2 years, admissions: -80%""",
        "applies-to: all, release-when: age >= 60 and served >= 20 years",
        """where: determinate and offence = "robbery", serve: 85%""",
        """where: determinate and offence = "weapons", sentence: { at-least: 5 years }""",
        """where: determinate and offence = "drug supply", applies-to: all, sentence: -25%""",
        "applies-to: all, stay: -10%",
        """where: admission_type = "technical", stay: { at-most: 90 days }""",
        """where: offence = "burglary", admissions: +10%""",
        """where: determinate and class = "X", lag: 1 year, sentence: +2 years""",
    ];

    private readonly string folder;

    /// <summary>Writes the records, which are never all in memory.</summary>
    public StateJob(string folder, double scale = 1)
    {
        this.folder = Directory.CreateDirectory(folder).FullName;
        var state = new Illinois(scale);
        File.WriteAllLines(Stays, state.Stays().Prepend(Illinois.StaysHeader));
        File.WriteAllLines(
            Path.Combine(folder, "invented-sentences.csv"), state.Sentences.Prepend(Illinois.SentencesHeader));
    }

    public static (string Name, string Rules)[] Rules =>
        [("the peers' rules", PlainRules), ("the example's rules", FullRules)];

    public string Stays => Path.Combine(folder, "invented-stays.csv");

    /// <summary>Writes the project file, and gives its path. The ten changes recur, each time a month later.</summary>
    public string Write(string rules, int scenarios = 10)
    {
        var path = Path.Combine(folder, ProjectSettings.FileName);
        File.WriteAllLines(
            path,
            [
                $"origin: 2024-06-30\nhorizon: 30 years\nreport-by: [sex, class, age]\n{rules}",
                """derive: { determinate: admission_type = "court" and not sentence is life }""",
                scenarios > 0 ? "scenarios:" : "",
                .. from index in Enumerable.Range(0, scenarios)
                   let start = new DateOnly(2025, 7, 1).AddMonths(index / Changes.Length)
                   let keys = Changes[index % Changes.Length].Replace("\", \"", "\",\"").Split(", ")
                   select $"  - name: bill-{index + 1}\n    changes:\n      - from: {start:O}\n"
                       + string.Join('\n', keys.Select(key => $"        {key}")),
            ]);
        return path;
    }

    /// <summary>Times the whole of <c>muster run --format csv</c>.</summary>
    public Measurement Run(int runs, string rules, int scenarios = 10) =>
        Measurement.OfTool(runs, "run", Write(rules, scenarios), "--format", "csv");
}
