namespace Muster.Reports.Tests;

/// <summary>
/// A reader who tries to work out hidden numbers. The unknowns are the count, the admissions and the releases of each
/// sex, class and age band on each date in each scenario. Every published number is an equation in them.
/// </summary>
internal sealed class Sleuth
{
    public static readonly string[] Measures = ["population", "admissions", "releases"];

    private static readonly Dictionary<string, string>[] Kinds =
    [
        .. from sex in new[] { "female", "male" }
           from kind in new[] { "A", "B", "C" }
           from age in new[] { "under 30", "30-59", "60+" }
           select new Dictionary<string, string>
           {
               ["total"] = "all",
               ["group"] = kind == "A" ? "short" : "long",
               ["sex"] = sex,
               ["class"] = kind,
               ["age"] = age,
               ["grave"] = kind == "B" ? "yes" : "no",
           },
    ];

    private readonly List<double[]> known = [];
    private readonly List<string> dates;

    public Sleuth(List<CsvLine> population)
    {
        dates = [.. population.Select(row => row["date"]).Distinct()];

        // Nobody is counted below zero, so a zero empties every kind within it.
        foreach (var (row, measure) in population.SelectMany(_ => Measures, ValueTuple.Create))
        {
            foreach (var (index, _) in People(row, measure: measure).Index()
                         .Where(unknown => unknown.Item != 0 && row[measure] == "0"))
            {
                Learn([.. Enumerable.Range(0, Size).Select(other => other == index ? 1.0 : 0)]);
            }
        }
    }

    private int Size => Measures.Length * 2 * dates.Count * Kinds.Length;

    public static double[] Less(double[] one, double[] other) => [.. one.Zip(other, (a, b) => a - b)];

    /// <summary>The people in a row's category, on its date or another, in its scenario or the baseline.</summary>
    public double[] People(CsvLine row, int? period = null, string scenario = null, string measure = "population")
    {
        var first = dates.Count
            * (2 * Array.IndexOf(Measures, measure) + ((scenario ?? row["scenario"]) == "baseline" ? 0 : 1));
        var start = (first + (period ?? PeriodOf(row))) * Kinds.Length;
        var sum = new double[Size];
        foreach (var (index, kind) in Kinds.Index())
        {
            sum[start + index] =
                string.Join('/', row["breakdown"].Split('/').Select(by => kind[by])) == row["category"] ? 1 : 0;
        }

        return sum;
    }

    public int PeriodOf(CsvLine row) => dates.IndexOf(row["date"]);

    /// <summary>Takes in a sum whose value has been published.</summary>
    public void Learn(double[] sum)
    {
        var rest = Unexplained(sum);
        if (Math.Sqrt(rest.Sum(term => term * term)) is > 1e-6 and var length)
            known.Add([.. rest.Select(term => term / length)]);
    }

    public bool CanWorkOut(double[] sum) => Unexplained(sum).All(term => Math.Abs(term) < 1e-6);

    /// <summary>Gram–Schmidt: what is left of a sum when everything known is taken out of it.</summary>
    private double[] Unexplained(double[] sum)
    {
        var rest = sum.ToArray();
        foreach (var direction in known)
        {
            var along = System.Numerics.Tensors.TensorPrimitives.Dot(rest, direction);
            System.Numerics.Tensors.TensorPrimitives.MultiplyAdd(direction, -along, rest, rest);
        }

        return rest;
    }
}
