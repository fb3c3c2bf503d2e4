using System.Globalization;

namespace Muster.Reports;

/// <summary>A sentence of a message, or a part of one, with placeholders for what varies.</summary>
internal sealed class MessagePattern
{
    private readonly string target;
    private readonly List<int> numbers = [];

    public MessagePattern(string source, string target)
    {
        this.target = target;
        var (texts, kinds, at) = (new List<string>(), new List<PlaceholderKind>(), 0);
        foreach (var match in Translation.Placeholder.Matches(source).ToList())
        {
            texts.Add(source[at..match.Index]);
            kinds.Add(Enum.TryParse<PlaceholderKind>(match.Groups[2].Value, true, out var kind) ? kind : default);
            numbers.Add(int.Parse(match.Groups[1].ValueSpan, CultureInfo.InvariantCulture));
            at = match.Index + match.Length;
        }

        (Texts, Kinds) = ([.. texts, source[at..]], [.. kinds]);
    }

    /// <summary>The words before each placeholder, and those after the last.</summary>
    public string[] Texts { get; }

    public PlaceholderKind[] Kinds { get; }

    /// <summary>Whether it ends as a sentence does, or with another message that may.</summary>
    public bool IsSentence =>
        Texts[^1] is [.., '.' or '?']
            || (Texts[^1] is "" && Kinds is [.., PlaceholderKind.Message or PlaceholderKind.Error]);

    /// <summary>Whether it starts with the user's text, so that nothing shows where it would start.</summary>
    public bool HasOpenStart => Texts[0] is "" && Kinds is [not (PlaceholderKind.Number or PlaceholderKind.Date), ..];

    public bool HasOpenEnd => Texts[^1] is "" && Kinds is [.., not (PlaceholderKind.Number or PlaceholderKind.Date)];

    /// <summary>The translation, given the values in the order of the English.</summary>
    public string Fill(string[] values) => Translation.Placeholder.Replace(
        target, match => values[numbers.IndexOf(int.Parse(match.Groups[1].ValueSpan, CultureInfo.InvariantCulture))]);
}

/// <summary>What may stand in a placeholder of a message, as in <c>{0:number}</c>.</summary>
internal enum PlaceholderKind
{
    /// <summary>The user's own text or a key, which stays as it is.</summary>
    Verbatim,

    /// <summary>A number, which takes the language's separators.</summary>
    Number,

    /// <summary>A day or a month, such as 2024-06-30 or 2024-06, which stays as it is.</summary>
    Date,

    /// <summary>An error that a warning quotes. It stays in English unless other patterns translate it.</summary>
    Error,

    /// <summary>Nothing, or words that other patterns translate.</summary>
    Message,

    /// <summary>The user's own texts, perhaps with "and 3 more" after them.</summary>
    List,

    /// <summary>Columns or quoted names, joined by "and" or "or".</summary>
    Names,
}
