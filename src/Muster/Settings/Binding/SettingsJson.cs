using System.Reflection;
using System.Text.Json.Nodes;
using Muster.Yaml;

namespace Muster.Settings;

/// <summary>Writes settings out again with their defaults filled in, so that a run can be reproduced.</summary>
internal static class SettingsJson
{
    public static JsonNode? Of(object? value) => value switch
    {
        null => null,
        bool answer => answer,
        int whole => whole,
        double number => number,
        DateOnly date => Day.Text(date),
        Enum choice => Key.NameOf(choice.ToString()),
        Section section => Of(section),
        Variant variant => Of(variant.Written),
        ICustomSetting custom => Of(custom.Shown),
        INamed[] entries => Object(entries.Select(entry => (entry.Name.Text, (object?)entry.Value))),
        Array items => new JsonArray([.. items.Cast<object>().Select(Of)]),
        Scalar scalar => scalar.Text,
        Sequence list => Of(list.Items.ToArray()),
        Mapping mapping => Object(mapping.Entries.Select(entry => (entry.Key.Text, (object?)entry.Value))),
        _ => value.ToString(),
    };

    private static JsonObject Of(Section section) => Object(
    [
        (Key.Method, section.GetType().GetCustomAttribute<MethodAttribute>()?.Name),
        .. from key in Key.Of(section.GetType())
           let range = section.Node[key.Name] is Scalar scalar && key.Type.IsValueType
               && scalar.Text.Contains(" to ", StringComparison.Ordinal)
           select (key.Name, range ? section.Node[key.Name] : key.Property.GetValue(section)),
    ]);

    private static JsonObject Object(IEnumerable<(string Name, object? Value)> entries) => new(
        entries.Where(entry => entry.Value is not null)
            .Select(entry => KeyValuePair.Create(entry.Name, Of(entry.Value))));
}
