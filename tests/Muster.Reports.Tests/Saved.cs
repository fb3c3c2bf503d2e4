using System.Net;
using System.Text;
using System.Text.Json.Nodes;
using System.Text.RegularExpressions;
using ExcelDataReader;

namespace Muster.Reports.Tests;

/// <summary>A run's results folder, read back as a user's own tools would read it.</summary>
internal sealed partial class Saved : IDisposable
{
    private readonly Scratch scratch = new();

    public Saved(ScratchProject project, Formats formats = Formats.All)
    {
        using (project)
        {
            Results = project.Run();
            Results.Save(scratch.Folder, formats);
        }
    }

    public Results Results { get; }

    public string Folder => scratch.Folder;

    public string Report => scratch["report.html"];

    /// <summary>The report without its script and style sheet.</summary>
    public string Html => Code().Replace(File.ReadAllText(Report), "");

    /// <summary>The words of the report, with one space wherever a tag or any other space was.</summary>
    public string Text => Spaces()
        .Replace(WebUtility.HtmlDecode(Tags().Replace(Html.Replace("<code>", "").Replace("</code>", ""), " ")), " ");

    public IEnumerable<string> Sections => SectionIds().Matches(Html).Select(match => match.Groups[1].Value);

    public List<JsonNode> Charts =>
        [.. ChartData().Matches(Html).Select(match => JsonNode.Parse(WebUtility.HtmlDecode(match.Groups[1].Value)))];

    /// <summary>The files that the run says may be published; without disclosure control, all but its record.</summary>
    public IEnumerable<string> Publishable => File.Exists(scratch["publishing.csv"])
        ? Csv("publishing").Where(row => row["publish"] == "yes").Select(row => row["file"])
        : Directory.GetFiles(Folder).Select(Path.GetFileName).Except(["run.json"]);

    public List<CsvLine> Csv(string name) => CsvLine.Read(scratch[$"{name}.csv"]);

    /// <summary>The rows of each sheet, in order.</summary>
    public static OrderedDictionary<string, List<object[]>> Sheets(Stream workbook)
    {
        Encoding.RegisterProvider(CodePagesEncodingProvider.Instance);
        using var reader = ExcelReaderFactory.CreateOpenXmlReader(workbook);
        var sheets = new OrderedDictionary<string, List<object[]>>();
        do
        {
            var rows = sheets[reader.Name] = [];
            while (reader.Read())
                rows.Add([.. Enumerable.Range(0, reader.FieldCount).Select(reader.GetValue)]);
        }
        while (reader.NextResult());
        return sheets;
    }

    public OrderedDictionary<string, List<object[]>> Sheets() => Sheets(File.OpenRead(scratch["results.xlsx"]));

    public void Dispose() => scratch.Dispose();

    [GeneratedRegex("<(script|style)>.*?</\\1>", RegexOptions.Singleline)]
    private static partial Regex Code();

    [GeneratedRegex("<[^>]*>")]
    private static partial Regex Tags();

    [GeneratedRegex(@"\s+")]
    private static partial Regex Spaces();

    [GeneratedRegex("<section id=\"([^\"]*)\"")]
    private static partial Regex SectionIds();

    [GeneratedRegex("data-chart=\"([^\"]*)\"")]
    private static partial Regex ChartData();
}
