using System.Text;

namespace Muster.Tables.Tests;

public class StatisticsFileTests
{
    [Theory]
    [InlineData("\0\0\0\0\0\0\0\0\0\0\0\0\u00c2\u00ea\u0081\u0060\u00b3\u0014", "SAS data set", "proc export")]
    [InlineData("HEADER RECORD*******LIBRARY HEADER RECORD!!!!!!!", "SAS transport", "proc export")]
    [InlineData("<stata_dta><header><release>118</release>", "Stata", "export delimited")]
    [InlineData("r\u0002\u0001\0\u0003\0", "Stata", "export delimited")]
    [InlineData("$FL2@(#) IBM SPSS STATISTICS", "SPSS", "SAVE TRANSLATE")]
    [InlineData("$FL3@(#) IBM SPSS STATISTICS", "SPSS", "SAVE TRANSLATE")]
    public void It_is_known_by_its_first_bytes_even_in_an_archive(string start, string kind, string export)
    {
        var bytes = Encoding.Latin1.GetBytes(start);
        foreach (var file in (byte[][])[bytes, Given.Gzip(bytes), Given.Zip(("a", bytes))])
        {
            var refusal = Given.Refusal(() => Given.Table(file));
            Assert.Contains(kind, refusal.Message);
            Assert.Contains(export, refusal.Remedy);
        }
    }

    [Theory]
    [InlineData("stays.SAS7BDAT", "SAS")]
    [InlineData("stays.dta.gz", "Stata")]
    [InlineData("stays.por", "SPSS")]
    public void It_is_known_by_its_name_unless_it_holds_a_table_of_text(string name, string kind)
    {
        Assert.Contains(kind, Given.Refusal(() => Read("\u0007\0\0\0\0\u0009")).Message);
        Assert.Equal(1, Read("id,sex\n1,male\n").Count);

        Table Read(string text) =>
            TableFile.Read(new InputFile(name, name) { Given = Given.Bytes(text) }, new(), new());
    }
}
