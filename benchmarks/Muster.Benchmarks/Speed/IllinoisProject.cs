using System.Text.RegularExpressions;

namespace Muster.Benchmarks;

/// <summary>The Illinois example's project file, with less in it.</summary>
internal static partial class IllinoisProject
{
    public static string Unhoused(string yaml) => Housing().Replace(yaml, "");

    /// <summary>With no caseloads either, so that the violators' own admissions are replayed.</summary>
    public static string PrisonAlone(string yaml) =>
        Caseloads().Replace(Unhoused(yaml), "").Replace("arrivals: none", "arrivals: replay");

    /// <summary>Writes the example with its prison alone, and returns the text of its project file.</summary>
    public static string WritePrisonAlone(Scratch scratch)
    {
        Measurement.OfTool(1, "example", "illinois", scratch.Folder);
        var yaml = PrisonAlone(File.ReadAllText(scratch[ProjectSettings.FileName]));
        scratch.Write(ProjectSettings.FileName, yaml);
        return yaml;
    }

    [GeneratedRegex(@"^housing:.*\n(?: .*\n)*", RegexOptions.Multiline)]
    private static partial Regex Housing();

    [GeneratedRegex(@"^caseloads:.*\n(?: .*\n)*|^ +to: probation\n", RegexOptions.Multiline)]
    private static partial Regex Caseloads();
}
