using System.Security;
using System.Security.Cryptography;
using System.Text;
using System.Text.RegularExpressions;

namespace Muster.Reports.Tests;

/// <summary>Keeps each catalogue in <c>languages</c> in step with the code, and so with the others.</summary>
public sealed partial class CatalogueTests
{
    /// <summary>What these say is an error, or is printed by the tool, and stays in English.</summary>
    private static readonly string[] OnlyInEnglish =
    [
        "Muster.Cli/", "Muster.Workbench/", "Muster.Projects/Checks/", "Muster.Projects/SetUp/",
        "Muster.Projects/Editing/", "Muster.Forecasting/Backtests/BacktestPlan.cs", "Muster.Tables/Counts/Mixture.cs",
        "Muster/Backtests/Origins.cs",
    ];

    private static readonly Lazy<List<(string File, string Source, string Sense)>> Phrases = new(() =>
    [
        .. from file in SourceFile.All
           where file.Name.Split('/')[0] is "Muster.Reports" or "Muster.Workbench" or "Muster.Cli"
           from phrase in SourcePhrases.LookedUp(file)
           select (file.Name, phrase.Source, phrase.Sense),
    ]);

    public static TheoryData<string> Codes => new(
        Directory.EnumerateFiles(Repository.Path("languages"), "*.xlf")
            .Select(Path.GetFileNameWithoutExtension));

    [Fact]
    public void Every_phrase_is_written_out_where_it_is_used_with_a_dollar_on_each_of_its_strings() => AssertNone(
        Phrases.Value.Where(phrase => phrase.Source is null || phrase.Sense is null).Select(phrase => phrase.File));

    [Theory]
    [MemberData(nameof(Codes))]
    public void A_catalogue_has_exactly_the_phrases_that_the_code_looks_up(string code)
    {
        var used = Phrases.Value.Select(phrase => (phrase.Source, phrase.Sense)).ToHashSet();
        var had = Of(code).Phrases.Select(phrase => (phrase.Source, phrase.Sense)).ToHashSet();

        AssertNone(
        [
            .. used.Except(had).Select(lacking => Unit(lacking.Source, lacking.Sense)),
            .. had.Except(used).Select(spare => $"No longer used: {spare}"),
        ]);
    }

    [Theory]
    [MemberData(nameof(Codes))]
    public void A_catalogue_has_the_same_messages_as_the_Spanish_and_translates_every_unit_with_its_placeholders(
        string code)
    {
        var catalogue = Of(code);

        Assert.Equal(
            Of("es").Messages.Select(message => message.Source).Distinct().Order(StringComparer.Ordinal),
            catalogue.Messages.Select(message => message.Source).Order(StringComparer.Ordinal));
        AssertNone(
            from unit in catalogue.Phrases.Concat(catalogue.Messages)
            where unit.Target is null || !Placeholders(unit.Source).SetEquals(Placeholders(unit.Target))
            select unit.Source);
    }

    [Fact]
    public void Every_clause_of_a_warning_or_a_note_in_the_code_is_in_a_pattern()
    {
        var patterns = string.Join('\n', Of("es").Messages.Select(message => Numbers().Replace(message.Source, "#")));
        var said = (from file in SourceFile.All
                    where !OnlyInEnglish.Any(path => file.Name.StartsWith(path, StringComparison.Ordinal))
                    from text in SourcePhrases.InMessages(file)
                    from clause in Clauses(text)
                    select (file.Name, Clause: clause)).Distinct().ToList();

        Assert.Contains(("Muster.Estimation/Levels/CountedGroup.cs", "has credit for time on remand"), said);
        AssertNone(said.Where(one => !patterns.Contains(one.Clause, StringComparison.Ordinal)).Select(one => $"{one}"));
    }

    [Fact]
    public void No_pattern_is_left_of_a_message_that_the_code_no_longer_has()
    {
        var written = SourceFile.All.Where(file => file.Name.EndsWith(".cs", StringComparison.Ordinal))
            .SelectMany(file => file.Strings(..)).SelectMany(WordPairs).ToHashSet();

        AssertNone(
            from message in Of("es").Messages
            let pairs = WordPairs(message.Source).ToList()
            where pairs.Count > 4 && 2 * pairs.Count(written.Contains) < pairs.Count
            select message.Source);
    }

    [Fact]
    public void No_fact_has_words_that_pass_the_catalogue_by() => AssertNone(
        from file in SourceFile.All
        where file.Code.Contains("(Fact fact", StringComparison.Ordinal)
            && file.Name.StartsWith("Muster.Reports/Wording/", StringComparison.Ordinal)
        from text in file.Strings(..).Except(SourcePhrases.LookedUp(file).Select(phrase => phrase.Source))
        where text.Any(char.IsLetter) && !text.Contains("needs a sentence", StringComparison.Ordinal)
        select text);

    [Theory]
    [InlineData("""words[$"{Of("a", 'b'):0.0} of \"{x}\" " + $"in {{y}}"]""", "{0} of \"{1}\" in {y}")]
    [InlineData("""words[$"{x} beds " + "in all"]""", null)]
    [InlineData("""words[many ? "beds" : "bed"]""", null)]
    public void The_scan_reads_a_phrase_as_the_compiler_does(string code, string? key) =>
        Assert.Equal([(key, "")], SourcePhrases.LookedUp(new SourceFile("A.cs", code)));

    [Fact]
    public void The_scan_follows_a_warning_through_variables_and_parameters()
    {
        var file = new SourceFile("A.cs", """
            var lack = "by a variable";
            var other = "never said";
            Doubt("by a parameter");
            void Doubt(string what) => findings.Warn(place, $"{lack}, {what}, {Phrase.Count(n, "bed")}.");
            """);

        Assert.Equivalent(
            (string[])["by a variable", "by a parameter", "{0}, {1}, {2}.", "bed", "# bed", "# beds"],
            SourcePhrases.InMessages(file),
            strict: true);
    }

    private static Catalogue Of(string code) => Catalogues.Of(new Language(code));

    private static HashSet<string> Placeholders(string text) =>
        [.. Braced().Matches(text).Select(match => match.Value)];

    /// <summary>The runs of two words or more that no value, quote, code or full stop interrupts.</summary>
    private static IEnumerable<string> Clauses(string text) => ClauseEnd().Split(text)
        .Select(clause => clause.Trim(' ', ',', ';', ':', '.', '(', ')', '%'))
        .Where(clause => clause.Contains(' ', StringComparison.Ordinal) && clause.Any(char.IsLetter)
            && !clause.Contains('{', StringComparison.Ordinal));

    private static IEnumerable<(string, string)> WordPairs(string text) =>
        Clauses(text).Select(clause => clause.Split(' ')).SelectMany(words => words.Zip(words.Skip(1)));

    /// <summary>A unit that can be pasted into the catalogue.</summary>
    private static string Unit(string source, string sense)
    {
        var id = Convert.ToHexStringLower(SHA256.HashData(Encoding.UTF8.GetBytes($"{sense}\n{source}")))[..8];
        return $"""
            <trans-unit id="{id}"{(sense is "" ? "" : $" resname=\"{SecurityElement.Escape(sense)}\"")}>
              <source>{SecurityElement.Escape(source)}</source>
              <target></target>
            </trans-unit>
            """;
    }

    private static void AssertNone(IEnumerable<string> faults)
    {
        var all = string.Join('\n', faults);
        Assert.True(all.Length == 0, all);
    }

    [GeneratedRegex(@"\{\d+[^}]*\}")]
    private static partial Regex Braced();

    [GeneratedRegex(@"\{\d+:number\}")]
    private static partial Regex Numbers();

    [GeneratedRegex(@"`[^`]*`|\{\d+(?::\w+)?\}|""|\. ")]
    private static partial Regex ClauseEnd();
}
