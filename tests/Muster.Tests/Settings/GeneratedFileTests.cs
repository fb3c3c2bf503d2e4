using System.Text.Json.Nodes;
using System.Text.RegularExpressions;

namespace Muster.Tests;

public class GeneratedFileTests
{
    private const string Regenerate = "dotnet run --project src/Muster.Cli -- schema";

    [Fact]
    public void The_committed_schema_is_up_to_date() => Assert.True(
        SettingsSchema.Text() == File.ReadAllText(Repository.Path(SettingsSchema.FileName)),
        $"Run: {Regenerate} > {SettingsSchema.FileName}");

    [Fact]
    public void The_page_of_settings_is_up_to_date() => Assert.True(
        SettingsPage.Text() == File.ReadAllText(Repository.Path("docs/settings.md")),
        $"Run: {Regenerate} --format markdown > docs/settings.md");

    [Fact]
    public void The_schema_gives_a_setting_its_meaning_default_and_range()
    {
        var observed = JsonNode.Parse(SettingsSchema.Text())["definitions"]["stay-observed"];
        var years = observed["properties"]["years"];
        Assert.StartsWith(IWindowSettings.AboutYears, (string)years["description"]);
        Assert.Equal(
            (3, 1, 100), ((int)years["default"], (int)years["anyOf"][0]["minimum"], (int)years["anyOf"][0]["maximum"]));
        Assert.False((bool)observed["additionalProperties"]);
    }

    [Fact]
    public void Every_reference_and_link_leads_somewhere()
    {
        var defined =
            JsonNode.Parse(SettingsSchema.Text())["definitions"].AsObject().Select(entry => entry.Key).ToHashSet();
        Assert.Subset(defined, Found(SettingsSchema.Text(), @"#/definitions/([\w-]+)"));
        Assert.Subset(
            Found(SettingsPage.Text(), @"\n##+ (.+)")
                .Select(title => Regex.Replace(title.ToLowerInvariant(), ":? ", "-")).ToHashSet(),
            Found(SettingsPage.Text(), @"\]\(#([\w-]+)\)"));

        static HashSet<string> Found(string text, string pattern) =>
            [.. Regex.Matches(text, pattern).Select(match => match.Groups[1].Value)];
    }
}
