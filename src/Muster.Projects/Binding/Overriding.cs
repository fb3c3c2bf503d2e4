namespace Muster.Projects;

/// <summary>
/// Lays settings over others before they are read, which is how <c>except</c> and <c>assume</c> work.
/// </summary>
internal static class Overriding
{
    /// <summary>
    /// Each key of <paramref name="over"/> replaces its namesake whole. A change of method keeps only the settings that
    /// the new method also has.
    /// </summary>
    public static Mapping Of(Mapping under, Mapping over, Type declared)
    {
        var method =
            Key.MethodsOf(declared).FirstOrDefault(one => one.Method.Name == (over[Key.Method] as Scalar)?.Text);
        var kept = under.Keeping(key =>
            (method.Type is null || Key.Of(method.Type).Any(known => known.Name == key && Takes(known, under[key])))
            && !Key.Rivals.Any(
                rivals => rivals.Contains(key) && rivals.Any(rival => rival != key && over[rival] is not null)));
        return over.Entries.Aggregate(kept, (merged, entry) => merged.With(entry.Key, entry.Value));
    }

    /// <summary>Replaces the setting at the end of a path of keys. Its <c>except</c> entries stay standing.</summary>
    public static Mapping At(Node? under, Type declared, ReadOnlySpan<string> path, Node value, Place written)
    {
        var mapping = under switch
        {
            Mapping whole => whole,
            Scalar { IsEmpty: false } one when ShorthandOf(declared) is { } key =>
                new([(new(key, one.Place), one)], one.Place),
            null or Scalar { IsEmpty: true } => new Mapping([], written),
            _ =>
                throw new InputException(
                    written, $"`{path[0]}` cannot be set alone here.", "Replace the whole setting."),
        };
        var name = path[0];
        var method = (mapping[Key.Method] as Scalar)?.Text;
        var type = Key.MethodsOf(declared).FirstOrDefault(one => one.Method.Name == method).Type ?? declared;
        var inner = Key.Of(type).FirstOrDefault(key => key.Name == name)?.Type ?? typeof(Section);
        if (path.Length > 1)
        {
            value = At(mapping[name], inner, path[1..], value, written);
        }
        else if (mapping[name] is Mapping old && old["except"] is { } exceptions && value is Mapping fresh
            && fresh["except"] is null)
        {
            value = fresh.With(new Scalar("except", exceptions.Place), exceptions);
        }

        return Of(mapping, new Mapping([(new Scalar(name, written), value)], written), declared);
    }

    /// <summary>The key that a single value stands for in a section; null if there is none.</summary>
    public static string? ShorthandOf(Type section) =>
        section.IsAbstract ? Key.Method : Array.Find(Key.Of(section), key => key.Setting.Shorthand)?.Name;

    /// <summary>A method that has no <c>years: auto</c> does not inherit it, and keeps its own default.</summary>
    private static bool Takes(Key key, Node? value) => key.Type != typeof(int) || value?.Text?.Trim() != "auto";
}
