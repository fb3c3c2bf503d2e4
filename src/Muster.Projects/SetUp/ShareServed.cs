using System.Text.RegularExpressions;

namespace Muster.Projects;

/// <summary>Writes the expression that turns a truth-in-sentencing column into a share.</summary>
internal static partial class ShareServed
{
    /// <summary>Day for day, the commonest rule where none is stated.</summary>
    public const string Usual = "50%";

    /// <summary>The expression's lines; none if the values give no share.</summary>
    public static List<string> From(string name, TextColumn column)
    {
        string[] values = [.. column.ReadDistinct(cell => cell.ToString()).Skip(1)];
        var numbers = Array.ConvertAll(values, value => Numeral.TryParse(value, out var number) ? number : double.NaN);
        if (values.Length == 0)
            return [];
        if (values.All(value => YesNo.Parse(value) is not null))
            return [$"if {name} = \"yes\" then 85% else {Usual}"];
        if (numbers.All(number => number is >= 0 and <= 1))
            return [$"if {name} is missing then {Usual} else {name}"];
        if (numbers.All(number => number is > 1 and <= 100))
            return [$"if {name} is missing then {Usual} else {name} / 100"];

        // The longer first, since "85%" contains "5%".
        var shares = values.Select(value => Percent().Match(value).Value).Where(share => share.Length > 0).Distinct()
            .OrderByDescending(share => share.Length).ThenByDescending(share => share, StringComparer.Ordinal).Take(20);
        List<string> lines =
        [
            .. shares.Select((share, at) =>
                $"{(at == 0 ? "" : "else ")}if {name} contains \"{share}\" "
                + $"then {share.Replace(" ", "").Replace(',', '.')}"),
        ];
        return lines.Count == 0 ? [] : [.. lines, $"else {Usual}"];
    }

    [GeneratedRegex(@"(?<![\d.,])(100|[0-9]{1,2}([.,][0-9]+)?) ?%")]
    private static partial Regex Percent();
}
