using System.Text.RegularExpressions;

namespace Muster.Cli.Tests;

public sealed class ManualTests
{
    private static readonly string[] Pages = Directory.GetFiles(Repository.Path("docs"), "*.md");

    [Fact]
    public void The_readme_has_a_row_for_every_page() => Assert.All(
        Pages,
        page => Assert.Contains($"](docs/{Path.GetFileName(page)}) |", File.ReadAllText(Repository.Path("README.md"))));

    [Fact]
    public void Every_link_leads_to_a_file_and_a_heading_that_exist() => Assert.Empty(
        from page in Pages.Append(Repository.Path("README.md"))
        from link in Regex.Matches(File.ReadAllText(page), @"\]\((?!https:)([^)#]*)#?([^)]*)\)")
        let file = link.Groups[1].Value is [_, ..] path ? Path.GetFullPath(path, Path.GetDirectoryName(page)) : page
        where !File.Exists(file) || (link.Groups[2].Value is [_, ..] heading && !Anchors(file).Contains(heading))
        select $"{Path.GetFileName(page)}: {link}");

    private static IEnumerable<string> Anchors(string page) =>
        from line in File.ReadLines(page)
        where line.StartsWith('#')
        select Regex.Replace(line.ToLowerInvariant(), @"[^\w -]", "").Trim().Replace(' ', '-');
}
