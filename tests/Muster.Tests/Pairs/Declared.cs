namespace Muster.Tests.Pairs;

/// <summary>What the settings declare. Nothing else in these tests looks behind the public API.</summary>
internal static class Declared
{
    /// <summary>The levers and options of a change.</summary>
    public static string[] ChangeKeys => [.. Key.Of(typeof(ChangeSettings)).Select(key => key.Name)];

    public static DeclaredMethod[] Stays => MethodsOf(typeof(StaySettings));

    public static DeclaredMethod[] Arrivals => MethodsOf(typeof(ArrivalsSettings));

    public static DeclaredMethod[] Levels => MethodsOf(typeof(LevelSettings));

    private static DeclaredMethod[] MethodsOf(Type section) =>
    [
        .. Key.MethodsOf(section)
            .Select(one => new DeclaredMethod(
                one.Method.Name, [.. Key.Of(one.Type).Where(key => key.Setting.Required).Select(key => key.Name)]))
            .OrderBy(method => method.Name, StringComparer.Ordinal),
    ];
}

/// <summary>A method's name, and the keys without which it cannot be written.</summary>
internal sealed record DeclaredMethod(string Name, string[] RequiredKeys)
{
    /// <summary>The method with all its defaults. If it needs more, the test fails and says where to add it.</summary>
    public string WithDefaults(string table)
    {
        Assert.True(
            RequiredKeys.Length == 0,
            $"The method `{Name}` needs {string.Join(" and ", RequiredKeys)}. Add it to {table}, with values.");
        return $"{{ method: {Name} }}";
    }
}
