using Muster.Settings;

namespace Muster.Data;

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
        double[]? days = null;
        foreach (var (name, unit) in Parts)
        {
            if (table.Find(name) is not { } field)
                continue;
            var (part, words) = (table.ReadNumbers(field), field.Values.ReadDistinct(cell => Meaning(cell, project)));
            days ??= NumberColumn.Repeat(Kind.Duration, double.NaN, table.Count).Values;
            for (var row = 0; row < days.Length; row++)
            {
                var value = words[field.Values.Codes[row]] ?? (part[row] < 0 ? Unreadable : part[row] * unit);
                days[row] = double.IsNaN(days[row]) ? value
                    : double.IsNaN(value) ? days[row]
                    : double.IsPositiveInfinity(Math.Max(value, days[row])) ? Duration.Life.Days
                    : days[row] + value;
            }
        }

        if (table.Find(whole) is not { } written)
            return days;
        var lengths = written.Values.Read(cell => Meaning(cell, project)
            ?? (cell.IsEmpty ? double.NaN : WrittenSentence.Days(cell) ?? Unreadable));
        if (days is null)
            RefuseBareNumbers(table, written, lengths);
        for (var row = 0; days is not null && row < days.Length; row++)
            lengths[row] = lengths[row] >= 0 || double.IsNaN(days[row]) ? lengths[row] : days[row];
        return lengths;
    }

    private static double? Meaning(ReadOnlySpan<char> cell, ProjectSettings project)
    {
        foreach (var (word, meaning) in project.SentenceWords)
        {
            if (cell.Equals(word.Text, StringComparison.OrdinalIgnoreCase))
                return Duration.TryParse(meaning.Text, out var length) ? length.Days : double.NaN;
        }

        return Duration.MeansLife(cell) ? Duration.Life.Days : null;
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
