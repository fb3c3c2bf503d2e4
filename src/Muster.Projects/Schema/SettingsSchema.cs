using System.Reflection;
using System.Text.Encodings.Web;
using System.Text.Json;
using System.Text.Json.Nodes;

namespace Muster.Projects;

/// <summary>
/// The JSON Schema of the project file, in draft 7, which is what editors read. It accepts whatever Muster does; rules
/// that involve several settings are left to Muster.
/// </summary>
internal static class SettingsSchema
{
    public const string FileName = "muster.schema.json";

    private const string Amount = @"[+-]?(\d+\.?\d*|\.\d+)([eE][+-]?\d+)?( ?%|/\d+\.?\d*)?";
    private const string Length = @"[+-]?((\d+\.?\d*|\.\d+) *[^\d ,.]+[ ,]*)+|[A-Za-z]{3,5}";

    public static string Text()
    {
        var sections = Declarations.Sections();
        var schema = new JsonObject
        {
            ["$schema"] = "http://json-schema.org/draft-07/schema#",
            ["title"] = "Muster project",
            ["allOf"] = new JsonArray(Reference(Declarations.NameOf(sections[0]))),
            ["definitions"] = Object(
            [
                .. sections.Select(section => (Declarations.NameOf(section), Of(section))),
                .. sections.Where(section => Key.Of(section).Any(key => key.Type == typeof(Variant[])))
                    .Select(Declarations.FamilyOf).Distinct().Select(family => (ExceptName(family), Exception(family))),
            ]),
        };
        return schema.ToJsonString(new JsonSerializerOptions
        {
            WriteIndented = true,
            NewLine = "\n",
            Encoder = JavaScriptEncoder.UnsafeRelaxedJsonEscaping,
        }) + "\n";
    }

    private static JsonObject Of(Type section)
    {
        if (section.IsAbstract)
            return Choice(section);

        var keys = Key.Of(section);
        var method = section.GetCustomAttribute<MethodAttribute>();
        var properties = Object(keys.Select(key => (key.Name, Of(key, section))));
        if (method is not null)
            properties.Insert(0, Key.Method, Constant(method));
        var mapping = Mapping(properties, keys.Where(key => key.Setting.Required).Select(key => key.Name));
        if (section == typeof(ProjectSettings))
            return Extensible(mapping);
        if (section == typeof(ScenarioSettings))
            return AnyOf(mapping, Described(new() { ["type"] = "string" }, "A scenario's file, or a folder of them."));
        return method is null && Array.Find(keys, key => key.Setting.Shorthand) is { } brief
            ? AnyOf(mapping, Value(Key.ItemOf(brief.Type) ?? brief.Type, brief.Setting, section))
            : mapping;
    }

    /// <summary>A project that extends another need not repeat what that one gives.</summary>
    private static JsonObject Extensible(JsonObject project)
    {
        var required = project["required"];
        project.Remove("required");
        project["if"] = new JsonObject { ["required"] = List(Key.NameOf(nameof(ProjectSettings.Extends))) };
        project["else"] = new JsonObject { ["required"] = required };
        return project;
    }

    /// <summary>A method's name by itself, or a mapping whose <c>method</c> decides its other keys.</summary>
    private static JsonObject Choice(Type family)
    {
        var methods = Declarations.Methods(family);
        return new JsonObject
        {
            ["if"] = new JsonObject { ["type"] = "object" },
            ["then"] = new JsonObject
            {
                ["required"] = List(Key.Method),
                ["properties"] = new JsonObject { [Key.Method] = Names(family) },
                ["allOf"] = new JsonArray([.. methods.Select(one => new JsonObject
                {
                    ["if"] = new JsonObject
                    {
                        ["required"] = List(Key.Method),
                        ["properties"] =
                            new JsonObject { [Key.Method] = new JsonObject { ["const"] = one.Method.Name } },
                    },
                    ["then"] = Reference(Declarations.NameOf(one.Type)),
                })]),
            },
            ["else"] = Names(family),
        };
    }

    /// <summary>An exception needs only <c>where</c>, and may name another method with that method's keys.</summary>
    private static JsonObject Exception(Type family)
    {
        var owners = Declarations.Methods(family).Select(method => method.Type).DefaultIfEmpty(family);
        var properties = Object(
            from owner in owners
            from key in Key.Of(owner)
            where key.Type != typeof(Variant[])
            group Of(key, owner) by key.Name into same
            select (same.Key, AnyOf([.. same.DistinctBy(schema => schema.ToJsonString())])));
        properties["where"] = Described(Scalar(), "The records that this exception is for.");
        if (family.IsAbstract)
            properties[Key.Method] = Names(family);
        return Mapping(properties, ["where"]);
    }

    private static JsonObject Of(Key key, Type section)
    {
        var single = Key.ItemOf(key.Type) is null && !key.Type.IsSubclassOf(typeof(Section));
        var form = single && !key.Type.IsEnum && Declarations.FormOf(key.Type, key.Setting) is not "text" and var words
            ? $" ({words})"
            : "";

        // In draft 7, whatever stands beside a reference is ignored.
        var value = Value(key.Type, key.Setting, section);
        var schema = Described(
            value.ContainsKey("$ref") ? new() { ["allOf"] = new JsonArray(value) } : value,
            key.Setting.Description + form);
        if (Declarations.DefaultOf(key, section) is { } usual)
            schema["default"] = usual;
        return schema;
    }

    private static JsonObject Value(Type type, SettingAttribute limits, Type section) =>
        type == typeof(Variant) ? Reference(ExceptName(Declarations.FamilyOf(section)))
        : type.IsSubclassOf(typeof(Section)) ? Reference(Declarations.NameOf(type))
        : Key.ValueOf(type) is { } named
            ? new() { ["type"] = List("object", "null"), ["additionalProperties"] = Value(named, limits, section) }
        : Key.ItemOf(type) is { } item ? OneOrSeveral(() => Value(item, limits, section))
        : type == typeof(YearsSetting)
            ? AnyOf(Number("integer", limits), Pattern(Ranged(@"[+-]?\d+")), new() { ["const"] = "auto" })
        : type == typeof(Written) || type.IsAssignableTo(typeof(ICustomSetting)) ? Custom(type, limits, section)
        : type.IsEnum ? Words([.. Enum.GetNames(type).Select(Key.NameOf)])
        : type == typeof(bool) ? AnyOf(
            new() { ["enum"] = new JsonArray(true, false, 1, 0) }, Words(["yes", "no", "y", "n"]))
        : type == typeof(DateOnly) ? Pattern(@"\d{4}-\d\d-\d\d")
        : type == typeof(Language) ? Pattern("[a-zA-Z]{2,3}(-[a-zA-Z0-9]+)*")
        : type == typeof(Duration) ? Pattern(Ranged(Length))
        : type == typeof(int) ? AnyOf(Number("integer", limits), Pattern(Ranged(@"[+-]?\d+")))
        : type == typeof(double) || type == typeof(Share) ? AnyOf(Number("number", limits), Pattern(Ranged(Amount)))
        : Scalar();

    /// <summary>Such a setting reads itself, so all that is known is the sections that it may hold.</summary>
    private static JsonObject Custom(Type type, SettingAttribute limits, Type section) =>
        Declarations.Alternatives(type).Select(held => Value(held, limits, section)).ToList() is [_, ..] forms
            ? AnyOf([Scalar(), .. forms])
            : [];

    private static JsonObject OneOrSeveral(Func<JsonObject> item) => new()
    {
        ["if"] = new JsonObject { ["type"] = List("array", "null") },
        ["then"] = new JsonObject { ["items"] = item() },
        ["else"] = item(),
    };

    private static JsonObject Mapping(JsonObject properties, IEnumerable<string> required) => new()
    {
        ["type"] = "object",
        ["properties"] = properties,
        ["required"] = List(required),
        ["additionalProperties"] = false,
    };

    private static JsonObject Number(string kind, SettingAttribute limits)
    {
        var schema = new JsonObject { ["type"] = kind };
        if (double.IsFinite(limits.Min))
            schema["minimum"] = limits.Min;
        if (double.IsFinite(limits.Max))
            schema["maximum"] = limits.Max;
        return schema;
    }

    /// <summary>The words are offered in lower case, and accepted in any.</summary>
    private static JsonObject Words(string[] words) => AnyOf(
        new() { ["enum"] = List(words) },
        Pattern(string.Concat(
            string.Join('|', words).Select(c => char.IsLetter(c) ? $"[{c}{char.ToUpperInvariant(c)}]" : $"{c}"))));

    private static JsonObject Names(Type family) =>
        AnyOf([.. Declarations.Methods(family).Select(one => Constant(one.Method))]);

    private static JsonObject Constant(MethodAttribute method) =>
        Described(new() { ["const"] = method.Name }, method.Description);

    private static JsonObject Described(JsonObject schema, string description)
    {
        schema.Insert(0, "description", description);
        return schema;
    }

    private static string ExceptName(Type family) => $"{Declarations.NameOf(family)}-except";

    private static string Ranged(string value) => $"({value})( to ({value}))?";

    private static JsonObject Pattern(string whole) => new() { ["type"] = "string", ["pattern"] = $"^({whole})$" };

    private static JsonObject Scalar() => new() { ["type"] = List("string", "number", "boolean") };

    private static JsonObject Reference(string name) => new() { ["$ref"] = $"#/definitions/{name}" };

    private static JsonObject AnyOf(params JsonObject[] forms) =>
        forms is [var only] ? only : new() { ["anyOf"] = new JsonArray(forms) };

    private static JsonArray List(params IEnumerable<string> words) => new([.. words.Select(word => (JsonNode)word)]);

    private static JsonObject Object(IEnumerable<(string Name, JsonObject Schema)> entries) =>
        new(entries.Select(entry => KeyValuePair.Create(entry.Name, (JsonNode?)entry.Schema)));
}
