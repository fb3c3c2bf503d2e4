using System.Text.RegularExpressions;

namespace Muster.Cli.Tests;

/// <summary>The top-level types of every floor: where each is declared, and which others it uses.</summary>
internal static partial class SourceTypes
{
    private static readonly Lazy<ILookup<SourceType, SourceType>> Uses = new(ReadUses);

    /// <summary>The projects in <c>src/</c>.</summary>
    public static IReadOnlyList<string> Floors { get; } =
        [.. Directory.GetDirectories(Repository.Path("src")).Select(Path.GetFileName).Order()];

    public static IReadOnlyList<SourceType> All { get; } = [.. Floors.SelectMany(DeclaredIn).Distinct()];

    /// <summary>The other types in <see cref="All"/> that a type uses, on any floor.</summary>
    public static IEnumerable<SourceType> UsedBy(SourceType type) => Uses.Value[type];

    public static string AssemblyOf(string floor) => Path.Combine(AppContext.BaseDirectory, $"{floor}.dll");

    /// <summary>A partial type with parts in two folders is in both.</summary>
    private static ILookup<SourceType, SourceType> ReadUses()
    {
        var declared = All.ToLookup(type => new CompiledType(type.Floor, type.FullName));
        var uses =
            from use in CompiledType.UsesIn([.. Floors.Select(AssemblyOf)])
            from user in declared[use.User]
            from used in declared[use.Used]
            select (user, used);
        return uses.ToLookup(use => use.user, use => use.used);
    }

    private static IEnumerable<SourceType> DeclaredIn(string floor)
    {
        var project = Repository.Path($"src/{floor}");
        return
            from file in Directory.GetFiles(project, "*", SearchOption.AllDirectories).Order()
            let folder = Path.GetDirectoryName(Path.GetRelativePath(project, file)).Replace('\\', '/')
            from name in FullNamesIn(file)
            select new SourceType(floor, folder, name);
    }

    private static IEnumerable<string> FullNamesIn(string file)
    {
        if (Path.GetExtension(file) is not (".cs" or ".razor") || Path.GetFileName(file) == "_Imports.razor")
            return [];

        var text = File.ReadAllText(file);
        var names = Path.GetExtension(file) == ".razor"
            ? [Path.GetFileNameWithoutExtension(file)]
            : Declaration().Matches(text).Select(match => match.Groups["name"].Value);
        var space = Namespace().Match(text);
        return space.Success ? names.Select(name => $"{space.Groups["name"].Value}.{name}") : names;
    }

    [GeneratedRegex(@"^@?namespace (?<name>[\w.]+)", RegexOptions.Multiline)]
    private static partial Regex Namespace();

    /// <summary>Namespaces are file-scoped, so only a top-level type's modifiers start in the first column.</summary>
    [GeneratedRegex(
        @"^(public|internal) ([a-z]+ )*((class|struct|record|interface|enum) (?<name>\w+)"
            + @"|delegate [^;]+? (?<name>\w+)(<[\w, ]+>)?\()",
        RegexOptions.Multiline)]
    private static partial Regex Declaration();
}
