using System.Reflection;
using System.Text.Json.Nodes;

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
        Variant variant => variant.Written.Json,
        ICustomSetting custom => Of(custom.Shown),
        INamed[] entries => Object(entries.Select(entry => (entry.Name.Text, (object?)entry.Value))),
        Array items => new JsonArray([.. items.Cast<object>().Select(Of)]),
        Written written => written.Json,
        _ => value.ToString(),
    };

    private static JsonObject Of(Section section) => Object(
    [
        (Key.Method, section.GetType().GetCustomAttribute<MethodAttribute>()?.Name),
        .. from key in Key.Of(section.GetType())
           let written = section.Written[key.Name]
           let value = key.Property.GetValue(section)
           let isAmount = key.Type.IsValueType || value is ICustomSetting { Shown: int }
           select (key.Name, isAmount && written is { IsRange: true } ? written : value),
    ]);

    private static JsonObject Object(IEnumerable<(string Name, object? Value)> entries) => new(
        entries.Where(entry => entry.Value is not null)
            .Select(entry => KeyValuePair.Create(entry.Name, Of(entry.Value))));
}
