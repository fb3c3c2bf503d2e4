using System.Text.RegularExpressions;

namespace Muster.Tables;

/// <summary>Tells from a column's name whether what it lists can open and close.</summary>
internal static partial class PlaceColumns
{
    /// <summary>Prisons, jails, or their wings; but not "prison type".</summary>
    public static bool ListsPrisons(string column) => Prisons().IsMatch(column);

    /// <summary>States, counties and regions.</summary>
    public static bool ListsAreas(string column) => Areas().IsMatch(column);

    /// <summary>Areas, sexes and legal statuses, which are still there when a table stops giving them.</summary>
    public static bool IsLasting(string column, string label) =>
        !ListsPrisons(column) && (ListsAreas(column) || Traits().IsMatch(column) || Measures.IsPart(label));

    [GeneratedRegex("^((name|code)_of_|nombre_(del?_)?)?((correctional|penal|detention|doc|current|parent)_)?"
        + "(prisons?|jails?|gaol|facility|facilities|institutions?|establishments?|sites?|cent(re|er)|location|wing"
        + "|(housing_)?unit|penitentiary|establecimiento|c[aá]rcel|centro|penal|prisi[oó]n|unidad)"
        + "(_(name|code|id|no|number|penitenciari[oa]))?$|^(name|nombre)$")]
    private static partial Regex Prisons();

    [GeneratedRegex("(^|_)(state|country|geo|geography|region|regi[oó]n|regional|county|area|province|district"
        + "|territory|jurisdiction|estado|pa[ií]s|provincia|departamento)(_(name|code))?$")]
    private static partial Regex Areas();

    [GeneratedRegex("(^|_)(sex|sexo|gender|g[eé]nero|status|legal|custody|situaci[oó]n|age|edad|race|ethnicity"
        + "|indigenous|measure|measurement|indicator|variable)(_|$)")]
    private static partial Regex Traits();
}
