using System.Globalization;
using System.IO.Compression;

namespace Muster.Tests.Justice;

/// <summary>
/// The share of their sentence that New York's terms serve, by the product-limit estimate with late entry (Kaplan and
/// Meier, 1958). It takes every share exactly, and uses none of Muster's code.
/// </summary>
internal sealed class DirectSharesServed
{
    private const int EnoughReleases = 15;

    private readonly int origin;
    private readonly List<(Term Term, Curve Curve)> inside;

    /// <param name="path">The file of terms.</param>
    /// <param name="origin">The last day that is known.</param>
    /// <param name="years">How many years up to it to learn from.</param>
    public DirectSharesServed(string path, DateOnly origin, int years)
    {
        this.origin = origin.DayNumber;
        var first = origin.AddYears(-years).DayNumber + 1;
        var watched = Read(path).Where(term => term.Admitted <= this.origin && term.Released >= first).ToList();
        var curves = watched.SelectMany(term => term.Cells, (term, cell) => (term, cell))
            .GroupBy(pair => pair.cell, pair => pair.term)
            .Where(cell => cell.Count(term => term.Released <= this.origin) >= EnoughReleases)
            .ToDictionary(cell => cell.Key, cell => Estimate([.. cell], first));
        inside =
        [
            .. from term in watched
               where term.Released > this.origin
               select (term, curves[term.Cells.First(curves.ContainsKey)]),
        ];
    }

    /// <summary>The people inside at the origin, apart from those with life sentences.</summary>
    public int Inside => inside.Count;

    /// <summary>How many of them are expected to leave by a date, given what each has served.</summary>
    public double ReleasedBy(DateOnly date) => inside.Sum(one =>
        one.Curve.Beyond(one.Term.ShareOn(origin)) is > 0 and var atOrigin
            ? 1 - one.Curve.Beyond(one.Term.ShareOn(date.DayNumber)) / atOrigin
            : 1 - Math.Exp((origin - date.DayNumber) / 365.25)); // The overdue stay a further year on average.

    private static IEnumerable<Term> Read(string path)
    {
        using var text = new StreamReader(new GZipStream(File.OpenRead(path), CompressionMode.Decompress));
        var headers = text.ReadLine().Split(',');
        var (sex, years) = (Array.IndexOf(headers, "sex"), Array.IndexOf(headers, "sentence_years"));
        while (text.ReadLine()?.Split(',') is { } cells)
        {
            // An offence may hold a comma, so the class, which follows it, is counted from the end.
            var (admitted, released) = (DayOf(cells[0]), cells[1] == "" ? int.MaxValue : DayOf(cells[1]));
            if (released < admitted || !double.TryParse(cells[years], CultureInfo.InvariantCulture, out var sentence))
                continue;
            var band = $"{((double[])[0.5, 1, 4]).Count(shortest => sentence >= shortest)}";
            string[] narrowestFirst = [$"{band}/{cells[^2]}/{cells[sex]}", $"{band}/{cells[^2]}", band, "all"];
            yield return new Term(admitted, released, 365.25 * sentence, narrowestFirst);
        }

        static int DayOf(string date) => DateOnly.ParseExact(date, "O", CultureInfo.InvariantCulture).DayNumber;
    }

    private static int CountUpTo(double[] sorted, double share)
    {
        var (low, high) = (0, sorted.Length);
        while (low < high)
        {
            var middle = (low + high) / 2;
            (low, high) = sorted[middle] <= share ? (middle + 1, high) : (low, middle);
        }

        return low;
    }

    /// <summary>A term is at risk from its share on the first day watched to its share on the last.</summary>
    private Curve Estimate(List<Term> terms, int first)
    {
        double[] entries = [.. terms.Select(term => term.ShareOn(first)).Order()];
        double[] exits = [.. terms.Select(term => term.ShareOn(Math.Min(term.Released, origin))).Order()];
        var releases = terms.Where(term => term.Released <= origin).CountBy(term => term.ShareOn(term.Released))
            .OrderBy(release => release.Key).ToList();

        List<double> survival = [1];
        foreach (var (share, people) in releases)
        {
            var atRisk = CountUpTo(entries, share) - CountUpTo(exits, Math.BitDecrement(share));
            survival.Add(survival[^1] * (1 - (double)people / atRisk));
        }

        return new Curve([.. releases.Select(release => release.Key)], [.. survival]);
    }

    private sealed record Term(int Admitted, int Released, double Sentence, string[] Cells)
    {
        public double ShareOn(int day) => (day - Admitted) / Sentence;
    }

    private sealed record Curve(double[] Shares, double[] Survival)
    {
        /// <summary>The chance of serving more than a share.</summary>
        public double Beyond(double share) => Survival[CountUpTo(Shares, share)];
    }
}
