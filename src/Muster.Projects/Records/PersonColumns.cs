using System.Text.RegularExpressions;

namespace Muster.Projects;

/// <summary>Knows by their headers the columns that tell one person from another.</summary>
internal static partial class PersonColumns
{
    /// <summary>"DOC No" or "Inmate ID", but not "Case No" or a bare "Number".</summary>
    public static bool IsNumber(Field field) => Number().IsMatch(PlainWords.Of(field));

    public static bool IsName(Field field) => Name().IsMatch(PlainWords.Of(field));

    [GeneratedRegex(
        "^(person|inmate|offender|prisoner|detainee|client|subject|[a-z]{0,2}doc|dc|booking|book|jacket|interno|ppl)"
        + " ?(id|no|num|number|nbr)( number)?$|^(sid|din|nysid|prn|nui|dni|curp|cedula)( (no|number))?$"
        + "|^(id|numero|no) (de |del )?(interno|documento|persona)$")]
    private static partial Regex Number();

    [GeneratedRegex(
        "^((first|last|middle|full|given|family|inmate|offender|person|prisoner|detainee|defendant|f|l|primer|segundo)"
        + " ?)*(name|surname|forenames?|nombres?|apellidos?)( (completo|first|last|del? interno|y apellidos?))?$")]
    private static partial Regex Name();
}
