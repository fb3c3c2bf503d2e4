using System.Reflection;
using System.Text.Json.Nodes;

namespace Muster.Projects;

/// <summary>The manual's page of every setting, in Markdown.</summary>
internal static class SettingsPage
{
    private const string Opening = """
        # Settings

        Every key of the project file. `muster schema --format markdown` prints this page, and `muster schema` the JSON
        Schema, both from the declarations that Muster itself reads by.

        - A single item stands for a list of one.
        - A number, share or duration may be a range, such as `30% to 70%`. Its midpoint is the central value.
        - An unknown key is an error.

        An editor with a YAML language server completes a project whose first line names a copy of the schema.
        `muster init` writes both the line and the copy:

        ```yaml
        # yaml-language-server: $schema=muster.schema.json
        ```
        """;

    public static string Text() =>
        string.Join('\n', [Opening.ReplaceLineEndings("\n"), .. Declarations.Sections().SelectMany(Lines), ""]);

    private static IEnumerable<string> Lines(Type section)
    {
        var method = section.GetCustomAttribute<MethodAttribute>();
        var shared = method is null ? [] : Key.Of(Declarations.FamilyOf(section));
        var keys = Key.Of(section).ExceptBy(shared.Select(key => key.Name), key => key.Name).ToList();
        var methods =
            Declarations.Methods(section).Select(one => $"[`{one.Method.Name}`](#{Declarations.NameOf(one.Type)})");
        var about = method is not null ? method.Description
            : section.IsAbstract
                ? $"`method` is one of {string.Join(", ", methods)}. One that needs no setting may stand alone."
                    + (keys.Count > 0 ? " Every method has these keys:" : "")
            : keys.Find(key => key.Setting.Shorthand) is { } brief ? $"A single value stands for `{brief.Name}`."
            : null;

        string[] table =
            ["", "| Key | Value | Default | Meaning |", "|---|---|---|---|", .. keys.Select(key => Row(key, section))];
        return
        [
            "",
            method is null ? $"## {Title(section)}" : $"### {Title(Declarations.FamilyOf(section))}: {method.Name}",
            .. about is null ? [] : (string[])["", about],
            .. keys.Count == 0 ? [] : table,
        ];
    }

    private static string Row(Key key, Type section)
    {
        var usual = Declarations.DefaultOf(key, section);
        string[] cells =
        [
            $"`{key.Name}`",
            Form(key.Type, key.Setting),
            key.Setting.Required ? "required" : usual is null ? "" : $"`{Written(usual)}`",
            key.Setting.Description,
        ];
        return $"| {string.Join(" | ", cells.Select(cell => cell.Replace("|", @"\|", StringComparison.Ordinal)))} |";
    }

    private static string Form(Type type, SettingAttribute limits) =>
        type == typeof(Variant) ? "`where`, with any keys of this section"
        : type.IsSubclassOf(typeof(Section)) ? Link(type)
        : Key.ValueOf(type) is { } named ? $"names, each with {Form(named, limits)}"
        : Key.ItemOf(type) is { } item ? $"list: {Form(item, limits)}"
        : Declarations.FormOf(type, limits)
            + string.Concat(Declarations.SectionsIn(type).Select(section => $" (see {Link(section)})"));

    private static string Written(JsonNode value) => value switch
    {
        JsonArray items => $"[{string.Join(", ", items.Select(item => Written(item!)))}]",
        JsonValue single when single.TryGetValue<bool>(out var answer) => YesNo.Text(answer),
        _ => value.ToString(),
    };

    private static string Link(Type section) => $"[{Title(section)}](#{Declarations.NameOf(section)})";

    private static string Title(Type section) =>
        Declarations.NameOf(section).Replace('-', ' ') is [var first, .. var rest]
            ? char.ToUpperInvariant(first) + rest
            : "";
}
