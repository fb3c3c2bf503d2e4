namespace Muster.Tables;

/// <summary>The ways in which files write yes and no.</summary>
internal static class YesNo
{
    public static bool? Parse(ReadOnlySpan<char> text) => text.ToString().ToLowerInvariant() switch
    {
        "yes" or "y" or "true" or "1" => true,
        "no" or "n" or "false" or "0" => false,
        _ => null,
    };

    public static string Text(bool value) => value ? "yes" : "no";
}
