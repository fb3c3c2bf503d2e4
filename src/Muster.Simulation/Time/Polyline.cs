namespace Muster.Simulation;

/// <summary>Figures that are given for some years or days only.</summary>
internal static class Polyline
{
    /// <summary>Straight lines through the points, and level beyond them.</summary>
    public static Func<int, double> Through(IEnumerable<(int At, double Value)> figures)
    {
        var points = figures.OrderBy(point => point.At).ToList();
        return at =>
        {
            var next = points.FindIndex(point => point.At >= at);
            if (next <= 0)
                return points[next == 0 ? 0 : ^1].Value;
            var (before, after) = (points[next - 1], points[next]);
            return double.Lerp(before.Value, after.Value, (double)(at - before.At) / (after.At - before.At));
        };
    }
}
