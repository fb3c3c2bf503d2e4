using System.Text.Json.Nodes;

namespace Muster.Settings;

/// <summary>
/// A value as the user wrote it, in whatever format. Settings keep it only to name its place and to quote it.
/// </summary>
internal class Written(Place place)
{
    /// <summary>What stands for a section that the user left out.</summary>
    public static Written Nothing { get; } = new(default);

    public Place Place => place;

    /// <summary>Whether nothing is written, as after a bare key.</summary>
    public virtual bool IsEmpty => false;

    /// <summary>Its text, if it is a single value.</summary>
    public virtual string? Text => null;

    /// <summary>Its keys, if it has any, in the order written.</summary>
    public virtual IEnumerable<Word> Keys => [];

    public virtual JsonNode? Json => null;

    /// <summary>Whether it is a range, such as "30% to 70%".</summary>
    public bool IsRange => Text?.Contains(" to ", StringComparison.Ordinal) == true;

    public virtual Written? this[string key] => null;

    /// <summary>Whether it, or any value within it, is the single value at a place.</summary>
    public virtual bool Holds(Place other) => Text is not null && other == place;
}

/// <summary>A name or a word, with its place for later errors.</summary>
internal sealed record Word(string Text, Place Place)
{
    public override string ToString() => Text;
}
