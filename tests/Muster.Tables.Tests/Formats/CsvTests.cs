using System.Text;

namespace Muster.Tables.Tests;

public class CsvTests
{
    private const string Plain = "id,offence\n1,Agresión\n2,Theft\n";
    private static readonly string[] Expected = ["id|offence", "1|Agresión", "2|Theft"];

    [Theory]
    [InlineData("id,offence\r\n1,Agresión\r\n2,Theft")]
    [InlineData("id,offence\r1,Agresión\r2,Theft\r")]
    [InlineData("id,offence\r\r\n1,Agresión\r\r\n2,Theft\r\r\n")]
    [InlineData("id;offence\n1;Agresión\n2;Theft\n")]
    [InlineData("id\toffence\n1\tAgresión\n2\tTheft\n")]
    [InlineData("id|offence\n1|Agresión\n2|Theft\n")]
    [InlineData("sep=:\nid:offence\n1:Agresión\n2:Theft\n")]
    [InlineData(" ID , OFFENCE \n 1 ,\u00a0Agresión\n\n,\n2, \"Theft\" \n\u001a")]
    [InlineData("id,offence\n1,Agresión,\n2,Theft,\n")]
    [InlineData(",id,offence,\n,1,Agresión,\n,=\"2\",Theft,\n")]
    [InlineData("id,offence\n1,Agresión\n\uFEFFid,offence\n2,Theft\n")]
    public void Text_reads_the_same_however_it_was_saved(string text) =>
        Assert.Equal(Expected, Given.Table(text).Whole().Text());

    [Theory]
    [InlineData("utf-8", true)]
    [InlineData("utf-16", true)]
    [InlineData("utf-16", false)]
    [InlineData("utf-16BE", true)]
    [InlineData("utf-16BE", false)]
    [InlineData("utf-32", true)]
    public void Unicode_is_recognised_with_or_without_its_mark(string name, bool marked)
    {
        var encoding = Encoding.GetEncoding(name);
        Assert.Equal(Expected, Given.Table([.. marked ? encoding.Preamble : [], .. encoding.GetBytes(Plain)]).Text());
    }

    [Fact]
    public void Windows_1252_is_noticed_however_late_its_first_accent()
    {
        var rows = string.Concat(Enumerable.Repeat("1,Theft\n", 30_000));
        var table = Given.Table([.. Given.Bytes($"id,offence\n{rows}2,Agresi"), 0xF3, (byte)'n', 0x80]);
        Assert.Equal("Agresión€", table.Require("offence").Values[30_000]);
        Assert.Contains("Line 30002 is not UTF-8, so the file is read as Windows-1252", Assert.Single(table.Notes));
    }

    [Fact]
    public void Another_code_page_is_warned_of_until_it_is_named()
    {
        byte[] bytes = [.. Given.Bytes("id,offence\n1,"), 0xCA, 0xF0, 0xE0, 0xE6, 0xE0, (byte)'\n'];
        var findings = new Findings();
        Given.Table(bytes, null, findings);
        Assert.Contains("`encoding:", Assert.Single(findings.Warnings).Remedy);
        Assert.Equal("1|Кража", Given.Table(bytes, new() { Encoding = "windows-1251" }).Text()[1]);
    }

    [Theory]
    [InlineData(null)]
    [InlineData("utf-8")]
    public void A_file_in_two_encodings_is_refused_at_the_odd_line(string? encoding)
    {
        byte[] bytes = [.. Given.Bytes(Plain + "3,Agresi"), 0xF3, (byte)'n'];
        Assert.Equal(4, Given.Refusal(() => Given.Table(bytes, new() { Encoding = encoding })).Place.Line);
    }

    [Fact]
    public void Unknown_settings_are_refused_by_name()
    {
        Assert.Contains("`encoding:`", Given.Refusal(() => Given.Table(Plain, new() { Encoding = "x" })).Remedy);
        Assert.Contains("`separator:`", Given.Refusal(() => Given.Table(Plain, new() { Separator = "ab" })).Remedy);
    }

    [Fact]
    public void Decimal_commas_do_not_pass_for_separators() => Assert.Equal(
        ["name|share", "a|1,5", "b|2,25"], Given.Table("Shares, 2020\nname;share\na;1,5\nb;2,25\n").Text());

    [Fact]
    public void A_line_that_starts_with_a_hash_is_a_row() =>
        Assert.Equal(["column_1|sex", "#7|m", "#8|f"], Given.Table("#,sex\n#7,m\n#8,f\n").Text());

    [Fact]
    public void Zero_bytes_may_pad_the_end_but_not_hide_a_row()
    {
        Assert.Equal(Expected, Given.Table(Plain + "\0\0\0\0").Text());
        Assert.Equal([.. Expected, "3|Arson"], Given.Table(Plain + "\03,Arson\n").Text());
    }

    [Fact]
    public void The_separator_can_be_named() =>
        Assert.Equal(Expected, Given.Table(Plain.Replace(',', ' '), new() { Separator = "space" }).Text());

    [Theory]
    [InlineData("\n")]
    [InlineData("\r\n")]
    [InlineData("\r")]
    public void Lines_are_numbered_as_an_editor_shows_them(string end)
    {
        var table = Given.Table("\nid,note\n1,\"two\nlines\"\n\n2,b\n3,\"a\n\nb\"\n4,d".Replace("\n", end));
        Assert.Equal(2, table.HeaderLine);
        Assert.Equal([3, 6, 7, 10], table.Lines);
    }

    [Fact]
    public void A_stray_quote_inside_a_line_loses_no_row() => Assert.Equal(
        ["id|height", "1|5'10\"", "2|Big Joe", "3|6'1\"", "4|say \"hi\""],
        Given.Table("id,height\n1,5'10\"\n2,\"Big\" Joe\n3,6'1\"\n4,\"say \"\"hi\"\"\"\n").Text());

    [Theory]
    [InlineData("id,note\n1,a\n2,\"open\n3,c\n4,d\n")]
    [InlineData("id,note\n1,a\n2,\"open\n3,\"c\"\n4,d\n")]
    public void A_quote_that_is_never_closed_is_refused_where_it_opens(string text) =>
        Assert.Equal(3, Given.Refusal(() => Given.Table(text)).Place.Line);

    [Fact]
    public void Two_stray_quotes_that_swallow_a_row_are_warned_of()
    {
        var findings = new Findings();
        Given.Table("id,note,sex\n1,a,m\n2,\"tall,m\n3,5'10\",f\n", null, findings);
        Assert.Equal(3, Assert.Single(findings.Warnings).Place.Line);
    }

    [Fact]
    public void Lines_with_too_many_or_too_few_fields_are_listed_not_shifted()
    {
        var table = Given.Table("id,name,out\n1,a,2\n2,Doe, J,\n3,c\n4,d,5\n5,e,\n6,f,7,8\n");
        Assert.Equal([3, 4, 7], table.Misshapen);
        Assert.Equal([2, 5, 6], table.Lines);
        Assert.Equal(3, Given.Refusal(table.Whole).Place.Line);
    }

    [Theory]
    [InlineData("", "empty")]
    [InlineData("%PDF-1.7\n", "PDF")]
    [InlineData("<html><table>", "HTML")]
    [InlineData("[{\"id\": 1}]", "JSON")]
    [InlineData("\0\0\0\0\0\0\0\0SAS", "binary")]
    public void What_is_no_table_is_called_what_it_is(string text, string kind) =>
        Assert.Contains(kind, Given.Refusal(() => Given.Table(text)).Message);

    [Fact]
    public void A_long_column_keeps_every_cell_in_its_row()
    {
        var numbers = Enumerable.Range(0, 50_000).ToList();
        var table = Given.Table("id,n\n" + string.Concat(numbers.Select(n => $"Z{n},{n % 7}\n")));
        Assert.Equal(numbers.Select(n => $"Z{n}|{n % 7}"), table.Text().Skip(1));
    }
}
