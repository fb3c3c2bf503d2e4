namespace Muster.Benchmarks;

/// <summary>
/// A range that a measured score should lie in. The methods were chosen on the same data, so meeting it shows that
/// they have not become worse, and not that they are right.
/// </summary>
internal sealed record Target(string Name, double Measured, double Least, double Most)
{
    public bool IsMet => Least <= Measured && Measured <= Most;

    /// <summary>The lines of a table of targets. After the last line, the benchmark fails if one is missed.</summary>
    public static IEnumerable<string> Check(params Target[] targets)
    {
        yield return "";
        yield return "| Target | Range | Measured | Met |";
        yield return "|---|--:|--:|---|";
        foreach (var target in targets)
        {
            yield return $"| {target.Name} | {target.Least:0.##} to {target.Most:0.##} | {target.Measured:F2} "
                + $"| {(target.IsMet ? "yes" : "NO")} |";
        }

        if (targets.Count(target => !target.IsMet) is > 0 and var missed)
            throw new InvalidOperationException($"Targets missed: {missed} of {targets.Length}.");
    }
}
