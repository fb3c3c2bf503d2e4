namespace Muster.Tables.Tests;

public class LayoutTests
{
    private const string Body = "id,admitted,sex\n1,2020-01-05,male\n2,2020-02-06,female\n";
    private static readonly string[] Expected = ["id|admitted|sex", "1|2020-01-05|male", "2|2020-02-06|female"];

    [Theory]
    [InlineData("Department of Corrections\nPrison population\n\n", 4)]
    [InlineData("Department of Corrections,,\n,,\n", 3)]
    [InlineData("Population on June 30, 2020\n", 2)]
    [InlineData("Population, by sex, and by date\n", 2)]
    [InlineData("Run on:,2020-06-30,\nRows:,2,\n", 3)]
    [InlineData("Table 1,,Contents\n\n", 3)]
    [InlineData("# exported, unchecked, by hand\n", 2)]
    public void Titles_are_passed_over_and_noted(string titles, int line)
    {
        var table = Given.Table(titles + Body);
        Assert.Equal(Expected, table.Text());
        Assert.Contains($"headers are on line {line}", Assert.Single(table.Notes));
    }

    [Theory]
    [InlineData("\nPrepared by Research\n", "line 5")]
    [InlineData("Source: the ministry, 2020, table 4\n", "line 4")]
    [InlineData("(1) Some are late,,\nand are being checked.,,\n", "lines 4, 5")]
    [InlineData("\n1 Figures for June, July are late\n", "line 5")]
    [InlineData("\n(2 rows affected)\n", "line 5")]
    [InlineData("Total,,2\n", "line 4")]
    public void Footnotes_and_a_closing_total_are_passed_over_and_noted(string footer, string lines)
    {
        var findings = new Findings();
        var table = Given.Table(Body + footer, null, findings).Whole();
        Assert.Equal(Expected, table.Text());
        Assert.Contains($"({lines})", Assert.Single(table.Notes));
        Assert.Empty(findings.Warnings);
    }

    [Fact]
    public void A_last_row_that_could_be_a_footnote_is_warned_of()
    {
        var findings = new Findings();
        Given.Table(Body + "Jan van Dam,,\n", null, findings);
        Assert.DoesNotContain("Dam", Assert.Single(findings.Warnings).ToString());
    }

    [Fact]
    public void Sparse_rows_are_rows()
    {
        Assert.Equal([2, 3, 4, 5, 6], Given.Table(Body + "Jan van Dam,,\n4,2020-03-01,\nZ5,,\n").Lines);
        Assert.Equal([4], Given.Table(Body + "Z3").Misshapen);
        Assert.Equal([2, 3, 4], Given.Table("id,admitted,sex,race,class\n1,,,,\n2,2020-01-05,,,\n3,,m,w,X\n").Lines);
    }

    [Theory]
    [InlineData("admitted\n2020-01-05\n\n2020-02-06\n", "admitted", 2)]
    [InlineData("Admissions, by day\nadmitted\n2020-01-05\n2020-02-06\n", "admitted", 2)]
    [InlineData("name,sex\nAnn,female\nBob,male\n", "name|sex", 2)]
    [InlineData(",name,age\n0,Ann,31\n1,Bob,40\n", "column_1|name|age", 2)]
    [InlineData("id,sex,\n1,m,late\n2,f,\n", "id|sex|column_3", 2)]
    [InlineData("id,admitted\n", "id|admitted", 0)]
    public void Plain_tables_of_any_shape_keep_their_header(string text, string names, int rows)
    {
        var table = Given.Table(text).Whole();
        Assert.Equal((names, rows), (table.Text()[0], table.Count));
    }

    [Fact]
    public void A_file_without_headers_is_refused_without_repeating_its_first_row()
    {
        var refusal = Given.Refusal(() => Given.Table("Ann Doe,1980-03-04\nBob Roe,1975-01-02\n"));
        Assert.Contains("`header-line: 1`", refusal.Remedy);
        Assert.DoesNotContain("Doe", refusal.ToString());
    }

    [Fact]
    public void The_header_line_can_be_named()
    {
        Assert.Equal(Expected, Given.Table("a,b,c\n" + Body, new() { HeaderLine = 2 }).Text());
        Assert.Equal(9, Given.Refusal(() => Given.Table(Body, new() { HeaderLine = 9 })).Place.Line);
    }

    [Theory]
    [InlineData("Custody Date2,Count (1),Rate[note 3],Age*,Sex²", "", "custody_date|count|rate|age|sex")]
    [InlineData("Offence1,Offence2,Charge (1),Charge (2),icd9", "", "offence1|offence2|charge_1|charge_2|icd9")]
    [InlineData("Race1,Class 4,Q1,Male,Male %", "1 As reported.", "race|class_4|q1|male|male_percent")]
    public void Footnote_marks_leave_headers_but_numbers_that_mean_something_stay(
        string headers, string footnote, string names) =>
        Assert.Equal(names, Given.Table($"{headers}\n1,2,3,4,5\n{footnote}").Text()[0]);

    [Theory]
    [InlineData("Custody Date2")]
    [InlineData("custody date")]
    public void A_marked_header_can_be_mapped_with_or_without_its_mark(string theirs)
    {
        var table = Given.Table("id,Custody Date2\n1,x\n", new() { Keep = name => name == Field.NameFor(theirs) });
        Assert.Equal("x", table.Rename([("start", theirs, default)]).Require("start").Values[0]);
    }

    [Fact]
    public void A_header_that_comes_twice_is_refused_only_if_its_column_is_wanted()
    {
        const string Text = "id,Note,note\n1,a,b\n";
        Assert.Equal(new Place("given", 1, 3), Given.Refusal(() => Given.Table(Text)).Place);
        Assert.Equal(3, Given.Table(Text, new() { Keep = name => name == "id" }).Fields.Count);
    }

    [Fact]
    public void A_column_that_is_not_kept_is_listed_but_holds_nothing()
    {
        var name = Given.Table("id,Full Name\n1,Ann\n", new() { Keep = name => name == "id" }).Require("full_name");
        Assert.Equal(("Full Name", 2, false), (name.Header, name.Number, name.IsKept));
        Assert.Equal((0, 0), (name.Values.Count, name.Values.Pool.Characters));
    }

    [Fact]
    public void Marks_for_missing_values_are_empty_cells()
    {
        var table = Given.Column("-|..|NA|[x]|N/A|NULL|Na|Null");
        Assert.Equal(["", "", "", "", "", "", "Na", "Null"], table.Require("x").Values.Read(cell => cell.ToString()));
        Assert.Contains(table.Notes, note => note.Contains("read as missing"));
    }

    [Fact]
    public void NA_among_codes_like_it_is_warned_of()
    {
        var findings = new Findings();
        Given.Table("id,race\n1,WH\n2,NA\n3,BL\n", null, findings);
        Assert.Contains("looks like the codes", Assert.Single(findings.Warnings).Message);
    }
}
