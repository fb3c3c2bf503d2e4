namespace Muster.Tables.Tests;

public class WorkbookTests
{
    private static readonly ReadOptions Asking = new() { Keep = "x".Equals };

    public static TheoryData<string> Records =>
    [
        "records-1900.xlsx", "records-1904.xlsx", "records-1900.xls", "records-1904.xls", "records-1900.ods",
        "records-1900.parquet",
    ];

    [Theory]
    [MemberData(nameof(Records))]
    public void Every_format_gives_the_same_cells_in_standard_form(string name) => Assert.Equal(
        [
            "id|admitted|offence|weight|violent", "0006|2017-06-30|Agresión|1.234|yes",
            "0007|2020-02-01|Theft, petty|2500|no", "0008|||0.5|yes",
        ],
        Given.Table(Given.Sample(name)).Text().Select(row => row[..row.LastIndexOf('|')]));

    [Theory]
    [MemberData(nameof(Records))]
    public void A_stored_number_is_not_read_again_with_a_decimal_comma(string name)
    {
        var table = Given.Table(Given.Sample(name), new() { Decimal = DecimalMark.Comma });
        Assert.Equal([1.234, 2500, 0.5], table.ReadNumbers(table.Standardised(table.Require("weight"))));
    }

    [Theory]
    [MemberData(nameof(Records))]
    public void Unformatted_day_numbers_follow_the_workbooks_date_system(string name)
    {
        var table = Given.Table(Given.Sample(name));
        Assert.Equal("2017-06-30", Day.Text(table.ReadDates(table.Require("serial"), DateRole.Event)[0]));
    }

    [Fact]
    public void One_of_several_sheets_with_tables_must_be_named()
    {
        var book = Given.Sample("two-sheets.xlsx");
        Assert.Contains("Men, Women", Given.Refusal(() => Given.Table(book)).Message);
        Assert.Equal("2020|3", Given.Table(book, new() { Sheet = "women" }).Text()[1]);
        Assert.Contains("mean \"Women\"", Given.Refusal(() => Given.Table(book, new() { Sheet = "Woman" })).Message);
    }

    [Fact]
    public void A_failed_formula_is_not_taken_for_an_empty_cell_in_silence()
    {
        var findings = new Findings();
        Given.Table(Given.Sample("two-sheets.xlsx"), new() { Sheet = "Men" }, findings);
        Assert.Contains("show an error", Assert.Single(findings.Warnings).Message);
    }

    [Fact]
    public void Ods_repeats_are_spelt_out_and_comments_left_out()
    {
        var table = Given.Table(Ods("""
            <t:table-row><t:table-cell><x:p>a</x:p></t:table-cell><t:table-cell><x:p>b</x:p></t:table-cell>
              <t:table-cell><o:annotation><x:p>no</x:p></o:annotation><x:p>c<x:s/><x:span>d</x:span></x:p>
              </t:table-cell></t:table-row>
            <t:table-row t:number-rows-repeated="3"><t:table-cell t:number-columns-repeated="1024"/></t:table-row>
            <t:table-row t:number-rows-repeated="2"><t:covered-table-cell/>
              <t:table-cell t:number-columns-repeated="2" o:value-type="percentage" o:value="0.5"><x:p>50 %</x:p>
              </t:table-cell></t:table-row>
            <t:table-row t:number-rows-repeated="1048570"><t:table-cell/></t:table-row>
            """));
        Assert.Equal(["a|b|c_d", "|0.5|0.5", "|0.5|0.5"], table.Text());
        Assert.Equal([5, 6], table.Lines);
    }

    [Theory]
    [InlineData("", "<x:p>re<o:annotation><x:p>no</x:p></o:annotation>mand</x:p>", "remand")]
    [InlineData("", "<x:p><x:span>re<o:annotation/><o:annotation-end/></x:span><!--no-->mand</x:p>", "remand")]
    [InlineData("", "<x:p>remand<x:note><x:note-body><x:p>no</x:p></x:note-body></x:note></x:p>", "remand")]
    [InlineData("", "<x:h>re<x:s x:c='0'/>mand</x:h>", "remand")]
    [InlineData("o:value-type='string' o:string-value='remand'", "<x:p>Status: remand</x:p>", "remand")]
    [InlineData("o:value-type='date' o:date-value='2024-06-30Z'", "", "2024-06-30")]
    [InlineData("t:formula='of:=[.C1]'", "<x:p/>", "")]
    public void An_ods_cell_gives_its_value_and_nothing_that_is_attached(string attributes, string body, string value)
    {
        var table = Given.Table(OdsCell($"<t:table-cell {attributes}>{body}</t:table-cell>"), Asking);
        Assert.Equal(value, table.Require("x").Values[0]);
    }

    [Fact]
    public void An_ods_formula_with_no_result_is_refused() => Assert.Contains(
        "no stored result",
        Given.Refusal(() => Given.Table(OdsCell("<t:table-cell t:formula='of:=1+1'/>"), Asking)).Message);

    [Theory]
    [InlineData(2_000_000_000, 1, "50,000,000 lines")]
    [InlineData(1, 2_000_000_000, "16,384 columns")]
    [InlineData(1_000_000, 16_000, "1,000,000,000 cells")]
    public void Ods_repeats_past_a_limit_are_refused_before_they_are_spelt_out(int rows, int columns, string limit)
    {
        var book = Ods($"""
            <t:table-row t:number-rows-repeated="{rows}">
            <t:table-cell t:number-columns-repeated="{columns}"><x:p>a</x:p></t:table-cell></t:table-row>
            """);
        Assert.Contains(limit, Given.Refusal(() => Given.Table(book)).Message);
    }

    [Fact]
    public void Parquet_types_become_text_and_lists_are_warned_of()
    {
        var findings = new Findings();
        var table = Given.Table(Given.Sample("types.parquet"), null, findings);
        Assert.Equal(["a|b|c|d|e|f|h|i", "1|2|9007199254740993|1.25|0.1|2020-03-04|12.5|"], table.Text());
        Assert.Contains("\"g\" holds lists", Assert.Single(findings.Warnings).Message);
    }

    [Fact]
    public void Delta_encoded_parquet_dates_are_read() =>
        Assert.Equal("2020-02-09", Given.Table(Given.Sample("delta-dates.parquet")).Text()[^1]);

    [Fact]
    public void The_Illinois_workbook_has_the_rows_of_its_plain_copy()
    {
        static Table Read(string name, ReadOptions options) =>
            TableFile.Read(new InputFile(name, Repository.Shared($"data/illinois/{name}")), options, new Findings());
        var book = Read("population-as-published.xlsx", new() { Keep = name => name == "custody_date" });
        var plain = Read("population.csv", new());

        Assert.Equal((29_507, 6), (book.Count, book.HeaderLine));
        Assert.Equal(
            plain.ReadDates(plain.Require("custody_from"), DateRole.Event),
            book.ReadDates(book.Require("custody_date"), DateRole.Event));
    }

    private static byte[] OdsCell(string cell) => Ods($"""
        <t:table-row><t:table-cell><x:p>id</x:p></t:table-cell><t:table-cell><x:p>x</x:p></t:table-cell></t:table-row>
        <t:table-row><t:table-cell o:value-type="float" o:value="1"/>{cell}</t:table-row>
        """);

    private static byte[] Ods(string rows) => Given.Zip(("META-INF/manifest.xml", []), ("content.xml", Given.Bytes($"""
        <o:document-content xmlns:o="urn:oasis:names:tc:opendocument:xmlns:office:1.0"
          xmlns:t="urn:oasis:names:tc:opendocument:xmlns:table:1.0"
          xmlns:x="urn:oasis:names:tc:opendocument:xmlns:text:1.0">
        <o:body><o:spreadsheet><t:table t:name="One">{rows}</t:table></o:spreadsheet></o:body></o:document-content>
        """)));
}
