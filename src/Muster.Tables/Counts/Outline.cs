namespace Muster.Tables;

/// <summary>A labelled run of figures, with the rows that add up to it.</summary>
internal sealed class OutlineRow(int row, string label, double?[] figures)
{
    public int Row => row;

    public string Label => label;

    public double?[] Figures => figures;

    /// <summary>Each way in which the table divides it: by sex, say, and then by age.</summary>
    public List<List<OutlineRow>> Divisions { get; } = [];

    /// <summary>This heading and all below it, each with the labels that lead to it.</summary>
    public IEnumerable<(OutlineRow Heading, string[] Path)> Descend(string[] above) =>
        Divisions.SelectMany(parts => parts).SelectMany(part => part.Descend([.. above, label]))
            .Prepend((this, [.. above, label]));
}

/// <summary>
/// Finds totals by their figures, since their labels seldom tell: a total is the sum of the rows next to it.
/// </summary>
internal static class Outline
{
    private const int MostParts = 1000;
    private const int DeepestNesting = 32;

    /// <summary>Published parts are rounded or estimated one by one, and the odd date does not add up at all.</summary>
    private const double Tolerance = 0.002;
    private const double ShareThatMustAgree = 0.8;

    /// <summary>In a list this long, a row of few people often equals the sum of its neighbours by chance.</summary>
    private const int LongList = 10;
    private const double FewPeople = 50;
    private const int FewestDistinctFigures = 5;

    /// <summary>The rows that are part of no other. Totals may stand above their parts, below them, or both.</summary>
    public static List<OutlineRow> Of(IReadOnlyList<(int Row, string Label, double?[] Figures)> rows)
    {
        List<OutlineRow> Fresh() => [.. rows.Select(row => new OutlineRow(row.Row, row.Label, row.Figures))];
        var isList = rows.Count >= LongList && rows.DistinctBy(row => row.Label).Count() == rows.Count;
        var aboveFirst = TotalsBelow(TotalsAbove(Fresh(), isList), isList);
        var belowFirst = TotalsAbove(TotalsBelow(Fresh(), isList), isList);
        return belowFirst.Count < aboveFirst.Count ? belowFirst : aboveFirst;
    }

    /// <summary>Whether a row is the sum of all the others, wherever it stands among them.</summary>
    public static bool IsSumOf(OutlineRow total, IEnumerable<OutlineRow> parts)
    {
        var sum = new double?[total.Figures.Length];
        var filled = parts.Count(part => Add(sum, part.Figures));
        return filled > 1 && Misfit(total, sum, filled) is not null;
    }

    private static List<OutlineRow> TotalsAbove(List<OutlineRow> rows, bool isList) =>
        [.. Gather(Enumerable.Reverse(rows), isList).OrderBy(row => row.Row)];

    private static List<OutlineRow> TotalsBelow(List<OutlineRow> rows, bool isList) => Gather(rows, isList);

    private static bool MayAgreeByChance(OutlineRow row) => !Totals.IsAny(row.Label) && row.Figures.Max() < FewPeople
        && row.Figures.Where(figure => figure > 0).Distinct().Count() < FewestDistinctFigures;

    /// <summary>Each row in turn takes the latest unclaimed rows for its parts, as often as they add up.</summary>
    private static List<OutlineRow> Gather(IEnumerable<OutlineRow> rows, bool isList)
    {
        var loose = new List<OutlineRow>();
        var depths = new Dictionary<OutlineRow, int>();
        foreach (var row in rows)
        {
            while (!(isList && MayAgreeByChance(row)) && CountParts(row, loose) is > 0 and var count)
            {
                var parts = loose[^count..];
                var depth = 1 + parts.Max(depths.GetValueOrDefault);
                if (depth > DeepestNesting)
                    break;
                depths[row] = Math.Max(depth, depths.GetValueOrDefault(row));
                row.Divisions.Add([.. parts.OrderBy(part => part.Row)]);
                loose.RemoveRange(loose.Count - count, count);
            }

            loose.Add(row);
        }

        return loose;
    }

    private static int CountParts(OutlineRow total, List<OutlineRow> loose)
    {
        var sum = new double?[total.Figures.Length];
        var (size, best, least, filled) = (total.Figures.Sum() ?? 0, 0, double.MaxValue, 0);
        for (var count = 1; count <= Math.Min(loose.Count, MostParts); count++)
        {
            var part = loose[^count];
            filled += Add(sum, part.Figures) ? 1 : 0;
            if (sum.Where((_, at) => total.Figures[at] is not null).Sum() > 1.25 * size)
                break;

            // A lone part counts only under a label that says total, or beside others that are all zero.
            var enough = filled > 1 || (filled == 1 && (count > 1 || Totals.IsAny(total.Label)));
            if (enough && Misfit(total, sum, filled) is { } misfit && misfit <= least)
                (best, least) = (count, misfit);
        }

        return best;
    }

    /// <summary>Adds figures to a sum, and tells whether any was more than nothing.</summary>
    private static bool Add(double?[] sum, double?[] figures)
    {
        for (var at = 0; at < sum.Length; at++)
            sum[at] = figures[at] is { } figure ? (sum[at] ?? 0) + figure : sum[at];
        return figures.Any(figure => figure is not (null or 0));
    }

    /// <summary>How far a sum is from a total, or null if it is too far, or too few figures show it.</summary>
    private static double? Misfit(OutlineRow total, double?[] sum, int filled)
    {
        var (compared, agreed, misfit) = (0, 0, 0.0);
        var isLabelled = Totals.IsAny(total.Label);

        // A row that calls itself a total, and has no parts yet, is believed on rougher figures.
        var allowed = isLabelled && filled > 1 && total.Divisions.Count == 0 ? 10 * Tolerance : Tolerance;
        for (var at = 0; at < sum.Length; at++)
        {
            if (total.Figures[at] is not { } whole || sum[at] is not { } parts || (whole == 0 && parts == 0))
                continue;
            var gap = Math.Abs(whole - parts) / Math.Max(Math.Abs(whole), Math.Abs(parts));
            (compared, misfit) = (compared + 1, misfit + Math.Min(gap, 10 * Tolerance));
            agreed += gap <= allowed ? 1 : 0;
        }

        var needed = Math.Clamp(total.Figures.Count(figure => figure > 0) / 4, isLabelled ? 1 : 2, 12);
        return compared >= needed && agreed >= ShareThatMustAgree * compared ? misfit / compared : null;
    }
}
