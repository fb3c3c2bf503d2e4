namespace Muster.Estimation;

/// <summary>
/// The days that people spent inside at each age, and the deaths among them, from which a ratio is calibrated.
/// </summary>
internal sealed class Exposure
{
    private readonly Dictionary<double[], double[]> daysAtAge = [];

    /// <param name="records">All the records.</param>
    /// <param name="rows">The records to watch. Those of unknown age add neither days nor deaths.</param>
    /// <param name="rates">The life table's qx for a record.</param>
    /// <param name="window">The days to watch.</param>
    public Exposure(Records records, IEnumerable<int> rows, Func<int, double[]> rates, Window window)
    {
        foreach (var record
            in rows.Where(row => records.Born[row] != Day.Missing && records.Released[row] >= window.First))
        {
            var qx = rates(record);
            if (!daysAtAge.TryGetValue(qx, out var days))
                daysAtAge[qx] = days = new double[qx.Length];

            var born = Anniversary.Of(records.Born[record]);
            foreach (var (first, last) in window.Stretches)
            {
                var (day, end) =
                    (Math.Max(first - 1, records.Admitted[record]), Math.Min(last, records.Released[record]));
                for (var age = born.AgeOn(day + 1); day < end; age++)
                {
                    var stop = Math.Min(end, born.Birthday(age + 1) - 1);
                    days[Math.Min(age, qx.Length - 1)] += records.Weight[record] * (stop - day);
                    day = stop;
                }
            }

            if (records.Died[record] && window.Contains(records.Released[record]))
                Deaths += records.Weight[record];
        }
    }

    public double Deaths { get; }

    /// <summary>The ratio at which the daily hazard expects as many deaths as there were.</summary>
    public double Ratio()
    {
        var (low, high) = (0.0, 1000.0);
        for (var step = 0; step < 60; step++)
        {
            var middle = (low + high) / 2;
            (low, high) = Expected(middle) < Deaths ? (middle, high) : (low, middle);
        }

        return low;
    }

    private double Expected(double ratio) => daysAtAge.Sum(table =>
        table.Key.Select((qx, age) => table.Value[age] * (1 - Survival.Daily(qx, ratio))).Sum());
}
