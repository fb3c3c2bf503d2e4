using System.Text;

namespace Muster.Projects;

/// <summary>Spells a header or a cell so that one pattern can match it however it was typed.</summary>
internal static class PlainWords
{
    /// <summary>"Año de Ingreso" is "ano de ingreso".</summary>
    public static string Of(string text)
    {
        const string Marked = "áéíóúüñ_", Plain = "aeiouun ";
        var words = new StringBuilder(Field.NameFor(text));
        for (var at = 0; at < Marked.Length; at++)
            words.Replace(Marked[at], Plain[at]);
        return words.ToString();
    }

    /// <summary>A column's header. "DOC #" is "doc number".</summary>
    public static string Of(Field field) => Of(field.Header.Contains('#') ? $"{field.Header} number" : field.Header);

    /// <summary>
    /// Some cells of a column in quotes, the commonest first. One that fewer than five rows have may be a name, and is
    /// quoted only if it is a word that Muster knows.
    /// </summary>
    public static string Quoted(TextColumn column, int[] rows, Func<string, bool> isKnown) => Phrase.Some(
        [
            .. rows.CountBy(row => column.Codes[row]).OrderByDescending(same => same.Value)
                .Select(same => (Text: column.Pool[same.Key].ToString(), Rows: same.Value))
                .Where(cell => cell.Rows >= Privacy.FewestToQuote || isKnown(cell.Text))
                .Select(cell => Phrase.Quote(cell.Text)),
        ],
        5);
}
