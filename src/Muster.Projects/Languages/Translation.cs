using System.Text.RegularExpressions;

namespace Muster.Projects;

/// <summary>One unit of a catalogue.</summary>
/// <param name="Source">The English, with placeholders such as <c>{0}</c> and <c>{1:number}</c>.</param>
/// <param name="Sense">What tells it from the same English elsewhere; empty if nothing need.</param>
/// <param name="Target">The translation, with the same placeholders in any order; null if there is none yet.</param>
internal sealed partial record Translation(string Source, string Sense, string? Target)
{
    /// <summary>Its groups are the number and the kind.</summary>
    [GeneratedRegex(@"\{([0-9]{1,2})(?::([a-z]+))?\}")]
    public static partial Regex Placeholder { get; }

    /// <summary>The placeholders that only one of the two texts has.</summary>
    public List<string> Unmatched()
    {
        if (Target is null)
            return [];
        var odd = PlaceholdersIn(Source);
        odd.SymmetricExceptWith(PlaceholdersIn(Target));
        return [.. odd.Order(StringComparer.Ordinal)];
    }

    private static HashSet<string> PlaceholdersIn(string text) =>
        [.. Placeholder.Matches(text).Select(match => match.Value)];
}
