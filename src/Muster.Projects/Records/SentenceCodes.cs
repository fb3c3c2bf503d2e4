using System.Text.RegularExpressions;

namespace Muster.Projects;

/// <summary>Warns of numbers such as 99999, which systems write for a life sentence or an unknown one.</summary>
internal static partial class SentenceCodes
{
    /// <summary>999 months are 83 years.</summary>
    private const double Lifetime = 70 * Duration.DaysInYear;

    /// <param name="table">The file.</param>
    /// <param name="days">Each row's sentence, after <c>sentence-words</c>.</param>
    /// <param name="project">The project.</param>
    /// <param name="findings">Gets the warning.</param>
    public static void Warn(Table table, double[] days, ProjectSettings project, Findings findings)
    {
        foreach (var field in table.Fields.Where(field => field.IsKept
            && (field.Name is "sentence" or "length" || SentenceColumns.Parts.ContainsKey(field.Name))))
        {
            var unit = SentenceColumns.Parts.GetValueOrDefault(field.Name);
            var lengths = field.Values.ReadDistinct(cell =>
                !Code().IsMatch(cell) || SentenceColumns.Meaning(cell, project) is not null ? 0
                : Numeral.TryParse(cell, out var number) ? number * unit
                : WrittenSentence.Days(cell) ?? 0);

            // 9999 days are 27 years, which is a code only if nobody has more.
            var isLongest = lengths.Contains(9999) && !days.Any(length => length is > 9999 and < Lifetime);
            var least = isLongest ? 9999 : Lifetime;
            if (!lengths.Any(length => length >= least))
                continue;
            var codes = field.Values.Codes;
            var rows = Rows.Where(table.Count, row => lengths[codes[row]] >= least && double.IsFinite(days[row]));
            if (rows is not [var first, ..])
                continue;
            findings.WarnOf(
                rows.Select(row => table.PlaceOf(row)),
                $"{PlainWords.Quoted(field.Values, rows, _ => true)} in {Phrase.Quote(field.Header)}, which looks like "
                + "a code for life or unknown",
                $"It is read as {Phrase.Number(Math.Round(lengths[codes[first]] / Duration.DaysInYear))} years. Say "
                + $"what it means with `sentence-words: {{ {Phrase.Quote(field.Values[first])}: life }}`, "
                + "or `unknown`.");
        }
    }

    [GeneratedRegex(@"(?<![\d.,])0*(9[9,]+[6-9]|8[8,]+8|7[7,]+7)(?![\d,])")]
    private static partial Regex Code();
}
