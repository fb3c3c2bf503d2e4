namespace Muster.Forecasting;

/// <summary>A lasting step in a series, far larger than its usual moves: an amnesty, or a new way to count.</summary>
internal sealed record Break(Month Month, Move Move, double From, double To)
{
    private const double TimesTheUsualMove = 7;
    private const int FewestMoves = 4;
    private const int StepsToLast = 3;

    public static IReadOnlyList<Break> In(Series series)
    {
        var moves = series.Moves().ToList();
        if (moves.Count < FewestMoves)
            return [];

        // The usual move is measured without the largest twentieth, so that one break cannot hide another.
        var squares = moves.Select(move => move.Size * move.Size / move.Steps).Order();
        var usual = Math.Sqrt(squares.SkipLast(1 + moves.Count / 20).Average());
        var path = series.Bridged();
        return
        [
            .. from move in moves
               where Math.Abs(move.Size) > TimesTheUsualMove * usual * Math.Sqrt(move.Steps)
               where Lasts(path, move) && !IsSeasonal(path, move, series.Frequency.PerYear)
               select new Break(series.MonthAt(move.End), move, path[move.End - move.Steps], path[move.End]),
        ];
    }

    public override string ToString() => $"There is a break in {Month}: the count steps from {From:0.##} to {To:0.##}.";

    /// <summary>Neither edge of a spike lasts: the counts a little before and a little after are alike.</summary>
    private static bool Lasts(double[] path, Move move)
    {
        var before = path[Math.Max(0, move.End - move.Steps - StepsToLast)];
        var after = path[Math.Min(path.Length - 1, move.End + StepsToLast)];
        return (after - before) / move.Size > 0.5;
    }

    private static bool IsSeasonal(double[] path, Move move, int perYear) =>
        perYear > 1 && (Recurs(path, move, move.End - perYear) || Recurs(path, move, move.End + perYear));

    private static bool Recurs(double[] path, Move move, int step) =>
        step > 0 && step < path.Length && (path[step] - path[step - 1]) / move.Size is > 0.5 and < 2;
}
