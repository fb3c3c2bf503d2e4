using System.Net;
using System.Text;
using System.Text.Json.Nodes;
using System.Text.RegularExpressions;
using Muster.Examples;

namespace Muster.Reports.Tests;

public sealed partial class SpanishRunTests
{
    [Theory]
    [InlineData("roster")]
    [InlineData("totals")]
    public void An_examples_report_and_workbook_have_no_English_sentence_but_its_record_does(string name)
    {
        var files = Example.Named(name).Files()
            .ConvertAll(file => (file.Name, Text: Encoding.UTF8.GetString(file.Content)));
        var project = new ScratchProject("", files);
        var yaml = files.Find(file => file.Name == ProjectSettings.FileName).Text;
        project.Write(ProjectSettings.FileName, $"language: es\n{Costly().Replace(yaml, "")}");

        using var saved = new Saved(project);

        var report = WebUtility.HtmlDecode(CodeOrTag().Replace(saved.Html, "\n")).Split('\n');
        var charts = saved.Charts.SelectMany(Texts);
        var cells = saved.Sheets().Values.SelectMany(rows => rows).SelectMany(row => row).OfType<string>();
        var users = UsersText().Matches(yaml).Select(match => match.Groups["text"].Value.Trim('"', ' '))
            .OrderByDescending(text => text.Length).ToList();
        var english = report.Concat(charts).Concat(cells).Distinct().Where(text => English().IsMatch(text))
            .Where(text => English().IsMatch(users.Aggregate(text, (rest, own) => rest.Replace(own, ""))));
        Assert.Equal("", string.Join('\n', english));
        Assert.DoesNotContain("lang=\"en\"", saved.Html, StringComparison.Ordinal);

        var record = JsonNode.Parse(
            File.ReadAllText(Directory.GetFiles(saved.Folder, "run.json", SearchOption.AllDirectories)[0]));
        Assert.Matches(English(), $"{record["learned"]} {record["warnings"]}");
    }

    [Fact]
    public void Warnings_and_facts_are_in_Spanish_on_the_page_and_in_English_in_the_library()
    {
        var years = Enumerable.Range(2019, 3).Select(year => $"{year}-12-31,1000,5000\n");
        using var saved = new Saved(new ScratchProject(
            """
            language: es
            origin: 2021-12-31
            horizon: 1 year
            data: { flows: flows.csv }
            groups: [{ name: the rest, arrivals: replay, stay: turnover }]
            scenarios: [{ name: late, changes: [{ name: too late, from: 2030-01-01, admissions: -10% }] }]
            """,
            ("flows.csv", $"date,population,admissions\n{string.Concat(years)}")));

        var notes = string.Join('\n', saved.Sheets().Values.SelectMany(rows => rows).SelectMany(row => row));
        foreach (var text in (string[])[saved.Text, notes])
        {
            Assert.Contains("cambio \"too late\" empieza después del horizonte", text, StringComparison.Ordinal);
            Assert.Contains("La rotación de \"the rest\" implica una estancia media", text, StringComparison.Ordinal);
        }

        Assert.Contains(
            "the change \"too late\" starts after the horizon, 2022-12-31, so it has NO EFFECT here.",
            saved.Results.Warnings.Select(warning => warning.Message));
    }

    private static IEnumerable<string> Texts(JsonNode node) => node switch
    {
        JsonObject members => members.SelectMany(member => Texts(member.Value)),
        JsonArray items => items.SelectMany(Texts),
        _ => node?.ToString() is { } text && text.Contains(' ', StringComparison.Ordinal) ? [text] : [],
    };

    /// <summary>Words that few English sentences lack, and that are not Spanish.</summary>
    [GeneratedRegex(
        @"(?<![\w`-])(the|of|and|is|are|was|to|in|for|with|from|by|that|this|it|on|at|not|each|have)(?![\w`-])|\u2066",
        RegexOptions.IgnoreCase)]
    private static partial Regex English();

    [GeneratedRegex("<code>.*?</code>|<[^>]*>")]
    private static partial Regex CodeOrTag();

    /// <summary>The project's own names, titles and conditions.</summary>
    [GeneratedRegex(@"\b(name|title|where): (?<text>""[^""\n]*""|[^\n{}#]+?(?=,? *(\w[\w-]*: |[}#\n])))")]
    private static partial Regex UsersText();

    [GeneratedRegex(@"^(language|uncertainty):.*\n( .*\n)*", RegexOptions.Multiline)]
    private static partial Regex Costly();
}
