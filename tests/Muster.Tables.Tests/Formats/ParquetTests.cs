using Parquet.Serialization;

namespace Muster.Tables.Tests;

public class ParquetTests
{
    private static readonly DateOnly First = new(2020, 1, 1);

    [Theory]
    [InlineData("pages-dictionary.parquet")]
    [InlineData("pages-delta.parquet")]
    [InlineData("pages-split.parquet")]
    public void Every_encoding_and_compression_gives_the_values_that_were_written(string name) =>
        Assert.Equal(Enumerable.Range(0, 300).Select(Row), Given.Table(Given.Sample(name)).Text().Skip(1));

    [Fact]
    public async Task A_file_from_the_dotnet_library_is_read()
    {
        using var file = new MemoryStream();
        await ParquetSerializer.SerializeAsync(
            Enumerable.Range(0, 50).Select(n => new Stay { Id = n, Day = First.AddDays(n), Unit = n < 9 ? null : "A" }),
            file,
            cancellationToken: TestContext.Current.CancellationToken);
        var rows = Given.Table(file.ToArray()).Text();
        Assert.Equal(("0|2020-01-01|", "49|2020-02-19|A"), (rows[1], rows[^1]));
    }

    [Fact]
    public void Rare_types_become_text()
    {
        var findings = new Findings();
        Assert.Equal(
            "|-12345678901234567890123456789012.5|18446744073709551615|1.5|13:05:00|ff01|"
                + "00000000-0000-0000-0000-000000000001|1969-12-31",
            Given.Table(Given.Sample("rare-types.parquet"), null, findings).Text()[1]);
        Assert.Contains("\"nested\" holds lists", Assert.Single(findings.Warnings).Message);
    }

    [Theory]
    [InlineData("sydney")]
    [InlineData("chicago")]
    [InlineData("offset")]
    [InlineData("local")]
    public void A_timestamp_falls_on_its_day_in_its_own_zone(string name)
    {
        Assert.SkipWhen(OperatingSystem.IsWindows() && name is "sydney" or "chicago", "Windows has other zone names.");
        var findings = new Findings();
        var days = Zones(name, findings).Require(name).Values;
        Assert.Equal(("2024-07-01", "2024-01-01"), (days[0], days[1]));
        Assert.Empty(findings.Warnings);
    }

    [Fact]
    public void Local_midnights_that_are_stored_as_UTC_draw_a_warning()
    {
        var findings = new Findings();
        Zones("utc", findings);
        Assert.Contains("one day off", Assert.Single(findings.Warnings).Message);
    }

    [Fact]
    public void An_unknown_zone_is_refused_only_if_its_column_is_asked_for()
    {
        Assert.Contains("\"Mars/Olympus\"", Given.Refusal(() => Zones("unknown", new())).Message);
        Assert.Equal(2, Given.Table(Given.Sample("zones.parquet")).Count);
    }

    [Fact]
    public void A_page_that_does_not_match_its_checksum_is_refused()
    {
        var file = Given.Sample("pages-dictionary.parquet");
        file[200] ^= 1;
        Assert.Contains("\"n\" is damaged", Given.Refusal(() => Given.Table(file)).Message);
        Assert.Equal(300, Given.Table(file, new() { Keep = name => name == "day" }).Count);
    }

    private static Table Zones(string column, Findings findings) =>
        Given.Table(Given.Sample("zones.parquet"), new() { Keep = name => name == column }, findings);

    /// <summary>The rule by which the samples are made, as their README gives it.</summary>
    private static string Row(int n) => $"{n * n * (n % 2 == 0 ? 1 : -1)}|" + (n % 7 == 3
        ? "|||"
        : $"{First.AddDays(3 * n):O}|{(n % 3 == 0 || n > 200 ? "yes" : "no")}|niño {n % 11}|{n / 8.0}");

    private sealed class Stay
    {
        public int Id { get; set; }

        public DateOnly Day { get; set; }

        public string? Unit { get; set; }
    }
}
