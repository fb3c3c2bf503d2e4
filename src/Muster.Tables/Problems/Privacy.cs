using System.Text.RegularExpressions;

namespace Muster.Tables;

/// <summary>Keeps out of messages the values by which a person could be known.</summary>
internal static partial class Privacy
{
    /// <summary>Whether a column's name says that it holds names, ids or dates of birth.</summary>
    public static bool Identifies(string column) => Personal().IsMatch(column);

    [GeneratedRegex(
        "(^|_)(id|ssn|dob|born|birth(date|day)?|nacimiento|surname|apellidos?|c[eé]dula|dni)(_|$)"
        + "|^((first|last|middle|full|given|family|inmate|offender|person|prisoner)_?)?(name|nombres?)$")]
    private static partial Regex Personal();
}
