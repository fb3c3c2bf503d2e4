namespace Muster.Tables;

/// <summary>A column whose rows are not parts of one whole, and so must not be added up.</summary>
/// <param name="Column">The column's name.</param>
/// <param name="Kinds">Each label's kind. Rows of one kind may be added together.</param>
/// <param name="Refusal">What to tell whoever would add up rows of two kinds.</param>
internal sealed record Mixture(string Column, IReadOnlyDictionary<string, int> Kinds, Problem Refusal)
{
    /// <summary>Parts that are rounded or estimated one by one may miss their total by this share of it.</summary>
    private const double Slack = 0.02;

    private const int MostListed = 12;

    /// <summary>Whether the table's own total counts only people in custody, and can stand for all the rows.</summary>
    public bool HasUsableTotal { get; private init; }

    /// <summary>Refuses labels of more than one kind.</summary>
    public void Refuse(IEnumerable<string> labels)
    {
        if (labels.Where(Kinds.ContainsKey).DistinctBy(label => Kinds[label]).Skip(1).Any())
            throw new InputException([Refusal]);
    }

    /// <summary>Null if nothing speaks against adding up the parts.</summary>
    /// <param name="name">The column's name.</param>
    /// <param name="column">Its place in the rows' keys.</param>
    /// <param name="parts">The rows that are no totals.</param>
    /// <param name="totals">The rows that stand for everyone, if there are any.</param>
    /// <param name="subtotals">The rows that stand for some of the parts.</param>
    public static Mixture? Find(
        string name, int column, List<CountRow> parts, List<CountRow> totals, List<CountRow>? subtotals = null)
    {
        (parts, subtotals) = parts.Count == 0 ? (subtotals ?? [], []) : (parts, subtotals ?? []);
        List<string> labels = [.. subtotals.Concat(parts).Select(row => row.Key[column]).Distinct()];
        if (labels.Count == 0 || (labels.Count == 1 && totals.Count == 0))
            return null;

        var measures = labels.ToDictionary(label => label, label => MeasureOf(label, name, labels.Count));
        var held = parts.FindAll(row => measures[row.Key[column]] != Measure.Supervision);
        var gap = LatestGap(totals, parts, column);
        var addsUp = gap is { IsClose: true };
        List<string> choices = [.. totals.Select(row => row.Key[column]).Distinct(), .. labels];
        if (measures.Values.Distinct().Count() > 1 && !(addsUp && held.Count == parts.Count))
        {
            var listed = choices.ConvertAll(label => measures.GetValueOrDefault(label) is var measure and > 0
                ? $"{Phrase.Quote(label)} ({measure.Words()})"
                : Phrase.Quote(label));
            var inside = parts.FindAll(row => measures[row.Key[column]] == Measure.People);
            var isUsable = totals.Count > 0
                && (held.Count == parts.Count || LatestGap(totals, inside, column) is { IsClose: true });
            var example = isUsable ? choices[0] : labels.MinBy(label => measures[label])!;
            return Of(label => (int)measures[label], $"measure different things: {Some(listed)}", example) with
            {
                HasUsableTotal = isUsable,
            };
        }

        var quoted = Some(choices.ConvertAll(Phrase.Quote));
        if (gap is { IsClose: false })
        {
            var sums = $"{Phrase.Number(gap.Parts)} on {Day.Text(gap.Total.Date)}, but "
                + $"{Phrase.Quote(gap.Total.Key[column])} is {Phrase.Number(gap.Total.Count!.Value)}";
            return Of(labels.IndexOf, $"add up to {sums}. The rows are {quoted}", gap.Total.Key[column]) with
            {
                HasUsableTotal = true,
            };
        }

        List<string> added = [.. parts.Select(row => row.Key[column]).Distinct()];
        var everyone = Measures.EveryoneAmong(added);
        var mayOverlap = added.Count > 1 && (everyone is not null || Measures.DivideTwice(added)
            || (ListsStatistics(name, added) && !added.TrueForAll(Measures.IsPart)));
        return addsUp || !mayOverlap ? null
            : Of(labels.IndexOf, $"may not be parts of one whole: {quoted}", everyone ?? choices[0]) with
            {
                HasUsableTotal = totals.Count > 0,
            };

        Mixture Of(Func<string, int> kind, string fault, string example) => new(
            name,
            labels.ToDictionary(label => label, kind),
            new Problem(
                parts[0].Place with { Column = 0 },
                $"the rows of {name} cannot be added up, because they {fault}.",
                $"Pick the one that counts the people held, as in `--row {Phrase.Quote(example)}`. "
                    + "To add up rows that do not overlap, join their labels with +."));
    }

    /// <summary>
    /// The same for columns that the user has listed. They may join custody to parole, but not counts to rates or beds.
    /// </summary>
    public static Mixture? AmongColumns(string name, List<string> columns, Place headers)
    {
        var kinds = columns.ToDictionary(
            column => column,
            column => Measures.Of(column) is (Measure.Rates or Measure.Capacity) and var measure ? (int)measure : 0);
        return kinds.Values.Distinct().Count() == 1 ? null : new(
            name,
            kinds,
            new Problem(
                headers,
                $"these columns cannot be added up, because they measure different things: {Some(columns)}.",
                "List only columns that each count some of the people held."));
    }

    private static string Some(List<string> labels) => Phrase.Some(labels, MostListed);

    /// <summary>In a long list of prisons or offences, a label that looks like a measure is only a name.</summary>
    private static Measure MeasureOf(string label, string column, int labels) => Measures.Of(label) switch
    {
        Measure.Supervision or Measure.Flows when Measures.AreReasons(column) => Measure.People,
        Measure.Flows or Measure.Staff when labels > MostListed && !Measures.AreListedIn(column) => Measure.People,
        Measure.Supervision when labels > MostListed && PlaceColumns.ListsPrisons(column)
            && label.Contains("community", StringComparison.OrdinalIgnoreCase) => Measure.People,
        var measure => measure,
    };

    /// <summary>A column named "unit" lists statistics if it has a number among them, and otherwise wings.</summary>
    private static bool ListsStatistics(string column, List<string> labels) => Measures.AreListedIn(column)
        || (column is "unit" or "units" && labels.Exists(label => label.ToUpperInvariant() is "NR" or "NUMBER"));

    /// <summary>
    /// The parts against their total. They add up if they do on any of the last three dates, since a part may be
    /// missing on one.
    /// </summary>
    private static Gap? LatestGap(List<CountRow> totals, List<CountRow> parts, int column)
    {
        string Rest(CountRow row) => string.Join('\0', row.Key.Where((_, at) => at != column));
        if (totals.Count == 0)
            return null;
        var counted = parts.Where(row => row.Count is not null)
            .DistinctBy(row => (row.Date, Rest(row), row.Key[column])).ToLookup(row => (row.Date, Rest(row)));
        var gaps = totals.Where(row => row.Count is not null && counted.Contains((row.Date, Rest(row))))
            .Select(row => new Gap(row, counted[(row.Date, Rest(row))].Sum(part => part.Count!.Value)))
            .GroupBy(gap => gap.Total.Date).OrderBy(date => date.Key).TakeLast(3)
            .Select(date => date.MaxBy(gap => gap.Total.Count)!).ToList();
        return gaps.FindLast(gap => gap.IsClose) ?? gaps.LastOrDefault();
    }

    private sealed record Gap(CountRow Total, double Parts)
    {
        public bool IsClose => Math.Abs(Total.Count!.Value - Parts) <= Math.Max(1, Slack * Total.Count.Value);
    }
}
