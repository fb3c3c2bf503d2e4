namespace Muster.Estimation;

/// <summary>Everyone's length follows the user's own table of the shares released.</summary>
internal sealed class TabledStay : IStayMethod
{
    private const int Century = 36_525;

    private readonly Curve curve;
    private readonly Dictionary<int, int> admitted = [];

    /// <param name="table">The share released within each number of days.</param>
    /// <param name="records">All the records.</param>
    /// <param name="standIns">
    /// Each cell's records, where they stand in for totals and so have no dates of their own.
    /// </param>
    public TabledStay((int Days, double Released)[] table, Records records, int[][] standIns)
    {
        curve = CurveOf(table);
        foreach (var cell in standIns)
            Backdate(records, cell);
    }

    public double Mean => Length.Spread(curve).Mean;

    public void Add(in Stay person, List<Stay> stays) =>
        stays.Add(person with { Length = Length.Spread(curve), Observed = true });

    public Stay Backdated(in Stay person) =>
        person with { Admitted = admitted.GetValueOrDefault(person.Record, person.Admitted) };

    public IEnumerable<string> Explain(int record) =>
        [$"Stays follow the table of `lengths`, whose mean is {Phrase.Count(Math.Round(Mean, 1), "day")}."];

    /// <summary>
    /// The daily chance of release is constant between two rows, and after the last. No constant chance reaches 100%,
    /// so those of such a last step leave evenly over it.
    /// </summary>
    private static DailyCurve CurveOf((int Days, double Released)[] table)
    {
        var (survival, from, staying, ratio) = (new double[table[^1].Days + 1], 0, 1.0, 0.0);
        survival[0] = 1;
        foreach (var (days, released) in table)
        {
            ratio = days == 0 || released == 1 ? 0 : Math.Pow((1 - released) / staying, 1.0 / (days - from));
            for (var day = from + 1; day < days; day++)
            {
                survival[day] =
                    staying * (released < 1 ? Math.Pow(ratio, day - from) : (double)(days - day) / (days - from));
            }

            (survival[days], from, staying) = (1 - released, days, 1 - released);
        }

        return new DailyCurve(survival, 1 - ratio);
    }

    /// <summary>
    /// The people inside keep their order, but have served what these lengths would leave of the past admissions.
    /// Before the files begin, admissions are taken to have been as in their first year.
    /// </summary>
    private void Backdate(Records records, int[] cell)
    {
        var covered = records.Origin - records.Admissions.From + 1;
        var daily = new double[covered];
        foreach (var record in cell.Where(record => records.Admitted[record] >= records.Admissions.From))
            daily[records.Origin - records.Admitted[record]] += records.Weight[record];
        var earlier = daily.TakeLast(RosterAdmissions.Year).Average();
        var left = Array.ConvertAll(
            Rows.All(Century),
            served => (served < covered ? daily[served] : earlier) * curve.Beyond(served));
        var inside = cell.Keeping(records.IsInside);
        var (scale, passed, sum, day) = (left.Sum() / records.Weight.SumAt(inside), 0.0, left[0], 0);
        foreach (var record in scale > 0 ? inside.OrderByDescending(record => records.Admitted[record]).ToArray() : [])
        {
            while (sum < scale * (passed + records.Weight[record] / 2) * (1 - 1e-9) && day + 1 < Century)
                sum += left[++day];
            (admitted[record], passed) = (records.Origin - day, passed + records.Weight[record]);
        }
    }
}
