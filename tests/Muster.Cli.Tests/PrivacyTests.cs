using System.IO.Compression;
using System.Text.RegularExpressions;
using static Muster.Testing.InventedPrison;

namespace Muster.Cli.Tests;

/// <summary>No name, id or date of birth reaches a report or a message.</summary>
public class PrivacyTests
{
    private const string Groups = "groups: [{ name: all, arrivals: replay, stay: observed }]";

    /// <summary>Everyone is born in the 1970s, in which no other date falls.</summary>
    private static readonly Regex Personal = new(@"Quill|Zebedee|K70\d{4}|\b197\d-\d\d-\d\d|\d\d/\d\d/197\d");

    /// <summary>Records with every kind of fault that draws a message.</summary>
    private static readonly string Faulty = Everyone[^800..].Append(Everyone[^1]).Export(
        "id,name,born,admitted,released,sentence",
        one => [one.Id, one.Name, one.Born.AddYears(1975 - one.Born.Year), one.Admitted, one.Released, "2y"]) + """

        K700001,Quill Zebedee,1975-02-30,2023-01-01,,1y
        K700002,Quill Zebedee,1975-02-03,2023-01-01,2022-01-01,1y
        K700003,Zebedee, Quill,1975-02-03,2023-01-01,,1y
        K700004,1975-02-03,Quill Zebedee,2023-01-01,,1y
        K700005,Quill Zebedee,,2023-01-01,,1975-02-03
        """;

    [Theory]
    [InlineData(0, "bad-rows: skip\nreport-by: [age]\n" + Groups)]
    [InlineData(2, Groups)]
    [InlineData(2, "bad-rows: skip\nreport-by: [name]\n" + Groups)]
    [InlineData(2, "bad-rows: skip\nreport-by: [[age, born]]\n" + Groups)]
    [InlineData(2, "bad-rows: skip\ngroups: [{ name: all, where: name = \"Quil\", arrivals: none, stay: life }]")]
    [InlineData(2, "bad-rows: skip\ngroups: [{ name: all, where: id = \"K7\", arrivals: none, stay: life }]")]
    [InlineData(2, "bad-rows: skip\ngroups: [{ name: all, where: name > 3, arrivals: none, stay: life }]")]
    public void Run_and_check_show_nobody(int exitCode, string settings)
    {
        using var project = new ScratchProject(
            $"origin: 2023-06-30\nhorizon: 1 year\ndata: {{ stays: stays.csv }}\n{settings}", ("stays.csv", Faulty));
        Invocation[] calls = [Invocation.Of("run", project.Folder), Invocation.Of("check", project.Folder)];
        Assert.All(calls, call => Assert.True(call.ExitCode == exitCode, call.Messages));
        Assert.All(calls, call => Assert.DoesNotMatch(Personal, call.Output + call.Messages));
        Assert.All(
            exitCode == 0 ? Directory.GetFiles(project["results"]) : [],
            path => Assert.DoesNotMatch(Personal, TextOf(path)));
    }

    [Fact]
    public void Init_shows_nobody()
    {
        using var scratch = new Scratch();
        var call = Invocation.Of("init", scratch.Write("stays.csv", Faulty), "--out", scratch.Folder);
        Assert.DoesNotMatch(Personal, call.Output + call.Messages + File.ReadAllText(scratch["muster.yaml"]));
    }

    [Fact]
    public void A_run_keeps_no_column_that_the_project_does_not_use()
    {
        using var scratch = new ScratchProject(
            $"origin: 2023-06-30\ndata: {{ stays: stays.csv }}\nbad-rows: skip\n{Groups}", ("stays.csv", Faulty));
        var project = Project.Load(scratch.Folder);
        Assert.Equal(["group"], project.Open(default).Evidence.Records.Attributes.Keys);
        var table = project.Loaded.Sources.Table(project.Plan.Settings.Data.Stays[0], new());
        Assert.Equal(0, table.Find("name").Values.Pool.Characters);
    }

    private static string TextOf(string path)
    {
        if (!path.EndsWith(".xlsx", StringComparison.Ordinal))
            return File.ReadAllText(path);
        using var workbook = ZipFile.OpenRead(path);
        return string.Concat(workbook.Entries.Select(part => new StreamReader(part.Open()).ReadToEnd()));
    }
}
