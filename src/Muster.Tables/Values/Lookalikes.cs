using System.Buffers;
using System.Text;

namespace Muster.Tables;

/// <summary>
/// Spells one way what looks the same: a space and a no-break space, or é and the e with a separate accent that Macs
/// write. The framework's normalisation needs culture data, which the tool does without.
/// </summary>
internal static class Lookalikes
{
    private static readonly SearchValues<char> Odd =
        SearchValues.Create("\u00a0\u202f\u0300\u0301\u0302\u0303\u0308\u0327");

    /// <summary>Each accent, with the letters that take it and what they become.</summary>
    private static readonly (char Accent, string Bare, string Marked)[] Accents =
    [
        ('\u0300', "aeiouAEIOU", "àèìòùÀÈÌÒÙ"),
        ('\u0301', "aeiouAEIOU", "áéíóúÁÉÍÓÚ"),
        ('\u0302', "aeiouAEIOU", "âêîôûÂÊÎÔÛ"),
        ('\u0303', "anoANO", "ãñõÃÑÕ"),
        ('\u0308', "aeiouAEIOU", "äëïöüÄËÏÖÜ"),
        ('\u0327', "cC", "çÇ"),
    ];

    public static bool AreIn(ReadOnlySpan<char> text) => text.ContainsAny(Odd);

    public static ReadOnlySpan<char> Unify(ReadOnlySpan<char> text)
    {
        if (!AreIn(text))
            return text;
        var plain = new StringBuilder(text.ToString()).Replace('\u00a0', ' ').Replace('\u202f', ' ');
        foreach (var (accent, bare, marked) in Accents)
        {
            for (var letter = 0; letter < bare.Length; letter++)
                plain.Replace($"{bare[letter]}{accent}", $"{marked[letter]}");
        }

        return plain.ToString();
    }
}
