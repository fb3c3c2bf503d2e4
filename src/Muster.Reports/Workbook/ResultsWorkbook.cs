using System.IO.Compression;
using System.Xml.Linq;
using SpreadCheetah;

namespace Muster.Reports;

/// <summary><c>results.xlsx</c>: contents, notes, and then one titled table a sheet.</summary>
/// <param name="published">The results.</param>
/// <param name="rowsInSheet">The rows of a table that fit in a sheet.</param>
internal sealed class ResultsWorkbook(Published published, int rowsInSheet = 1_048_576 - SheetWriter.TopRows)
{
    private readonly Results results = published.Results;
    private readonly Words words = Words.In(published.Results.Settings.Language);

    public void Write(Stream stream)
    {
        List<Survey> tables = [.. new ResultTables(published).All().Prepend(Summary()).Select(one => new Survey(one))];
        var sheets = tables.ConvertAll(SheetsOf);
        var notes = new OutputSheet(words["Notes"], words["Notes"], words.Title(results));
        var contents = new OutputSheet(words["Contents"], words.Title(results), words.Period(results));
        var assumed = words["Assumptions"];
        var assumptions = new OutputSheet(assumed, assumed, words.Title(results));
        List<OutputSheet> listed = [notes, assumptions, .. sheets.SelectMany(parts => parts)];

        using var packed = new MemoryStream();
        var options = new SpreadCheetahOptions
        {
            DocumentProperties =
                new() { Title = Untranslated.Unmarked(contents.Title), Author = $"Muster {RunRecord.Version}" },
        };
        using (var book = Spreadsheet.CreateNewAsync(packed, options).AsTask().GetAwaiter().GetResult())
        {
            WritePairs(
                book,
                contents,
                [words["Sheet"], words["What it holds"]],
                [.. listed.Select(sheet => (sheet.Name, sheet.Title))],
                links: true);
            WritePairs(book, notes, [words["Subject"], words["Note"]], [.. Notes(tables)], false);
            WritePairs(book, assumptions, [words["Subject"], assumed], [.. Assumptions()], false);
            var writer = new SheetWriter(book, rowsInSheet);
            foreach (var (table, parts) in tables.Zip(sheets))
                writer.Write(table, [.. HeadingsOf(table)], parts);
            book.FinishAsync().AsTask().GetAwaiter().GetResult();
        }

        LinkContents(packed, listed);
        packed.WriteTo(stream);
    }

    private static void WritePairs(
        Spreadsheet book, OutputSheet sheet, string[] headings, List<(string, string)> pairs, bool links)
    {
        var table = new ResultTable(
            sheet.Name, sheet.Title, headings, to => pairs.ForEach(row => to.Text(row.Item1).Text(row.Item2).End()));
        new SheetWriter(book, int.MaxValue)
            .Write(new Survey(table), [.. headings.Select(text => new ColumnHeading(text))], [sheet], links);
    }

    /// <summary>The library links only by formula, and a workbook with no formula is easier to trust.</summary>
    private static void LinkContents(Stream packed, List<OutputSheet> listed)
    {
        using var archive = new ZipArchive(packed, ZipArchiveMode.Update, leaveOpen: true);
        using var part = archive.GetEntry("xl/worksheets/sheet1.xml")!.Open();
        var sheet = XDocument.Load(part);
        var space = sheet.Root!.Name.Namespace;
        sheet.Root.Element(space + "sheetData")!.AddAfterSelf(new XElement(
            space + "hyperlinks",
            listed.Select((target, index) => new XElement(
                space + "hyperlink",
                new XAttribute("ref", $"A{SheetWriter.TopRows + 1 + index}"),
                new XAttribute("location", $"'{target.Name}'!A1")))));
        part.SetLength(0);
        sheet.Save(part, SaveOptions.DisableFormatting);
    }

    /// <summary>The total alone, which is all that most readers want.</summary>
    private ResultTable Summary() => new(
        "summary",
        words["The whole population by financial year"],
        "scenario,year,months,end,average,peak,impact",
        rows =>
        {
            foreach (var scenario in results.All)
            {
                var (people, impact) = (scenario.Population(), results.Impact(scenario, 0));
                foreach (var year in results.Years)
                {
                    rows.Text(scenario.Name).Number(year.Year).Number(year.Periods.Length).Number(people[year.Last])
                        .Number(year.Average(people)).Number(year.Peak(people)).Number(impact[year.Last]).End();
                }
            }
        });

    private IEnumerable<ColumnHeading> HeadingsOf(Survey survey) => survey.Table.Columns.Select(column =>
        survey.Table.Name.StartsWith(LessonTables.Prefix, StringComparison.Ordinal)
            ? LessonHeadings.Of(column, words)
            : ColumnHeading.Of(column, words));

    private List<OutputSheet> SheetsOf(Survey survey)
    {
        var (name, title) = (survey.Table.Name, survey.Table.Title);
        var parts = (survey.RowCount + rowsInSheet - 1) / rowsInSheet;
        var about = words["This sheet holds one table. Its columns are explained in the Notes."];
        if (survey.HasHidden)
            about += $" {SheetWriter.Confidential} = {words["confidential"]}.";
        return
        [
            .. Enumerable.Range(1, parts).Select(part => new OutputSheet(
                part == 1 ? name : $"{name} {part}", parts == 1 ? title : $"{title} ({part}/{parts})", about)),
        ];
    }

    /// <summary>The report's assumptions and scenarios, a paragraph to a row.</summary>
    private IEnumerable<(string, string)> Assumptions() =>
        from part in new ProjectWords(published, words).Parts().Concat(results.All.Skip(1).Select(one => (
            Heading: $"{words["Scenario"]}: {one.Name}",
            Terms: new ScenarioWords(words).Of(one.Scenario, results.Settings))))
        from term in part.Terms
        from paragraph in term.Paragraphs
        select ($"{part.Heading} · {term.Term}", paragraph.Replace("`", "", StringComparison.Ordinal));

    private IEnumerable<(string, string)> Notes(List<Survey> tables) =>
    [
        (words["Figures"], words[
            "Projections are expected values, so they need not be whole. Cells hold four decimals, and show fewer. "
                + "An empty cell does not apply."]),
        (words["Dates"],
            $"{words.Period(results)}. {words.YearEnd(results)} {words.Monthly(results.Settings.Measure)}"),
        .. tables.Where(table => table.HasHidden).Take(1)
            .Select(_ => (SheetWriter.Confidential, words.Suppression(published))),
        .. words.Alterations(published.Rules).Select(note => (words["Small numbers"], note)),
        .. results.All.Skip(1).Select(scenario => (
            $"{words["Scenario"]} {scenario.Name}",
            words.Marked(scenario, scenario.Scenario.Title ?? scenario.Name)
                + $". {ScenarioAnswer.Sentence(results, scenario, words)}")),
        .. from heading in tables.SelectMany(HeadingsOf).Distinct()
           where heading.Meaning is not null
           select (heading.Text, heading.Meaning),
        .. results.All.SelectMany(one => one.System).Select(series => series.Measure).Distinct().Order()
            .Select(measure => (Key.NameOf($"{measure}"), words.Meaning(measure))),
        .. results.All.Select(one => one.Scenario.Settings.AnyCost?.Currency).OfType<string>().Distinct()
            .Select(currency => (words["Currency"], currency)),
        .. published.Learned.Sentences(words).Select(
            fact => (words["Learned"], fact.Replace("`", "", StringComparison.Ordinal))),
        .. published.Warnings.Select(warning => (words["Warning"], $"{words.Message(warning with { Remedy = null })}")),
        (words["Source"], $"Muster {RunRecord.Version}: {RunRecord.Command(results)}"),
        .. published.Inputs.Select(input => (words["Input"], $"{input.Name}, SHA-256 {input.Sha256}")),
    ];
}
