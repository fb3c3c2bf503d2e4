namespace Muster.Tables;

/// <summary>Turns headers into the names of columns.</summary>
internal static class Headers
{
    /// <summary>The name with the header's marks, without those that are plainly marks, and without a digit.</summary>
    public static string[] PossibleNames(string header, int index)
    {
        var unmarked = Footnotes.WithoutMarks(header);
        return Array.ConvertAll(
            [header, unmarked, Footnotes.BareMark(unmarked)?.Stem ?? unmarked],
            text => Field.NameFor(text) is { Length: > 0 } name ? name : $"column_{index + 1}");
    }

    /// <param name="columns">The columns, from the left.</param>
    /// <param name="footnotes">The numbers of the file's footnotes.</param>
    /// <param name="line">The line of the headers.</param>
    /// <param name="source">The file.</param>
    public static List<Field> Name(List<ColumnBuilder> columns, HashSet<string> footnotes, int line, Source source)
    {
        var choices = columns.ConvertAll(column => PossibleNames(column.Header, column.Index));
        var stems = choices.CountBy(names => names[2]).ToDictionary();
        var taken = new Dictionary<string, ColumnBuilder>();
        var (fields, repeated) = (new List<Field>(), new List<string>());
        foreach (var (column, names) in columns.Zip(choices))
        {
            // Offence1 beside Offence2 is a series, and so is Charge (1) beside Charge (2).
            var name = stems[names[2]] > 1 ? names[0] : HasBareMark(column.Header, footnotes) ? names[2] : names[1];
            if (name != names[0] && !source.HoldsCounts)
                source.Note($"The header {Phrase.Quote(column.Header)} is read without its footnote mark, as {name}.");
            if (stems[names[2]] > 1 && column.Header.Contains('%'))
                name += "_percent";
            if (taken.TryGetValue(name, out var first) && !source.HoldsCounts)
            {
                if (column.IsKept && source.Options.Uses?.Invoke(name) != false)
                    throw Ambiguous(source.At(line, column.Index + 1), first.Index + 1, name);
                repeated.Add(Phrase.Quote(column.Header));
            }

            while (!taken.TryAdd(name, column))
                name += $"_{column.Index + 1}";
            fields.Add(new Field(name, column.Header, column.Index + 1, column.Build()) { IsKept = column.IsKept });
        }

        if (repeated.Count > 0)
        {
            source.Warn(
                line,
                $"some headers come more than once: {Phrase.Some([.. repeated.Distinct()], 5)}.",
                "To use such a column, give it a header of its own.");
        }

        return fields;
    }

    /// <summary>The refusal of a column that is wanted and has the name of an earlier one.</summary>
    public static InputException Ambiguous(Place second, int first, string name) => new(
        second,
        $"columns {first} and {second.Column} are both named {Phrase.Quote(name)}.",
        "Rename or remove one of them. If this is not the line of headers, set `header-line:`.");

    /// <summary>The other columns that have a column's header.</summary>
    public static List<Field> Twins(Table table, Field field) => field.Header.Length == 0 ? [] :
    [
        .. table.Fields.Where(other => other.Number != field.Number
            && other.Header.Contains('%') == field.Header.Contains('%')
            && Field.NameFor(other.Header) == Field.NameFor(field.Header)),
    ];

    /// <summary>The 2 of "Custody Date2" is a mark. That of "icd2" is not, unless there is a footnote 2.</summary>
    private static bool HasBareMark(string header, HashSet<string> footnotes) =>
        Footnotes.BareMark(Footnotes.WithoutMarks(header)) is var (stem, number)
        && (footnotes.Contains(number) || stem.Any(char.IsWhiteSpace));
}
