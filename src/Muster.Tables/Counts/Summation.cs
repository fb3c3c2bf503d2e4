namespace Muster.Tables;

/// <summary>Adds up the grouping columns that are not wanted, never adding a total to its own parts.</summary>
internal sealed class Summation(CountsOptions options, Source source)
{
    private const int MostFiguresOutlined = 2_000_000;

    /// <summary>A group this small may have no row on some dates, and is then taken to be nothing.</summary>
    private const double Negligible = 0.01;

    /// <param name="table">The rows, with every grouping column.</param>
    /// <param name="by">The columns to keep, in the order wanted.</param>
    /// <param name="picked">Columns in which one label was asked for, which is kept even if it is a total.</param>
    public CountsTable Reduce(CountsTable table, IReadOnlyList<string> by, ICollection<string> picked)
    {
        table = table with { Rows = RepeatedRows.Settle(table.Rows, options.Repeats, source) };
        if (options.AreHeadcounts && (options.By is null || options.IsTotalled || by.Count < table.Groups.Count))
            table = Absences.Fill(table, options.Indicators.Count, source);

        // Unlike rows come first, so that they are refused before anything is said of their sums.
        foreach (var name in table.Groups.Reverse().Except(by).OrderBy(name => !Measures.AreListedIn(name)))
            table = AddUp(table, table.Groups.ToList().IndexOf(name), picked.Contains(name));
        for (var column = 0; column < table.Groups.Count; column++)
            table = picked.Contains(table.Groups[column]) ? table : WithoutTotals(table, column);

        int[] order = [.. by.Select(name => table.Groups.ToList().IndexOf(name))];
        var rows = table.Rows.Select(row => row with { Key = row.Key.Gather(order) });
        return table with { Groups = by, Rows = [.. rows] };
    }

    /// <summary>What the rows that differ only in one column have in common.</summary>
    private static string Rest(CountRow row, int column) => string.Join('\0', Without(row.Key, column));

    private static string[] Without(IReadOnlyList<string> key, int column) => [.. key.Where((_, at) => at != column)];

    private CountsTable WithoutTotals(CountsTable table, int column)
    {
        var (wholes, subtotals) = TotalsIn(table, column);
        var rows = table.Rows.ToLookup(row => wholes.Contains(row.Key[column]) || subtotals.Contains(row.Key[column]));
        if (MixtureIn(table, column, wholes, subtotals) is { } mixture)
            table = table with { Mixtures = [.. table.Mixtures, mixture] };
        if (!rows[true].Any() || !rows[false].Any())
            return table;

        var divided = rows[false].Select(row => (row.Date, Rest(row, column))).ToHashSet();
        var alone = rows[true].Where(row => !divided.Contains((row.Date, Rest(row, column)))).ToList();
        source.Note($"Totals in {table.Groups[column]} are passed over ({CountRow.Lines(rows[true])}).");
        if (alone.Count > 0)
        {
            source.Warn(
                alone[0].Place.Line,
                $"some totals are not divided by {table.Groups[column]}, and are left out "
                    + $"({CountRow.Lines(alone)}).",
                $"To use them, do not group by {table.Groups[column]}.");
        }

        return table with { Rows = [.. rows[false]] };
    }

    private Mixture? MixtureIn(CountsTable table, int column, HashSet<string> wholes, HashSet<string> subtotals)
    {
        if (!options.AreHeadcounts)
            return null;
        var rows = table.Rows.ToLookup(row => wholes.Contains(row.Key[column]) || subtotals.Contains(row.Key[column]));
        var totals = rows[true].Where(row => wholes.Contains(row.Key[column]) && !row.IsImplied);
        var partial = rows[true].Where(row => !wholes.Contains(row.Key[column]));
        return Mixture.Find(table.Groups[column], column, [.. rows[false]], [.. totals], [.. partial]);
    }

    private CountsTable AddUp(CountsTable table, int column, bool isPicked)
    {
        var (name, groups) = (table.Groups[column], Without(table.Groups, column));
        CountsTable Reduced(IEnumerable<CountRow> rows) =>
            table with { Groups = groups, Rows = [.. rows.Select(row => row with { Key = Without(row.Key, column) })] };
        if (table.Rows.DistinctBy(row => row.Key[column]).Count() == 1)
            return Reduced(table.Rows);

        var (wholes, subtotals) = TotalsIn(table, column);
        if (!isPicked && MixtureIn(table, column, wholes, subtotals) is { } mixture)
        {
            // Without its parts, a date that lacks the total has none.
            table = mixture.HasUsableTotal
                ? table with { Rows = [.. table.Rows.Where(row => wholes.Contains(row.Key[column]))] }
                : throw new InputException([mixture.Refusal]);
        }

        bool IsPart(CountRow row) => !wholes.Contains(row.Key[column]) && !subtotals.Contains(row.Key[column]);
        var sums = new List<CountRow>();
        var (gaps, nothings) = (new List<(CountRow, string)>(), new List<(CountRow, string)>());
        RefuseNegatives(table.Rows.Where(IsPart));
        var indicators = new IndicatorSums(table, options.Indicators.Count, row => Rest(row, column));
        foreach (var series in RepeatedRows.Remove(table.Rows, source).GroupBy(row => Rest(row, column)))
        {
            var sizes = series.Where(IsPart).GroupBy(row => row.Key[column]).ToDictionary(
                part => part.Key, part => part.Where(row => !row.IsImplied).Average(row => row.Count) ?? 0);
            var usual = sizes.Values.Sum();
            foreach (var date in series.GroupBy(row => row.Date))
            {
                var whole = date.Where(row => wholes.Contains(row.Key[column]) && !row.IsImplied)
                    .MaxBy(row => row.Count);
                var parts = date.Where(IsPart).ToList();
                if (whole?.Count is not null || parts.Count == 0)
                {
                    var given = whole ?? Sum([.. date], complete: sizes.Count == 0);
                    sums.Add(indicators.Fill(given, whole, parts, sizes.Count));
                    continue;
                }

                var counted = parts.FindAll(row => row.Count is not null);
                var complete = usual - counted.Sum(row => sizes[row.Key[column]]) <= Negligible * Math.Abs(usual);
                sums.Add(indicators.Fill(Sum(parts, complete), whole, parts, sizes.Count));
                if (counted.Count < sizes.Count && counted.Count > 0)
                {
                    var lacking = sizes.Keys.Except(counted.Select(row => row.Key[column]));
                    (complete ? nothings : gaps).AddRange(lacking.Select(label => (parts[0], label)));
                }
            }
        }

        source.Note(wholes.Count > 0
            ? $"The table's own total over {name} is used where it has one."
            : $"The counts are added up over {name}{(subtotals.Count > 0 ? ", without its subtotals" : "")}.");
        foreach (var indicator in indicators.AddedUp)
            source.Note($"The indicator {indicator} differs by {name}, and is added up too.");
        WarnOfLacking(gaps, name, "so they have no total");
        WarnOfLacking(nothings, name, "which is so small that it is taken as 0");
        return Reduced(sums);
    }

    private static CountRow Sum(List<CountRow> parts, bool complete) => parts[0] with
    {
        IsImplied = parts.TrueForAll(row => row.IsImplied),
        Values = [.. parts[0].Values.Select((_, at) =>
            complete && parts.Exists(row => row.Values[at] is not null)
            && parts.TrueForAll(row => row.Values[at] is not null || row.Count is null)
                ? parts.Sum(row => row.Values[at])
                : null)],
    };

    private void WarnOfLacking(List<(CountRow Row, string Label)> lacks, string name, string outcome)
    {
        if (lacks.Count == 0)
            return;
        var rows = lacks.ConvertAll(lack => lack.Row);
        var labels = Phrase.Some([.. lacks.Select(lack => Phrase.Quote(lack.Label)).Distinct()], 5);
        source.Warn(
            rows[0].Place.Line,
            $"on {Phrase.Count(rows.DistinctBy(row => row.Date).Count(), "date")} from "
                + $"{Day.Text(rows.Min(row => row.Date))}, a count is lacking for some {name} ({labels}), "
                + $"{outcome}.",
            $"Give every {name} a count on every date, 0 if need be, or keep them apart with `--by {name}`.");
    }

    /// <summary>Once added up, a negative count could no longer be noticed.</summary>
    private static void RefuseNegatives(IEnumerable<CountRow> parts)
    {
        if (parts.Where(row => row.Count < 0).ToList() is [var first, ..] negative)
        {
            throw new InputException(
                first.Place,
                $"a count is negative ({CountRow.Lines(negative)}).",
                "Correct the value, or leave the cell empty if the count is not known.");
        }
    }

    /// <summary>The labels in a column that stand for all of the others, and those that stand for some.</summary>
    private (HashSet<string> Wholes, HashSet<string> Subtotals) TotalsIn(CountsTable table, int column)
    {
        var labels = table.Rows.GroupBy(row => row.Key[column]).ToList();
        HashSet<string> wholes = [.. labels.Select(label => label.Key).Where(label => Totals.IsWhole(label))];
        HashSet<string> subtotals = [.. labels.Select(label => label.Key).Where(label => Totals.IsAny(label))];
        var cells = table.Rows.Select(row => (row.Date, Rest(row, column))).Distinct().Index()
            .ToDictionary(cell => cell.Item, cell => cell.Index);
        if (wholes.Count == 0 && subtotals.Count == 1 && Totals.IsOfEveryone(subtotals.First()))
            wholes.Add(subtotals.First());
        if (labels.Count < 3 || (long)labels.Count * cells.Count > MostFiguresOutlined)
            return (wholes, subtotals);

        var roots = Outline.Of([.. labels.Select((label, at) =>
        {
            var figures = new double?[cells.Count];
            foreach (var row in label.Where(row => !row.IsImplied))
                figures[cells[(row.Date, Rest(row, column))]] = row.Count;
            return (at, label.Key, figures);
        })]);
        var largest = roots.MaxBy(root => root.Figures.Sum())!;
        var hasWhole = roots.Count == 1 || Outline.IsSumOf(largest, roots.Where(root => root != largest));
        var found = roots.SelectMany(root => root.Descend([])).Select(each => each.Heading)
            .Where(heading => heading.Divisions.Count > 0 || (hasWhole && heading == largest)).ToList();
        if (found.FindAll(total => !Totals.IsAny(total.Label)) is [var first, ..] unlabelled)
        {
            var names = Phrase.Some(unlabelled.ConvertAll(total => Phrase.Quote(total.Label)), 5);
            source.Warn(
                labels[first.Row].First().Place.Line,
                $"{(unlabelled.Count > 1 ? "each of " : "")}{names} equals the sum of other rows, so it is taken for "
                    + "their total.",
                "If it is a group of its own, pick it with `--row`.");
        }

        // Where a total is divided in two ways, the parts of the second would count everyone again.
        var again = found.SelectMany(total => total.Divisions.Skip(1)).SelectMany(parts => parts)
            .SelectMany(part => part.Descend([])).Select(each => each.Heading);
        subtotals.UnionWith(found.Concat(again).Select(heading => heading.Label));
        if (hasWhole)
            wholes.Add(largest.Label);
        return (wholes, subtotals);
    }
}
