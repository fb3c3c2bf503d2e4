namespace Muster.Projects;

/// <summary>Signs that rows repeat one another, in a file that does not say who each person is.</summary>
internal static class RepeatClues
{
    /// <summary>A larger file is judged by the admissions of every so many days.</summary>
    private const int MostRowsExamined = 40_000;

    /// <summary>So many different rows would not each come twice by chance.</summary>
    private const int EnoughRows = 8;

    /// <summary>The rows of whole days of admission, few enough to look through in a moment.</summary>
    public static int[] Sample(StayColumns stays)
    {
        var (admitted, step) = (stays.Admitted, stays.Table.Count / MostRowsExamined + 1);
        step += step % 7 == 0 ? 1 : 0;
        return Rows.Where(admitted.Length, row => admitted[row] >= 0 && admitted[row] % step == 0);
    }

    /// <summary>
    /// The rows that agree with an earlier row of their day of admission in some columns, and how many would by chance.
    /// The chance is the share of pairs of rows from different days that agree.
    /// </summary>
    public static (int Found, double Expected) Alike(StayColumns stays, IReadOnlyList<Field> marks, int[] rows)
    {
        rows = rows.Keeping(row => marks.Any(mark => !mark.Values.IsMissing(row)));
        var cells = Cells.By(rows.Length, marks.Select(mark => mark.Values.Take(rows)));
        var days = stays.Admitted.Gather(rows);
        var both = cells.Of.Select((cell, at) => Identity.KeyOf(cell, days[at])).CountBy(key => key)
            .Select(same => same.Value).ToList();
        var (sameDay, sameMarks, sameBoth) = (PairsIn(days), PairsIn(cells.Of), both.Sum(Pairs));
        var apart = Pairs(rows.Length) - sameDay;
        var chance = apart > 0 ? (sameMarks - sameBoth) / apart : 1.0 / Math.Pow(Math.Max(1, cells.Count), 2);
        return (rows.Length - both.Count, sameDay * chance);

        static double Pairs(int count) => count * (count - 1.0) / 2;
        static double PairsIn(int[] values) => values.CountBy(value => value).Sum(same => Pairs(same.Value));
    }

    /// <summary>Whether a count is three times what chance gives, with three Poisson deviations to spare.</summary>
    public static bool BeatsChance(int found, double expected) =>
        found >= 3 && found > 3 * expected + 3 * Math.Sqrt(expected);

    /// <summary>
    /// The surplus rows where a whole file, or a whole month of it, has every row twice or more often. Two different
    /// people with the same values are then there four times, and two of those rows are kept.
    /// </summary>
    public static (int[] Surplus, string Extent) Copies(StayColumns stays, int[] rows)
    {
        var columns = stays.Table.Fields.Where(field => field.IsKept).Select(field => field.Values.Take(rows));
        var cells = Cells.By(rows.Length, columns);
        if (rows.Length - cells.Count < EnoughRows)
            return ([], "");
        var same = Array.ConvertAll(cells.Partition(Rows.All(rows.Length)), rows.Gather);
        if (Surplus(same) is [_, ..] all)
            return (all, $"every row is there {Times(Fold(same))}");

        var months = (from cell in same
                      let day = stays.Role == Role.Exits ? stays.EndOf(cell[0]) : stays.Admitted[cell[0]]
                      where day is >= 0 and < Day.Never
                      group cell by Month.Of(Day.ToDate(day)) into month
                      let surplus = Surplus([.. month])
                      where surplus.Length > 0
                      orderby month.Key
                      select (Name: $"{month.Key}", Rows: surplus)).ToList();
        return (
            [.. months.SelectMany(month => month.Rows)],
            $"every row of {Phrase.Some(months.ConvertAll(month => month.Name), 5)} is there twice or more");
    }

    private static int[] Surplus(int[][] same) => same.Length >= EnoughRows && Fold(same) is > 1 and var fold
        ? [.. same.SelectMany(cell => cell.Skip(cell.Length / fold))]
        : [];

    /// <summary>The greatest number that divides the size of every cell.</summary>
    private static int Fold(int[][] same) =>
        same.Aggregate(0, (fold, cell) => (int)System.Numerics.BigInteger.GreatestCommonDivisor(fold, cell.Length));

    private static string Times(int fold) => fold == 2 ? "twice" : $"{fold} times";
}
