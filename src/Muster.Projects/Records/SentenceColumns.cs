namespace Muster.Projects;

/// <summary>Reads sentences, written whole ("2y 6m", "LIFE") or in columns of years, months and days.</summary>
internal static class SentenceColumns
{
    /// <summary>A cell that says something, but not a length. It is never taken as zero.</summary>
    public const double Unreadable = double.NegativeInfinity;

    public static readonly IReadOnlyDictionary<string, double> Parts = new Dictionary<string, double>
    {
        ["sentence_years"] = Duration.DaysInYear,
        ["sentence_months"] = Duration.DaysInMonth,
        ["sentence_days"] = 1,
    };

    /// <summary>Each row's sentence in days; NaN where it has none, and null if the table has no such column.</summary>
    public static double[]? Read(Table table, ProjectSettings project, string whole = "sentence")
    {
        var days = AddUp(table, project);
        if (table.Find(whole) is not { } written)
            return days;
        var lengths = written.Values.Read(cell => cell.IsEmpty ? double.NaN
            : Meaning(cell, project) ?? (cell.ContainsAnyExcept('0') ? WrittenSentence.Days(cell) ?? Unreadable : 0));
        if (days is null)
            RefuseBareNumbers(table, written, lengths);
        for (var row = 0; days is not null && row < days.Length; row++)
            lengths[row] = lengths[row] >= 0 || double.IsNaN(days[row]) ? lengths[row] : days[row];
        return lengths;
    }

    /// <summary>The commonest few cells that are no length, each in quotes; empty if there are none.</summary>
    public static string UnreadWords(Table table, ProjectSettings project) => Phrase.Some(
        [
            .. from field in table.Fields
               where field.Name is "sentence" or "length" || Parts.ContainsKey(field.Name)
               where field.IsKept && !(field.Values.Apparent() == Kind.Text && Privacy.Reveals(field))
               from cell in field.Values.ToCategories().ReadDistinct(cell => cell.ToString()).Skip(1)
               where !LocalNumeral.IsNumber(cell) && WrittenDate.Read(cell).Form == DateForm.None
                   && (Meaning(cell, project) ?? WrittenSentence.Days(cell)) is null
               group cell by cell.ToUpperInvariant() into same
               select Phrase.Quote(same.First()),
        ],
        5);

    /// <summary>An empty part is nothing, but one that is unknown or unreadable makes the whole so.</summary>
    private static double[]? AddUp(Table table, ProjectSettings project)
    {
        var parts = (from part in Parts
                     let field = table.Find(part.Key)
                     where field is not null
                     select (Cells: field.Values, Unit: part.Value, Numbers: table.ReadNumbers(field),
                         Words: field.Values.ReadDistinct(
                             cell => Meaning(cell, project) ?? WrittenSentence.Days(cell))))
            .ToArray();
        if (parts.Length == 0)
            return null;

        var days = new double[table.Count];
        for (var row = 0; row < days.Length; row++)
        {
            var (sum, given, life) = (0.0, false, false);
            double? lastWord = null;
            foreach (var (cells, unit, numbers, words) in parts)
            {
                // A word is often repeated in each column, and counts once.
                var word = words[cells.Codes[row]];
                if (cells.IsMissing(row) || (word is not null && word == lastWord))
                    continue;
                (given, lastWord) = (true, word ?? lastWord);
                life |= word == Duration.Life.Days;
                sum += word ?? (numbers[row] < 0 ? Unreadable : numbers[row] * unit);
            }

            days[row] = life ? Duration.Life.Days : given ? sum : double.NaN;
        }

        return days;
    }

    /// <summary>What the project says that a word means. A number is the same word however it is padded.</summary>
    public static double? Meaning(ReadOnlySpan<char> cell, ProjectSettings project)
    {
        foreach (var (word, meaning) in project.SentenceWords)
        {
            if (cell.Equals(word.Text.Trim(), StringComparison.OrdinalIgnoreCase)
                || (Numeral.TryParse(word.Text, out var code) && Numeral.TryParse(cell, out var number)
                    && code == number))
            {
                return Duration.TryParse(meaning.Text, out var length) ? length.Days : double.NaN;
            }
        }

        return null;
    }

    private static void RefuseBareNumbers(Table table, Field field, double[] lengths)
    {
        var numbers = field.Values.Read(cell => Numeral.TryParse(cell, out _));
        if (Rows.Where(table.Count, row => numbers[row] && lengths[row] == Unreadable) is [var first, ..] bare
            && bare.Length > lengths.Count(double.IsFinite))
        {
            throw new InputException(
                table.PlaceOf(first, field),
                $"the sentence {Phrase.Quote(field.Values[first])} has no unit.",
                $"Say which it is where the project names the file: `columns: {{ sentence_years: {field.Header} }}`, "
                + "or `sentence_months` or `sentence_days`.");
        }
    }
}
