namespace Muster.Simulation;

/// <summary>Stays as the rows of an expression, each at some length and on some day.</summary>
/// <param name="records">All the records.</param>
/// <param name="settled">The columns that a stay takes from its record.</param>
/// <param name="stays">The stays.</param>
/// <param name="which">The stay of each row.</param>
/// <param name="lengths">The length of each row's stay.</param>
/// <param name="days">The day on which each row is looked at.</param>
/// <param name="remaining">The days that each row has left; null where that is not a column.</param>
internal sealed class StayFrame(
    Records records,
    IReadOnlyDictionary<string, Column> settled,
    List<Stay> stays,
    int[] which,
    int[] lengths,
    int[] days,
    int[]? remaining = null) : IFrame
{
    /// <summary>The time until release, which only housing can read.</summary>
    public const string Remaining = "remaining";

    /// <summary>The columns that change from day to day.</summary>
    public static readonly string[] Daily = ["age", "served", "served_with_credit", "date"];

    /// <summary>The columns that tell one projected year from another.</summary>
    public static readonly string[] Dated = ["admitted", "born", "date"];

    /// <summary>All the columns that a record does not settle.</summary>
    public static readonly string[] Own = [.. Daily.Union(Dated), "stay", "sentence"];

    public int Count => which.Length;

    public Column Column(string name, Place usedAt) => name switch
    {
        "stay" => Durations(lengths),
        Remaining when remaining is not null => Durations(remaining),
        "sentence" => Each(Kind.Duration, (in stay, _) => stay.Sentence.Days),
        "served" => Each(Kind.Duration, (in stay, row) => days[row] - stay.Admitted),
        "served_with_credit" =>
            Each(Kind.Duration, (in stay, row) => days[row] - stay.Admitted + stay.CreditIn(records)),
        "age" => Each(
            Kind.Number,
            (in stay, row) => HasAge(stay) ? stay.Born.AgeOn(days[row]) : double.NaN,
            Duration.DaysInYear),
        "born" => Each(Kind.Date, (in stay, _) => HasAge(stay) ? stay.Born.Day : double.NaN),
        "admitted" => Each(Kind.Date, (in stay, _) => stay.Admitted),
        "date" => Each(Kind.Date, (in _, row) => days[row]),
        _ when records.SentenceFormulas.TryGetValue(name, out var formula) => formula.Evaluate(
            OwnRecords(),
            Each(Kind.Duration, (in stay, _) =>
                stay.Resentenced is null ? records.Sentence[stay.Record] : stay.Sentence.Days).Values),
        _ => settled[name].Take(OwnRecords()),
    };

    private NumberColumn Durations(int[] spans) =>
        Each(Kind.Duration, (in _, row) => spans[row] >= Day.Never ? Duration.Life.Days : spans[row]);

    private int[] OwnRecords() => Array.ConvertAll(which, index => stays[index].Record);

    private bool HasAge(in Stay stay) => records.Born[stay.Record] != Day.Missing;

    private NumberColumn Each(Kind kind, Reading read, double? unitDays = null)
    {
        var all = System.Runtime.InteropServices.CollectionsMarshal.AsSpan(stays);
        var values = new double[Count];
        for (var row = 0; row < values.Length; row++)
            values[row] = read(all[which[row]], row);
        return new NumberColumn(kind, values) { UnitDays = unitDays };
    }

    private delegate double Reading(in Stay stay, int row);
}
