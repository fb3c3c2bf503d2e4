using System.Text.RegularExpressions;

namespace Muster.Tables;

/// <summary>Keeps out of messages and reports the values by which a person could be known.</summary>
internal static partial class Privacy
{
    /// <summary>A value that fewer rows have may be one person's.</summary>
    public const int FewestToQuote = 5;

    /// <summary>So few values are categories, however rare they are.</summary>
    public const int FewValues = 10;

    /// <summary>On average a category is shared by at least so many people. Names and numbers are not.</summary>
    private const int FewestSharing = 3;

    /// <summary>More dates than this are not the months or quarters of a few decades.</summary>
    private const int MostDates = 600;

    /// <summary>Whether a column's name says that it holds names, ids or dates of birth.</summary>
    public static bool Identifies(string column) => Personal().IsMatch(column);

    /// <inheritdoc cref="Reveals(string, TextColumn, Func{double})"/>
    public static bool Reveals(Field field) => Reveals(field.Name, field.Values) || IsNamedSo(field);

    /// <summary>Whether a column's name or header is a personal one, and its values bear that out.</summary>
    public static bool IsNamedSo(Field field) => field.Name is "id" or "born"
        || IsNamedSo(field.Name, field.Values) || IsNamedSo(Field.NameFor(field.Header), field.Values);

    /// <summary>
    /// Whether a column holds names, ids or dates of birth. A header need not say so, so its values are judged too.
    /// </summary>
    /// <param name="name">The column's name.</param>
    /// <param name="values">Its values.</param>
    /// <param name="people">Counts the people who have a value, where that is not one for each row.</param>
    public static bool Reveals(string name, TextColumn values, Func<double>? people = null)
    {
        if (name is "id" or "born" || IsNamedSo(name, values))
            return true;
        var distinct = values.Pool.Count - 1;
        if (distinct < FewValues)
            return false;

        // Ages, years and days of sentence are rare values too, but short ones.
        var kind = values.Apparent();
        var isMeasure = kind is Kind.Number or Kind.Duration && distinct / 2 < values.ReadDistinct(cell =>
            cell.ContainsAnyInRange('0', '9') && (cell.Length < 5 || cell.ContainsAny('.', ' '))).Count(true);
        return !isMeasure && ((kind == Kind.Date && distinct > MostDates)
            || (people?.Invoke() ?? values.Count - values.Codes.Count(0)) < FewestSharing * distinct);
    }

    /// <summary>A prison's id or a country of birth has a personal name too, but few values.</summary>
    private static bool IsNamedSo(string name, TextColumn values) =>
        values.Pool.Count * 20 > Math.Min(values.Count, 20_000)
        && (Identifies(name) || (Person().IsMatch(name) && values.Pool.Count * FewestSharing > values.Count));

    /// <summary>A header that may stand over names, or over kinds of people such as "repeat".</summary>
    [GeneratedRegex("^(inmate|offender|prisoner|defendant|detainee|person|client|intern[oa]|reclus[oa])$")]
    private static partial Regex Person();

    [GeneratedRegex(
        "(^|_)(id|ssn|dob|born|birth(date|day)?|nacimiento|(sur|fore)names?|apellidos?|c[eé]dula|dni|alias)(_|$)"
        + "|^((first|last|middle|full|given|family|inmate|offender|person|prisoner|client|f|l|primer|segundo)_?)*"
        + "(name|nombres?)(_(completo|del?_interno))?$|^(i?doc|inmate|offender|prisoner|booking)_(no|num|number)$")]
    private static partial Regex Personal();
}
