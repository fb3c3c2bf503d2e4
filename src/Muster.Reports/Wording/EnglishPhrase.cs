using System.Runtime.CompilerServices;

namespace Muster.Reports;

/// <summary>
/// A phrase as the code writes it, with its values kept apart from its words: <c>$"{beds} beds in {year}"</c> is looked
/// up as "{0} beds in {1}". If a long phrase has values, each of the strings that it is added up from needs its
/// <c>$</c>.
/// </summary>
[InterpolatedStringHandler]
internal readonly struct EnglishPhrase
{
    private readonly List<string> texts;
    private readonly List<(object? Value, string? Format)> values;

    public EnglishPhrase(int literalLength, int formattedCount)
    {
        _ = literalLength;
        (texts, values) = (new(formattedCount + 1) { "" }, new(formattedCount));
    }

    /// <summary>The words before each value, and those after the last.</summary>
    public IReadOnlyList<string> Texts => texts;

    public IReadOnlyList<(object? Value, string? Format)> Values => values;

    /// <summary>As a catalogue has it.</summary>
    public string Source => string.Concat(texts.Select((text, at) => at == 0 ? text : $"{{{at - 1}}}{text}"));

    public static implicit operator EnglishPhrase(string text)
    {
        var phrase = new EnglishPhrase(text.Length, 0);
        phrase.AppendLiteral(text);
        return phrase;
    }

    public void AppendLiteral(string text) => texts[^1] += text;

    public void AppendFormatted(object? value, string? format = null)
    {
        values.Add((value, format));
        texts.Add("");
    }
}
