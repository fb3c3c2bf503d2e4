using System.Xml;
using System.Xml.Linq;

namespace Muster.Projects;

/// <summary>Everything that Muster says in one language, from a file in XLIFF 1.2.</summary>
internal sealed class Catalogue
{
    private static readonly XNamespace Xliff = "urn:oasis:names:tc:xliff:document:1.2";

    private readonly Dictionary<(string Source, string Sense), Translation> phrases = [];
    private readonly List<Translation> messages = [];

    private Catalogue()
    {
    }

    /// <summary>What pages and workbooks look up by its English.</summary>
    public IReadOnlyCollection<Translation> Phrases => phrases.Values;

    /// <summary>The patterns of warnings and notes, which reach a page as finished English.</summary>
    public IReadOnlyList<Translation> Messages => messages;

    /// <exception cref="InputException">It is not XLIFF, or a translation has the wrong placeholders.</exception>
    public static Catalogue Read(string name, Stream stream)
    {
        var (catalogue, findings) = (new Catalogue(), new Findings());
        foreach (var unit in Document(name, stream).Descendants(Xliff + "trans-unit"))
        {
            var translation = new Translation(
                unit.Element(Xliff + "source")?.Value ?? "",
                unit.Attribute("resname")?.Value ?? "",
                unit.Element(Xliff + "target")?.Value is { Length: > 0 } target ? target : null);
            var place = new Place(name, ((IXmlLineInfo)unit).LineNumber);
            if (translation.Unmatched() is [_, ..] odd)
            {
                findings.Error(
                    place,
                    $"only one of this source and its target has {string.Join(" and ", odd)}.",
                    "Give the target each placeholder of the source, in any order, and no other.");
            }
            else if (unit.Ancestors(Xliff + "group").Any(group => group.Attribute("id")?.Value == "messages"))
            {
                catalogue.messages.Add(translation);
            }
            else if (!catalogue.phrases.TryAdd((translation.Source, translation.Sense), translation))
            {
                findings.Error(place, "an earlier unit has the same source.", "Remove one of them.");
            }
        }

        findings.StopOnErrors();
        return catalogue;
    }

    /// <summary>Null if the phrase is not translated.</summary>
    public string? Find(string source, string sense) => phrases.GetValueOrDefault((source, sense))?.Target;

    private static XElement Document(string name, Stream stream)
    {
        const string Remedy = "Start from a copy of languages/es.xlf, and save it as XLIFF 1.2.";
        try
        {
            using var reader = XmlReader.Create(stream);
            var root = XElement.Load(reader, LoadOptions.PreserveWhitespace | LoadOptions.SetLineInfo);
            return root.Name == Xliff + "xliff"
                ? root
                : throw new InputException(new Place(name), "this is not a catalogue.", Remedy);
        }
        catch (XmlException fault)
        {
            throw new InputException(new Place(name, fault.LineNumber), $"this is not XML. {fault.Message}", Remedy);
        }
    }
}
