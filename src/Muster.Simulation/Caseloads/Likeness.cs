using System.Runtime.InteropServices;

namespace Muster.Simulation;

/// <summary>Numbers records so that two have the same number only if some changes treat them alike.</summary>
internal sealed class Likeness
{
    private readonly (Change Change, Func<int, double>[] Reads)[] changes;
    private readonly Numbering<double> numbering = new();

    public Likeness(Records records, IEnumerable<Change> changes) =>
        this.changes = [.. changes.Select(change => (change, ReadBy(change, records).ToArray()))];

    /// <summary>
    /// All that a condition takes from a record: whether it may hold, and what it reads beside the stay.
    /// </summary>
    public static IEnumerable<Func<int, double>> ReadBy(Condition condition, Records records) =>
        ReadWithStay(condition, records).Append(record => condition.MayHold(record) ? 1 : 0);

    private static IEnumerable<Func<int, double>> ReadWithStay(Condition condition, Records records) =>
        from part in condition.Varying
        from name in part.Columns
        where name == SentenceFormula.Sentence
            || !(StayFrame.Own.Contains(name) || (name == StayFrame.Remaining && records.Find(name) is null))
        from column in records.SentenceFormulas.TryGetValue(name, out var formula)
            ? formula.Inputs.Append(records.Column(SentenceFormula.Sentence, part.Place))
            : [records.Column(name, part.Place)]
        select column is TextColumn text
            ? record => text.Codes[record]
            : (Func<int, double>)(record => ((NumberColumn)column).Values[record]);

    public static bool Reaches(Change change, int record) =>
        change.Reach.Where.MayHold(record) && change.Lever.MayReach(record);

    /// <summary>A record's number, which is 0 if none of the changes can reach it.</summary>
    public int Of(int record)
    {
        var number = 0;
        for (var index = 0; index < changes.Length; index++)
        {
            if (!Reaches(changes[index].Change, record))
                continue;
            number = numbering.Next(number, index);
            foreach (var read in changes[index].Reads)
                number = numbering.Next(number, read(record));
        }

        return number;
    }

    private static IEnumerable<Func<int, double>> ReadBy(Change change, Records records) =>
        change.Lever.Rows.Select(row => row.Lever).Append(change.Lever).SelectMany(lever => lever?.Conditions ?? [])
            .Concat(change.Conditions)
            .SelectMany(own => ReadBy(own, records));
}

/// <summary>Gives each run of values a number of its own. The empty run is 0.</summary>
internal sealed class Numbering<T>
{
    private readonly Dictionary<(int, T), int> numbers = [];

    /// <summary>The number of a run with one more value.</summary>
    public int Next(int run, T value)
    {
        ref var number = ref CollectionsMarshal.GetValueRefOrAddDefault(numbers, (run, value), out var known);
        return known ? number : number = numbers.Count;
    }
}
