namespace Muster.Projects;

/// <summary>
/// Reads nodes into settings. It goes on after an error, so that all of a file's are reported together.
/// </summary>
internal sealed class Binder(Findings findings)
{
    private static readonly SettingAttribute Unbounded = new("");

    /// <summary>Each is read once, so a scenario shares with the baseline all that it does not assume.</summary>
    private readonly Dictionary<(Node, Type), Section> sections = [];

    public Findings Findings => findings;

    /// <summary>Every column that the settings name.</summary>
    public HashSet<string> Columns { get; } = [];

    /// <summary>Where settings are written as a range.</summary>
    public HashSet<Place> Ranges { get; } = [];

    /// <summary>A range to read at its first end (0) or its second (1). Any other is read at its midpoint.</summary>
    public (Place Range, int End)? Moved { get; init; }

    /// <summary>Turns a path, which starts at the file that it is written in, into one from the project's.</summary>
    public Func<Word, Word> FromProject { get; init; } = path => path;

    /// <summary>Gives the text of a change's table; null if there is no such file.</summary>
    public Func<FileSettings, Table?> OpenTable { get; init; } = _ => null;

    /// <summary>Reads a value that is given outside the project file, as on the command line.</summary>
    public static T Parse<T>(string text, string key, SettingAttribute? limits = null)
    {
        var binder = new Binder(new Findings());
        var value = binder.Read<T>(new Scalar(text, default), key, limits);
        binder.Findings.StopOnErrors();
        return value!;
    }

    /// <summary>Null if the node has a mistake, which is then among the findings.</summary>
    public T? Read<T>(Node node, string key, SettingAttribute? limits = null) =>
        Read(node, typeof(T), key, limits ?? Unbounded) is T value ? value : default;

    private object? Read(Node node, Type type, string key, SettingAttribute limits) => findings.Try(() =>
        type == typeof(Written) ? node
        : type.IsAssignableTo(typeof(ICustomSetting)) ? new CustomForms(this, node, key).Read(type, limits)
        : type.IsSubclassOf(typeof(Section)) ? ReadSection(node, type, key)
        : Key.ValueOf(type) is { } value ? ReadNamed(node, Key.ItemOf(type)!, value, key, limits)
        : Key.ItemOf(type) is { } item ? ReadList(node, item, key, limits)
        : node is Scalar scalar ? new ValueReader(this, key, limits).Read(scalar, type)
        : throw new InputException(node.Place, $"`{key}` needs a single value here: {ValueReader.FormOf(type)}."));

    /// <summary>A single item stands for a list of one.</summary>
    private Array? ReadList(Node node, Type item, string key, SettingAttribute limits) =>
        ToArray(item, [.. ((node as Sequence)?.Items ?? [node]).Select(one => Read(one, item, key, limits))]);

    private Array? ReadNamed(Node node, Type named, Type type, string key, SettingAttribute limits) =>
        node is not Mapping mapping
            ? throw new InputException(node.Place, $"`{key}` needs names with values, as in `name: value`.")
            : ToArray(
                named, [.. mapping.Entries.Select(entry => Read(entry.Value, type, entry.Key.Text, limits) is { } value
                ? Activator.CreateInstance(named, new Word(entry.Key.Text, entry.Key.Place), value)
                : null)]);

    private static bool IsPath(Key key) => key.Type == typeof(Word)
        && key.Property.Name is nameof(FileSettings.File) or nameof(ProjectSettings.PreviousEdition);

    private static Array? ToArray(Type item, object?[] values)
    {
        if (values.Contains(null))
            return null;
        var array = Array.CreateInstance(item, values.Length);
        Array.Copy(values, array, values.Length);
        return array;
    }

    private Section? ReadSection(Node node, Type declared, string key)
    {
        if (sections.TryGetValue((node, declared), out var shared))
            return shared;
        var mapping = node as Mapping ?? Expand(node, declared, key);
        var type = declared.IsAbstract ? MethodOf(mapping, declared, key) : declared;
        var section = ((Section)Activator.CreateInstance(type)!) with { Written = mapping };

        var (keys, errors) = (Key.Of(type), findings.ErrorCount);
        var misspelt = new HashSet<string?>();
        foreach (var (name, value) in mapping.Entries.Where(
            entry => entry.Key.Text != Key.Method || !declared.IsAbstract))
        {
            if (Array.Find(keys, known => known.Name == name.Text) is not { } known)
                misspelt.Add(Unknown(name, keys, declared, key));
            else if (!value.IsEmpty && ReadKey(value, known, mapping, declared) is { } read)
                known.Property.SetValue(section, IsPath(known) ? FromProject((Word)read) : read);
            else if (value.IsEmpty && !known.Type.IsArray && !known.Setting.Required)
                findings.Error(name.Place, $"`{name.Text}` has no value.", "Give it one, or remove it.");
        }

        foreach (var needed in keys.Where(known => known.Setting.Required && !misspelt.Contains(known.Name)))
        {
            if (mapping[needed.Name] is not ({ IsEmpty: false } and not Sequence { Items: [] }))
                findings.Error(mapping.Place, $"`{needed.Name}` is missing.", $"Add it. {needed.Setting.Description}");
        }

        if (findings.ErrorCount == errors)
            section.Check(findings);
        if (findings.ErrorCount == errors && section is ChangeSettings { Table: not null } change)
            section = change with { Grid = new GridReader(this, change).Read() };
        return findings.ErrorCount == errors ? sections[(node, declared)] = section : null;
    }

    private object? ReadKey(Node value, Key key, Mapping parent, Type declared) => key.Type == typeof(Variant[])
        ? ToArray(
            typeof(Variant),
            [.. ((value as Sequence)?.Items ?? [value]).Select(one => ReadVariant(one, parent, declared))])
        : Read(value, key.Type, key.Name, key.Setting);

    private Variant? ReadVariant(Node node, Mapping parent, Type declared)
    {
        if (node is not Mapping written || written["where"] is not { } where || written["except"] is not null)
        {
            findings.Error(node.Place, "an exception needs `where` and the settings that differ, and no `except`.");
            return null;
        }

        var merged =
            Overriding.Of(parent.Keeping(key => key != "except"), written.Keeping(key => key != "where"), declared);
        var condition = Read<Expression>(where, "where");
        var settings = (Section?)Read(new Mapping(merged.Entries, node.Place), declared, "except", Unbounded);
        return condition is null || settings is null ? null : new Variant(condition, settings, written);
    }

    /// <summary>
    /// <c>stays: stays.csv</c> is short for <c>{ file: stays.csv }</c>, and <c>none</c> for its method.
    /// </summary>
    private static Mapping Expand(Node node, Type type, string key) =>
        node is Scalar { IsEmpty: false } && Overriding.ShorthandOf(type) is { } name
            ? new Mapping([(new Scalar(name, node.Place), node)], node.Place)
            : throw new InputException(
                node.Place,
                $"{(key.Length == 0 ? "a project" : $"`{key}`")} needs keys with values here, as in `key: value`.",
                type.IsAbstract
                    ? "Start with `method`."
                    : $"Its keys are {string.Join(", ", Key.Of(type).Select(k => k.Name))}.");

    private static Type MethodOf(Mapping mapping, Type declared, string key)
    {
        var methods = Key.MethodsOf(declared).ToDictionary(method => method.Method.Name, method => method.Type);
        if (mapping[Key.Method] is not Scalar { IsEmpty: false } name)
            throw new InputException(mapping.Place, $"`{key}` needs a `method`: {string.Join(", ", methods.Keys)}.");
        return methods.GetValueOrDefault(name.Text) ?? throw new InputException(
            name.Place,
            $"there is no method {Phrase.Quote(name.Text)} for `{key}`. {Spelling.Suggest(name.Text, methods.Keys)}");
    }

    /// <summary>Reports a key that the section lacks, and returns the one that was probably meant.</summary>
    private string? Unknown(Scalar name, Key[] keys, Type declared, string within)
    {
        var names = Array.ConvertAll(keys, key => key.Name);
        var owner =
            Key.MethodsOf(declared).FirstOrDefault(other => Key.Of(other.Type).Any(key => key.Name == name.Text));
        var topLevel =
            declared != typeof(ProjectSettings) && Key.Of(typeof(ProjectSettings)).Any(key => key.Name == name.Text);
        findings.Error(
            name.Place,
            $"unknown key {Phrase.Quote(name.Text)}{(within.Length == 0 ? "" : $" in `{within}`")}. "
            + $"{Spelling.Suggest(name.Text, names)}",
            owner.Method is not null ? $"It is a setting of the method `{owner.Method.Name}`."
                : topLevel ? "It belongs at the top level of the file, with no indentation."
                : null);
        return Spelling.Nearest(name.Text, names);
    }
}
