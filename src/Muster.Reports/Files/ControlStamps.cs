using System.Security.Cryptography;

namespace Muster.Reports;

/// <summary>
/// Remembers which files in a folder <c>backtest</c>, <c>track</c> and <c>why</c> wrote under which disclosure rules.
/// A file is known by its digest, so one that has been replaced or edited is no longer taken to be controlled.
/// </summary>
internal static class ControlStamps
{
    private const string Name = ".muster-disclosure";

    public static void Add(string folder, IEnumerable<Output> outputs, DisclosureRules rules)
    {
        if (!rules.IsOn)
            return;
        try
        {
            File.AppendAllLines(Path.Combine(folder, Name), outputs.Select(one => Stamp(folder, one.Name, rules)));
        }
        catch (Exception failure) when (failure is IOException or UnauthorizedAccessException)
        {
            throw new InputException(
                new Place(Path.Combine(folder, Name)),
                $"the results are written, but this record of them cannot be: {failure.Message}",
                "Check that you may write there, and run the command again.");
        }
    }

    /// <summary>Whether a file is there that was not written under these rules. With no rules, none is stale.</summary>
    public static bool IsStale(string folder, string name, DisclosureRules rules)
    {
        var path = Path.Combine(folder, Name);
        try
        {
            return rules.IsOn && File.Exists(Path.Combine(folder, name))
                && !(File.Exists(path) && File.ReadAllLines(path) is var stamps
                    && stamps.Any(stamp => stamp.EndsWith($" {name}", StringComparison.Ordinal))
                    && stamps.Contains(Stamp(folder, name, rules)));
        }
        catch (Exception failure) when (failure is IOException or UnauthorizedAccessException)
        {
            // What cannot be read cannot be vouched for.
            return true;
        }
    }

    private static string Stamp(string folder, string name, DisclosureRules rules)
    {
        using var file = File.Open(Path.Combine(folder, name), FileMode.Open, FileAccess.Read, FileShare.ReadWrite);
        return $"{Convert.ToHexStringLower(SHA256.HashData(file))} {rules.Threshold} {rules.Base} {name}";
    }
}
