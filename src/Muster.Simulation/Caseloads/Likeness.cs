using System.Runtime.InteropServices;

namespace Muster.Simulation;

/// <summary>Numbers records so that two have the same number only if some changes treat them alike.</summary>
internal sealed class Likeness
{
    private readonly (Change Change, Func<int, double>[] Reads)[] changes;
    private readonly Numbering<double> numbering = new();

    public Likeness(Records records, IEnumerable<Change> changes) =>
        this.changes = [.. changes.Select(change => (change, ReadBy(change, records).ToArray()))];

    /// <summary>The values that a condition takes from a record and cannot judge without the stay or the date.</summary>
    public static IEnumerable<Func<int, double>> ReadBy(Condition condition, Records records) =>
        from part in condition.Expression?.Conjuncts() ?? []
        where part.Columns.Any(name => StayFrame.Own.Contains(name) || records.SentenceFormulas.ContainsKey(name))
        from name in part.Columns
        where name == SentenceFormula.Sentence || !StayFrame.Own.Contains(name)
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
            .SelectMany(own => ReadBy(own, records).Append(record => own.MayHold(record) ? 1 : 0));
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
