using System.Globalization;
using System.IO.Compression;
using System.Xml.Linq;

namespace Muster.Reports.Tests;

public class ResultsWorkbookTests
{
    [Fact]
    public void Contents_and_notes_come_first_and_each_other_sheet_is_one_titled_table_with_the_CSV_files_numbers()
    {
        using var saved = new Saved(SteadyPrison.With(SteadyPrison.Bill("stay: -30 days")), Formats.Csv | Formats.Xlsx);
        var sheets = saved.Sheets();

        Assert.Equal(
            ["Contents", "Notes", "Assumptions", "summary", "population", "annual", "impact", "cost", "affected",
                "changes", "learned-stays", "learned-distribution", "learned-admissions", "learned-shares"],
            sheets.Keys);
        Assert.Equal(
            sheets.Skip(1).Select(sheet => new[] { sheet.Key, sheet.Value[0][0] }), sheets["Contents"].Skip(3));
        Assert.Equal(["baseline", new DateTime(2020, 12, 31), "total", "all", 3000.0], sheets["population"][3][..5]);
        Assert.Contains("stays are 30 days shorter", (string)sheets["Assumptions"][^1][1], StringComparison.Ordinal);
        Assert.All(sheets.Skip(4), sheet => Assert.Equal(
            saved.Csv(sheet.Key).Select(row => row.ToString()),
            sheet.Value.Skip(3).Select(row => string.Join(',', row.Select(AsInCsv)))));
    }

    [Fact]
    public void Headings_are_frozen_numbers_have_formats_and_nothing_is_merged_or_a_formula()
    {
        using var saved = new Saved(SteadyPrison.With("title: \"=1+1\\x07\"\ncapacity: 3000"), Formats.Xlsx);
        using var workbook = ZipFile.OpenRead(Path.Combine(saved.Folder, "results.xlsx"));
        var parts = workbook.Entries.Where(entry => entry.Name.EndsWith(".xml", StringComparison.Ordinal))
            .ToDictionary(entry => entry.FullName, entry =>
                XDocument.Load(entry.Open()).Descendants().ToLookup(one => one.Name.LocalName));
        var sheets = parts.Where(part => part.Key.StartsWith("xl/worksheets/", StringComparison.Ordinal)).ToList();

        Assert.Equal(11, sheets.Count);
        Assert.All(sheets, sheet =>
        {
            var pane = sheet.Value["pane"].Single();
            Assert.Equal(("frozen", "3"), ((string)pane.Attribute("state"), (string)pane.Attribute("ySplit")));
            Assert.Empty(sheet.Value["mergeCell"].Concat(sheet.Value["f"]));
            Assert.Single(sheet.Value["tablePart"]);
        });
        Assert.Contains(
            "0.0%", parts["xl/styles.xml"]["numFmt"].Select(format => (string)format.Attribute("formatCode")));
        Assert.Equal(
            "'learned-shares'!A1", (string)parts["xl/worksheets/sheet1.xml"]["hyperlink"].Last().Attribute("location"));
        Assert.StartsWith("=1+1", (string)saved.Sheets()["Contents"][0][0], StringComparison.Ordinal);
    }

    [Fact]
    public void A_table_too_long_for_a_sheet_goes_on_in_the_next()
    {
        using var stream = new MemoryStream();
        using var project = SteadyPrison.With("language: es");

        // 61 dates, each with the total, one group and two sexes.
        new ResultsWorkbook(new Published(project.Run()), rowsInSheet: 122).Write(stream);

        var sheets = Saved.Sheets(stream);
        Assert.Equal(
            ["Contenido", "Notas", "Supuestos", "summary", "population", "population 2", "annual"],
            sheets.Keys.Take(7));
        Assert.Equal((125, 125), (sheets["population"].Count, sheets["population 2"].Count));
        Assert.Equal("Población y flujos por mes (2/2)", sheets["population 2"][0][0]);
        Assert.Equal(["Escenario", "Fecha"], sheets["population 2"][2][..2]);
    }

    private static string AsInCsv(object cell) =>
        cell is DateTime date
            ? $"{DateOnly.FromDateTime(date):O}"
            : Convert.ToString(cell, CultureInfo.InvariantCulture);
}
