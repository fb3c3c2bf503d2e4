namespace Muster.Tables.Tests;

/// <summary>Workbooks written here by the rules of ECMA-376, with a column of ids and a column <c>x</c>.</summary>
public class XlsxTests
{
    private const string Unstored = "<c><f>A2+30</f></c>";

    [Theory]
    [InlineData("date1904='true'", "2024-01-31")]
    [InlineData("date1904='1'", "2024-01-31")]
    [InlineData("date1904='false'", "2020-01-30")]
    public void The_date_system_is_an_XML_boolean(string attribute, string expected) =>
        Assert.Equal(expected, Cell("<c s='1'><v>43860</v></c>", $"<workbookPr {attribute}/>"));

    [Theory]
    [InlineData("<c t='d'><v>2024-06-30T23:30:00Z</v></c>", "2024-06-30")]
    [InlineData("<c t='b'><v>true</v></c>", "yes")]
    [InlineData("<c t='s'><v>0</v></c>", "on remand")]
    [InlineData("<c t='inlineStr'><is><t>a_x002D_b_x005F_x002D_</t></is></c>", "a-b_x002D_")]
    [InlineData("<c t='str'><f>B1</f><v>life</v></c>", "life")]
    [InlineData("<c s='1'><v>45472.999999999</v></c>", "2024-06-30")]
    [InlineData("<c s='1'><v>2958465</v></c>", "9999-12-31")]
    [InlineData("<c s='1'><v>1</v></c>", "1900-01-01")]
    [InlineData("<c s='1'><v>99999999</v></c>", "99999999")]
    [InlineData("<c r='B2'><v>1.5E3</v></c>", "1500")]
    public void Each_kind_of_cell_gives_its_value(string cell, string expected) => Assert.Equal(expected, Cell(cell));

    [Theory]
    [InlineData(@"[$-F800]dddd\,\ mmmm\ dd\,\ yyyy", "2024-06-30")]
    [InlineData("DD/MM/YYYY hh:mm:ss.000;@", "2024-06-30")]
    [InlineData("0 \"days\"", "45473")]
    [InlineData(@"General\ \d", "45473")]
    [InlineData("[Red]#,##0_);(#,##0)", "45473")]
    [InlineData("[h]:mm", "45473.00:00:00")]
    public void A_number_is_a_date_only_if_its_format_is_one(string format, string expected) =>
        Assert.Equal(expected, Given.Table(Book(["<c s='2'><v>45473</v></c>"], "", format)).Require("x").Values[0]);

    [Theory]
    [InlineData(Unstored, "")]
    [InlineData("<c><f t='shared' si='0'/><v/></c>", "")]
    [InlineData("<c><f>A2+30</f><v>0</v></c>", "<calcPr fullCalcOnLoad='1'/>")]
    public void A_formula_with_no_result_is_refused_in_a_column_that_is_asked_for(string cell, string settings)
    {
        var refusal = Given.Refusal(() => Given.Table(Book(["<c/>", cell], settings), new() { Keep = "x".Equals }));
        Assert.Equal(new Place("given", 3, 2), refusal.Place);
        Assert.Contains("no stored result in the column \"x\"", refusal.Message);
    }

    [Fact]
    public void In_another_column_it_draws_a_warning()
    {
        var findings = new Findings();
        Assert.Equal(2, Given.Table(Book([Unstored, Unstored]), new() { Keep = "id".Equals }, findings).Count);
        Assert.Contains("\"x\" (lines 2, 3)", Assert.Single(findings.Warnings).Message);
    }

    [Fact]
    public void Stored_results_that_are_empty_or_zero_draw_no_warning()
    {
        string[] cells = ["<c t='str'><f>B1</f><v></v></c>", "<c><f>1-1</f><v>0</v></c>", "<c><f>1+1</f><v>2</v></c>"];
        var findings = new Findings();
        var table = Given.Table(Book(cells, "<calcPr fullCalcOnLoad='1'/>"), null, findings);
        Assert.Equal(["id|x", "K0|", "K1|0", "K2|2"], table.Text());
        Assert.Empty(findings.Warnings);
    }

    [Fact]
    public void A_sheet_that_does_not_match_its_checksum_is_refused()
    {
        var book = Given.WithWrongChecksum(Book(["<c><v>1</v></c>"]));
        Assert.Contains("does not match its checksum", Given.Refusal(() => Given.Table(book)).Message);
    }

    private static string Cell(string cell, string settings = "") =>
        Given.Table(Book([cell], settings)).Require("x").Values[0];

    /// <summary>It is Strict, its elements have a prefix, and its parts are not where Excel puts them.</summary>
    private static byte[] Book(string[] cells, string settings = "", string format = "General")
    {
        const string Main = "'http://purl.oclc.org/ooxml/spreadsheetml/main'";
        const string Types = "http://purl.oclc.org/ooxml/officeDocument/relationships";
        var rows = string.Concat(cells.Select((cell, at) => $"<m:row>{Text($"K{at}")}{cell}</m:row>"));
        (string Name, string Xml)[] parts =
        [
            ("[Content_Types].xml", "<Types/>"),
            ("_rels/.rels", Related(("officeDocument", "/book/main.xml"))),
            ("book/main.xml", $"<workbook xmlns={Main} xmlns:r='{Types}'>{settings}<sheets>"
                + "<sheet name='One' sheetId='1' r:id='worksheet'/></sheets></workbook>"),
            ("book/_rels/main.xml.rels",
                Related(("worksheet", "../One.xml"), ("styles", "looks.xml"), ("sharedStrings", "words.xml"))),
            ("book/looks.xml", $"<styleSheet xmlns={Main}><numFmts><numFmt numFmtId='164' formatCode='{format}'/>"
                + "</numFmts><cellXfs><xf/><xf numFmtId='14'/><xf numFmtId='164'/></cellXfs></styleSheet>"),
            ("book/words.xml", $"<sst xmlns={Main}><si><r><t>on</t></r><r><t xml:space='preserve'> </t></r>"
                + "<r><t>remand</t></r><rPh><t>guide</t></rPh></si></sst>"),
            ("one.xml", $"<m:worksheet xmlns:m={Main} xmlns={Main}><m:dimension ref='A1'/><m:sheetData>"
                + $"<m:row>{Text("id")}{Text("x")}</m:row>{rows}</m:sheetData></m:worksheet>"),
        ];
        return Given.Zip([.. parts.Select(part => (part.Name, Given.Bytes(part.Xml)))]);

        static string Text(string text) => $"<m:c t='inlineStr'><m:is><m:t>{text}</m:t></m:is></m:c>";

        static string Related(params (string Type, string Target)[] parts) => "<Relationships>"
            + string.Concat(parts.Select(
                part => $"<Relationship Id='{part.Type}' Type='{Types}/{part.Type}' Target='{part.Target}'/>"))
            + "</Relationships>";
    }
}
