namespace Muster.Projects;

/// <summary>The reasons for release that mean a death.</summary>
internal static class DeathWords
{
    private const string Pattern =
        @"\b(deaths?|died|dead|deceased?|suicid(e|io)|execut(ed|ion)|defuncion|fallec\w+|muert[eoa]|deceso)\b";

    /// <summary>Those in the files; none if the project would know them all without being told.</summary>
    public static List<string> In(IEnumerable<DraftFile> files)
    {
        List<string> found =
        [
            .. files.Where(file => file.HoldsRecords)
                .Select(file => file["release_reason"] ?? file["movement"])
                .SelectMany(reasons => reasons?.Field.Values.ReadDistinct(cell => cell.ToString()) ?? [])
                .Where(reason => Meaning.Says(Profile.WordsOf(reason), Pattern))
                .Distinct(StringComparer.OrdinalIgnoreCase),
        ];
        return found.Except(new ProjectSettings().DeathReasons, StringComparer.OrdinalIgnoreCase).Any() ? found : [];
    }
}
