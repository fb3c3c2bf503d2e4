using System.Globalization;
using System.Text.Json.Nodes;

namespace Muster.Reports;

/// <summary>The pieces of the JSON that forecast, backtest and fan write.</summary>
internal static class CountsJson
{
    /// <summary>Ten significant digits, since a rate may be 0.00004. What is not finite is null.</summary>
    public static JsonNode? Precise(double? value) => value is { } number && double.IsFinite(number)
        ? double.Parse(number.ToString("G10", CultureInfo.InvariantCulture), CultureInfo.InvariantCulture) + 0.0
        : null;

    /// <summary>Four decimals, as in CSV.</summary>
    public static JsonNode? Rounded(double? value) =>
        value is { } number && double.IsFinite(number) ? Numeral.Round(number) : null;

    public static JsonNode Date(Month month) => Day.Text(month.LastDay);

    public static JsonArray List<T>(IEnumerable<T> items, Func<T, JsonNode?> node) => new([.. items.Select(node)]);

    public static JsonArray Texts(IEnumerable<string> texts) => List(texts, text => text);

    public static JsonArray Notes(IEnumerable<string> notes) => Texts(notes.Select(Remedies.AsFlags));

    public static JsonArray Warnings(IEnumerable<Problem> warnings) =>
        Notes(warnings.Select(warning => $"{warning}".Replace("\n ", "", StringComparison.Ordinal)));

    public static JsonObject Key(IEnumerable<string> by, IEnumerable<string> key) =>
        new(by.Zip(key, (name, value) => KeyValuePair.Create(name, (JsonNode?)value)));

    public static Output Document(string name, Func<JsonNode> content) =>
        new($"{name}.json", stream => RunRecord.WriteJson(stream, content()));
}
