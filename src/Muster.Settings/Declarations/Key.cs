using System.Collections.Concurrent;
using System.Reflection;
using System.Text.Json;

namespace Muster.Settings;

/// <summary>A declared setting of a section.</summary>
internal sealed record Key(string Name, PropertyInfo Property, SettingAttribute Setting)
{
    public const string Method = "method";

    /// <summary>Settings of which a section may have only one, so that giving one withdraws the others.</summary>
    public static readonly string[][] Rivals =
    [
        ["years", "window"], ["ratio", "calibrate"], ["rate", "chance"], ["routes", "routes-file"],
        ["disposals", "disposals-file"], ["within", "reasons", "returns"],
    ];

    private static readonly ConcurrentDictionary<Type, Key[]> Declared = [];

    private static readonly Lazy<(Type Type, MethodAttribute Method)[]> Methods = new(() =>
    [
        .. from type in typeof(Key).Assembly.GetTypes()
           where type.IsSubclassOf(typeof(Section)) && type.IsDefined(typeof(MethodAttribute), false)
           select (type, type.GetCustomAttribute<MethodAttribute>()!),
    ]);

    public Type Type => Nullable.GetUnderlyingType(Property.PropertyType) ?? Property.PropertyType;

    /// <summary>A section's keys: its own first, then those that it shares.</summary>
    public static Key[] Of(Type section) => Declared.GetOrAdd(section, type =>
    [
        .. from property in type.GetProperties()
           let setting = property.GetCustomAttribute<SettingAttribute>()
           where setting is not null
           select new Key(NameOf(property.Name), property, setting),
    ]);

    /// <summary>The methods among which an abstract section chooses.</summary>
    public static IEnumerable<(Type Type, MethodAttribute Method)> MethodsOf(Type section) =>
        Methods.Value.Where(method => method.Type.IsSubclassOf(section));

    /// <summary><c>MinExits</c> is <c>min-exits</c>.</summary>
    public static string NameOf(string property) => JsonNamingPolicy.KebabCaseLower.ConvertName(property);

    /// <summary>False where a section leaves this key out and gives one that replaces it.</summary>
    public bool IsInUse(Written section) => section[Name] is not null
        || !Rivals.Any(rivals => rivals.Contains(Name) && rivals.Any(rival => section[rival] is not null));

    /// <summary>The type of a list's items; null for any other type.</summary>
    public static Type? ItemOf(Type type) => type.IsArray ? type.GetElementType() : null;

    /// <summary>The type of the values in a mapping with the user's own keys; null for any other type.</summary>
    public static Type? ValueOf(Type type) =>
        ItemOf(type) is { } item && item.IsAssignableTo(typeof(INamed)) ? item.GenericTypeArguments[0] : null;
}
