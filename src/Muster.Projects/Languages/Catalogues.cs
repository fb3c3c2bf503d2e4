using System.Collections.Concurrent;

namespace Muster.Projects;

/// <summary>
/// Finds each language's catalogue: in the folder that <c>MUSTER_LANGUAGES</c> names, or else built in. English is
/// written in the code, and needs none.
/// </summary>
internal static class Catalogues
{
    public const string FolderVariable = "MUSTER_LANGUAGES";

    private const string Extension = ".xlf";

    private static readonly ConcurrentDictionary<(string Name, DateTime Saved), Catalogue> Opened = [];
    private static readonly ConcurrentDictionary<Language, Catalogue> Chosen = [];

    /// <summary>The language with this code, in capitals or not; null if it has no catalogue.</summary>
    public static Language? Find(string code) => Is(Language.English.Code, code)
        ? Language.English
        : Codes().Where(known => Is(known, code)).Select(known => new Language(known)).FirstOrDefault();

    /// <summary>The language that a setting names. Its catalogue is read now, to refuse a faulty one early.</summary>
    public static Language Choose(string code, string key, Place place)
    {
        var language = Find(code) ?? throw new InputException(
            place, $"`{key}` cannot be {Phrase.Quote(code)}. {Spelling.Suggest(code, Codes())}");
        _ = Open(language);
        return language;
    }

    /// <summary>The catalogue as it was when the language was last chosen; null for English.</summary>
    public static Catalogue? Of(Language language) => Chosen.GetValueOrDefault(language) ?? Open(language);

    /// <summary>English, then every language whose catalogue can be read.</summary>
    public static IEnumerable<Language> All() =>
        Codes().Select(code => new Findings().Try(() => Choose(code, "", default))).OfType<Language>();

    /// <summary>A translator's file is read again if it has been saved since.</summary>
    private static Catalogue? Open(Language language)
    {
        if (language == Language.English)
            return null;
        var name = language.Code + Extension;
        var own = OwnFiles().Find(path => Path.GetFileName(path) == name);
        return own is null && !BuiltIn().Contains(name) ? null : Chosen[language] = Opened.GetOrAdd(
            (own ?? name, own is null ? default : File.GetLastWriteTimeUtc(own)), _ => Read(name, own));
    }

    private static bool Is(string known, string code) => known.Equals(code, StringComparison.OrdinalIgnoreCase);

    private static IEnumerable<string> Codes() => OwnFiles().Concat(BuiltIn())
        .Select(path => Path.GetFileNameWithoutExtension(path)).Order(StringComparer.Ordinal)
        .Prepend(Language.English.Code).Distinct();

    private static IEnumerable<string> BuiltIn() => typeof(Catalogues).Assembly.GetManifestResourceNames()
        .Where(name => name.EndsWith(Extension, StringComparison.Ordinal));

    private static List<string> OwnFiles() =>
        Environment.GetEnvironmentVariable(FolderVariable) is { } folder && Directory.Exists(folder)
            ? [.. Directory.EnumerateFiles(folder, $"*{Extension}", new EnumerationOptions())]
            : [];

    private static Catalogue Read(string name, string? own)
    {
        try
        {
            using var stream =
                own is null ? typeof(Catalogues).Assembly.GetManifestResourceStream(name)! : File.OpenRead(own);
            return Catalogue.Read(own ?? name, stream);
        }
        catch (Exception fault) when (fault is IOException or UnauthorizedAccessException)
        {
            throw new InputException(new Place(own), $"this catalogue cannot be opened. {fault.Message}");
        }
    }
}
