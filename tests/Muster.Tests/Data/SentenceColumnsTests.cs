namespace Muster.Tests;

public class SentenceColumnsTests
{
    private const double Year = 365.25, Month = Year / 12, Life = double.PositiveInfinity;

    [Theory]
    [InlineData("2y 6m|2Y6M|2 yrs. 6 mos.|2 years, 6 months|2 years and 6 months|2y-6m", 2.5 * Year)]
    [InlineData("2 años y 6 meses|2 anos 6 meses|2a 6m", 2.5 * Year)]
    [InlineData("2,5 años|2.5 years|30 months|30 mths|030 MOS|2 year(s) 6 month(s)|2 y 6 m", 2.5 * Year)]
    [InlineData("1,095 days|1.095 días|1095d", 1095)]
    [InlineData("0y 0m 0d|0 days|0|0000", 0)]
    [InlineData("LIFE|life|LFE|DEATH|SDP", Life)]
    [InlineData("TBD|LWOP|5-10 years|5 years - 10 years|25 years to life|-3 years|years", double.NaN)]
    public void A_sentence_is_read_however_it_is_written(string cells, double days) =>
        Assert.All(Read("sentence", cells.Split('|')).Days, read => Assert.Equal(days, read));

    [Fact]
    public void Parts_add_up_and_an_empty_one_is_nothing() => Assert.Equal(
        [6 * Year, 2 * Year + 3 * Month, 18 * Month, 0, Life, Life, double.NaN, double.NaN, 18 * Month],
        Read(
            "sentence_years;sentence_months",
            ["0006;000", "2;3", ";18", "0;0", "LIFE;", "0;SDP", ";", "TBD;6", "18 months;"]).Days);

    [Fact]
    public void Another_word_is_named_in_a_warning() => Assert.Contains(
        "1 record has a sentence that is not a length or LIFE, such as \"LWOP\" (line 3)",
        Read("sentence", ["1y", "LWOP"]).Warnings);

    [Fact]
    public void The_project_says_what_a_word_means()
    {
        var (days, warnings) = Read(
            "sentence_years;sentence_months",
            ["lwop;", "0999;0", "TS;TS", "PEND;6"],
            "{ LWOP: life, 999: life, TS: 30 days, PEND: unknown }");
        Assert.Equal([Life, Life, 30, double.NaN], days);
        Assert.DoesNotContain("not a length", warnings);
    }

    [Fact]
    public void Bare_numbers_are_refused_with_the_setting_that_gives_their_unit() => Assert.Contains(
        "columns: { sentence_years: sentence }", Assert.Throws<InputException>(
            () => Read("sentence", ["0006", "12"])).Message);

    private static (double[] Days, string Warnings) Read(string headers, string[] rows, string words = "{}")
    {
        var projection = ScratchProject.Projection(
            $$"""
            origin: 2023-06-30
            horizon: 1 month
            data: { population: { file: inside.csv, separator: semicolon } }
            sentence-words: {{words}}
            groups: [{ name: all, arrivals: none, stay: { method: fixed, length: 50 years } }]
            """,
            ("inside.csv", $"admitted;{headers}\n" + string.Join('\n', rows.Select(row => $"2023-01-01;{row}"))));
        return (projection.Evidence.Records.Sentence, string.Join('\n', projection.Findings.Warnings));
    }
}
