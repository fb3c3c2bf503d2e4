using System.Collections.Concurrent;
using System.Globalization;

namespace Muster.Reports;

/// <summary>How phrases and messages are looked up.</summary>
internal sealed partial class Words
{
    private static readonly ConcurrentDictionary<Catalogue, Words> Known = [];

    private readonly Catalogue? catalogue;
    private readonly ConcurrentDictionary<string, string> messages = [];
    private List<MessagePattern>? patterns;

    public static Words English { get; } = new(Language.English, null);

    public string this[EnglishPhrase english] => Sense("", english);

    public static Words In(Language language) => Catalogues.Of(language) is { } catalogue
        ? Known.GetOrAdd(catalogue, _ => new Words(language, catalogue))
        : English;

    /// <summary>
    /// A phrase whose English is the same as another's, but whose translation need not be:
    /// <c>words.Sense("of a sentence", "life")</c>.
    /// </summary>
    public string Sense(string sense, EnglishPhrase english)
    {
        if (catalogue?.Find(english.Source, sense) is { } target)
        {
            return Translation.Placeholder.Replace(
                target, match => Shown(int.Parse(match.Groups[1].ValueSpan, CultureInfo.InvariantCulture)));
        }

        var text = StandIn(english.Texts[0]);
        for (var at = 0; at < english.Values.Count; at++)
            text += Shown(at) + StandIn(english.Texts[at + 1]);
        return text;

        string Shown(int at) => english.Values[at] switch
        {
            (var value and (double or int or long), var format) =>
                Separated(((IFormattable)value).ToString(format, CultureInfo.InvariantCulture)),
            (IFormattable value, var format) => value.ToString(format, CultureInfo.InvariantCulture),
            var (value, _) => $"{value}",
        };
    }

    /// <summary>A warning or a note from the floors below, which write only English.</summary>
    public string Message(string english) => catalogue is null ? english : messages.GetOrAdd(english, _ =>
    {
        patterns ??=
        [
            .. from message in catalogue.Messages
               where message.Target is not null
               select new MessagePattern(message.Source, message.Target!),
        ];
        return new MessageReader(english, patterns, this).Translate() ?? StandIn(english);
    });

    /// <summary>A copy for this language's reader.</summary>
    public Problem Message(Problem problem) => new(
        problem.Place, Message(problem.Message), problem.Remedy is null ? null : Message(problem.Remedy));

    /// <summary>English that has no translation, marked as such unless English is the language.</summary>
    public string StandIn(string english) => catalogue is null ? english : Untranslated.Mark(english);

    /// <summary>How this language writes something, such as its months. A format is never marked as English.</summary>
    private string Format(string sense, string english) => catalogue?.Find(english, sense) ?? english;
}
