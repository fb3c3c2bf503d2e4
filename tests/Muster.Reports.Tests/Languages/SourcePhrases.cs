using System.Text.RegularExpressions;

namespace Muster.Reports.Tests;

/// <summary>Finds what the code looks up in a catalogue, and what it says in warnings and notes.</summary>
internal static partial class SourcePhrases
{
    /// <summary>A null source or sense is one that is not written out, so that no catalogue could have it.</summary>
    public static IEnumerable<(string Source, string Sense)> LookedUp(SourceFile file) =>
        from call in LookUp().Matches(file.Code)
        where !call.Groups["own"].Success || file.Name.Contains("/Words.", StringComparison.Ordinal)
        let arguments = file.Arguments(call.Index + call.Length - 1)
        where !PassedOn().IsMatch(file.Code[arguments[^1]])
        select (file.Key(arguments[^1]), arguments is [var sense, _] ? file.Key(sense) : "");

    /// <summary>
    /// The strings that can become part of a warning or a note: those in the call that gives it, and those that the
    /// call's variables, methods and parameters get in the same file.
    /// </summary>
    public static HashSet<string> InMessages(SourceFile file)
    {
        var (found, followed) = (new HashSet<string>(), new HashSet<string>());
        foreach (var call in Telling().Matches(file.Code).ToList())
            Follow(ArgumentsOf(call));
        if (found.Count > 0)
            found.ExceptWith(Refusing().Matches(file.Code).SelectMany(call => file.Strings(ArgumentsOf(call))));
        return found;

        Range ArgumentsOf(Match call) => (call.Index + call.Length)..file.EndOf(call.Index + call.Length, "");

        void Follow(Range code)
        {
            var text = file.Code[code];
            found.UnionWith(file.Strings(code));
            foreach (var count in Counted().Matches(text).Select(match => match.Groups))
                found.UnionWith([$"# {count[1]}", count[2].Success ? $"# {count[2]}" : $"# {count[1]}s"]);

            var names = Name().Matches(text).Select(name => name.Value).Where(followed.Add).ToHashSet();
            if (names.Count == 0)
                return;
            foreach (var definition in Definition().Matches(file.Code).Where(one => Names(one, names)))
                Follow((definition.Index + definition.Length)..file.EndOf(definition.Index + definition.Length, ";"));
            foreach (var method in TakingText().Matches(file.Code).Where(one => Names(one, names)))
            {
                foreach (var call in Regex.Matches(file.Code, $@"(?<![\w.]){method.Groups["method"]}\(").ToList())
                    Follow(ArgumentsOf(call));
            }
        }
    }

    private static bool Names(Match match, HashSet<string> names) =>
        match.Groups["name"].Captures.Any(name => names.Contains(name.Value));

    [GeneratedRegex(@"\b([wW]ords\[|Sense\(|(?<own>this\[|Format\())")]
    private static partial Regex LookUp();

    [GeneratedRegex(@"^\s*(EnglishPhrase |string )?english$")]
    private static partial Regex PassedOn();

    [GeneratedRegex(@"\b(Warn\w*|Note|Noting|new Problem|new CannotFitException|bad\.Have|bad\.Add)\(")]
    private static partial Regex Telling();

    [GeneratedRegex(@"\bnew InputException\(")]
    private static partial Regex Refusing();

    [GeneratedRegex("""Phrase\.Count\([^"]*?, "([^"]+)"(?:, "([^"]+)")?\)""")]
    private static partial Regex Counted();

    /// <summary>A name that is a value, and not one of the words in a string.</summary>
    [GeneratedRegex(@"(?<=(^|[{(,?:+]|=>)\s*)[A-Za-z]\w*(?=\s*([},()+:]|$))")]
    private static partial Regex Name();

    [GeneratedRegex(@"\b(var|string\??) (\(((?<name>\w+)(, )?)+\)|(?<name>\w+)(\([^()]*\))?)\s*=>?")]
    private static partial Regex Definition();

    [GeneratedRegex(@"\b(void|\w+\[\]) (?<method>\w+)\(([^()]*?\bstring\?? (?<name>\w+))+")]
    private static partial Regex TakingText();
}
