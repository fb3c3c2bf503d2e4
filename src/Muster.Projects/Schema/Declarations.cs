using System.Reflection;
using System.Text.Json.Nodes;

namespace Muster.Projects;

/// <summary>What the JSON Schema and the reference page both draw from the settings' declarations.</summary>
internal static class Declarations
{
    /// <summary>
    /// Every section that a project can hold, each followed by its methods and the sections within it.
    /// </summary>
    public static List<Type> Sections()
    {
        var found = new List<Type>();
        Visit(typeof(ProjectSettings));
        return found;

        void Visit(Type section)
        {
            if (found.Contains(section))
                return;
            Type[] family = [section, .. Methods(section).Select(method => method.Type)];
            found.AddRange(family);
            foreach (var inner in family.SelectMany(Key.Of).SelectMany(key => SectionsIn(key.Type)))
                Visit(inner);
        }
    }

    /// <summary>In the order of their names, which does not depend on the compiler.</summary>
    public static List<(Type Type, MethodAttribute Method)> Methods(Type section) =>
        section.IsAbstract ? [.. Key.MethodsOf(section).OrderBy(one => one.Method.Name, StringComparer.Ordinal)] : [];

    /// <summary>The abstract section that a method belongs to, or else the section itself.</summary>
    public static Type FamilyOf(Type section) =>
        section.IsDefined(typeof(MethodAttribute)) || section.IsAbstract
            ? section.BaseType == typeof(Section) ? section : FamilyOf(section.BaseType!)
            : section;

    /// <summary><c>file</c> for <see cref="FileSettings"/>, and <c>stay-fixed</c> for that method.</summary>
    public static string NameOf(Type section) => section.GetCustomAttribute<MethodAttribute>() is { } method
        ? $"{NameOf(FamilyOf(section))}-{method.Name}"
        : Key.NameOf(section.Name.Replace("Settings", "", StringComparison.Ordinal));

    /// <summary>The sections that a value of a type may be or hold.</summary>
    public static IEnumerable<Type> SectionsIn(Type type) =>
        type.IsSubclassOf(typeof(Section)) ? [type]
        : (Key.ValueOf(type) ?? Key.ItemOf(type)) is { } inner ? SectionsIn(inner)
        : Alternatives(type).SelectMany(SectionsIn);

    /// <summary>The sections and lists of them that a setting with a form of its own may be written as.</summary>
    public static IEnumerable<Type> Alternatives(Type type) => type.IsAssignableTo(typeof(ICustomSetting))
        ? type.GetProperties().Select(property => property.PropertyType)
            .Where(held => (Key.ItemOf(held) ?? held).IsSubclassOf(typeof(Section))).Distinct()
        : [];

    /// <summary>What a single value looks like, with its range: "a whole number, 1 to 100".</summary>
    public static string FormOf(Type type, SettingAttribute limits)
    {
        var form = type.IsAssignableTo(typeof(ICustomSetting)) ? (string)type.GetField("Form")!.GetValue(null)!
            : type == typeof(Written) ? "any setting"
            : ValueReader.FormOf(type);
        return (double.IsFinite(limits.Min), double.IsFinite(limits.Max)) switch
        {
            (true, true) => $"{form}; {ValueReader.Show(limits.Min, type)} to {ValueReader.Show(limits.Max, type)}",
            (true, false) => $"{form}; at least {ValueReader.Show(limits.Min, type)}",
            (false, true) => $"{form}; at most {ValueReader.Show(limits.Max, type)}",
            _ => form,
        };
    }

    /// <summary>What a key is if it is left out; null if it is then nothing.</summary>
    public static JsonNode? DefaultOf(Key key, Type section)
    {
        var example = Activator.CreateInstance(section.IsAbstract ? Methods(section)[0].Type : section);
        var value = key.Property.GetValue(example);
        return key.Setting.Required || value is Section or Array { Length: 0 } ? null : SettingsJson.Of(value);
    }
}
