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
    public void A_gzip_file_with_a_bad_checksum_is_refused()
    {
        var file = Given.Gzip(Csv);
        file[^6] ^= 1;
        foreach (var bytes in (byte[][])[file, [.. file, .. Given.Gzip(Csv)], Given.Zip(("a.gz", file))])
            Assert.Contains("checksum", Given.Refusal(() => Given.Table(bytes)).Message);
    }

    [Fact]
    public void A_bad_checksum_in_a_zip_is_the_cause_that_is_given_whatever_it_holds()
    {
        var unclosed = Given.Bytes($"a,b\n\"{new string('x', 2_000_000)}");
        foreach (var bytes in (byte[][])[Csv, unclosed, Given.Sample("types.parquet"), Given.Gzip(Csv)])
        {
            var zip = Given.WithWrongChecksum(Given.Zip(("a", bytes)));
            Assert.Contains("\"a\" in it does not match its checksum", Given.Refusal(() => Given.Table(zip)).Message);
        }
    }

    [Fact]
    public void Checksums_agree_with_those_that_gzip_writes_for_every_length_and_split()
    {
        var bytes = new byte[200];
        new Random(1).NextBytes(bytes);
        for (var length = 1; length <= bytes.Length; length++)
        {
            var (expected, split) = (BitConverter.ToUInt32(Given.Gzip(bytes[..length]).AsSpan(^8)), length / 3);
            Assert.Equal(expected, Crc32.Append(Crc32.Append(0, bytes.AsSpan(..split)), bytes.AsSpan(split..length)));
        }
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
