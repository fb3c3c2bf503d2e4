namespace Muster.Tables.Tests;

public class ArchiveTests
{
    private static readonly byte[] Csv = Given.Bytes("id,sex\n1,male\n");
    private static readonly string[] Expected = ["id|sex", "1|male"];

    [Fact]
    public void Packed_text_is_known_by_its_content()
    {
        Assert.Equal(Expected, Given.Table(Given.Gzip(Csv)).Text());
        Assert.Equal(Expected, Given.Table(Given.Zip(("data/a.csv.gz", Given.Gzip(Csv)))).Text());
    }

    [Fact]
    public void Joined_gzip_files_are_one_file() => Assert.Equal(
        [.. Expected, "2|female"], Given.Table([.. Given.Gzip(Csv), .. Given.Gzip(Given.Bytes("2,female\n"))]).Text());

    [Fact]
    public void A_gzip_file_cut_short_anywhere_is_refused()
    {
        var rows = string.Concat(Enumerable.Range(0, 40).Select(n => $"{n},{n * n}\n"));
        var whole = Given.Gzip(Given.Bytes($"n,square\n{rows}"));
        for (var length = 2; length < whole.Length; length++)
            Assert.Contains("cut short", Given.Refusal(() => Given.Table(whole[..length])).Message);
    }

    [Fact]
    public void Documents_and_system_files_in_a_zip_are_passed_over() => Assert.Equal(
        Expected, Given.Table(Given.Zip(("README.txt", [65]), ("__MACOSX/._a.csv", [0]), ("a.csv", Csv))).Text());

    [Fact]
    public void One_of_several_zipped_tables_must_be_named()
    {
        var zip = Given.Zip(("a.csv", Given.Bytes("x,y\n1,2\n")), ("b.csv", Csv));
        Assert.Contains("`sheet: a.csv`", Given.Refusal(() => Given.Table(zip)).Remedy);
        Assert.Equal(Expected, Given.Table(zip, new() { Sheet = "b" }).Text());
    }

    [Fact]
    public void A_sheet_can_be_named_in_a_zipped_workbook() => Assert.Equal(
        "2020|3", Given.Table(Given.Zip(("a", Given.Sample("two-sheets.xlsx"))), new() { Sheet = "Women" }).Text()[1]);
}
