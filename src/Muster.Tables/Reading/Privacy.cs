using System.Text.RegularExpressions;

namespace Muster.Tables;

/// <summary>Keeps out of messages the values by which a person could be known.</summary>
internal static partial class Privacy
{
    /// <summary>Whether a column's name says that it holds names, ids or dates of birth.</summary>
    public static bool Identifies(string column) => Personal().IsMatch(column);

    /// <summary>
    /// Whether a column is so named and has many values, which a prison's id or a country of birth has not.
    /// </summary>
    public static bool Reveals(Field field) =>
        field.Name is "id" or "born"
        || ((Identifies(field.Name) || Identifies(Field.NameFor(field.Header)))
            && field.Values.Pool.Count * 20 > Math.Min(field.Values.Count, 20_000));

    [GeneratedRegex(
        "(^|_)(id|ssn|dob|born|birth(date|day)?|nacimiento|(sur|fore)names?|apellidos?|c[eé]dula|dni|alias)(_|$)"
        + "|^((first|last|middle|full|given|family|inmate|offender|person|prisoner|client|f|l|primer|segundo)_?)*"
        + "(name|nombres?)(_(completo|del?_interno))?$|^(i?doc|inmate|offender|prisoner|booking)_(no|num|number)$")]
    private static partial Regex Personal();
}
