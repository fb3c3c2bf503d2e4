using System.Globalization;
using System.IO.Compression;
using System.Text;
using Parquet.Serialization;

namespace Muster.Cli.Tests;

/// <summary>
/// One set of records gives the same <c>population.csv</c>, however it was saved and wherever it is run.
/// </summary>
public class FormTests
{
    private const int Born = 1, Sex = 2, Admitted = 3, Released = 4, Offence = 5, Sentence = 6, Weight = 7;

    /// <summary>Every column bears on the results, so a misreading of any would show.</summary>
    private const string Yaml = """
        origin: 2023-06-30
        horizon: 3 years
        data: { stays: records }
        report-by: [sex, age, offence]
        mortality: us-2014
        groups:
          - name: all
            arrivals: replay
            stay: { method: sentence, serve: 55%, overdue: 3 months, adjust: { years: 2, min-exits: 5 } }
        """;

    private static readonly string[][] Rows =
        [.. File.ReadLines(Sample("invented.csv")).Select(line => line.Split(','))];

    private static readonly string[] Meses = "ene feb mar abr may jun jul ago sep oct nov dic".Split(' ');
    private static readonly Lazy<string> Plain = new(() => PopulationFrom(Text(Rows)));

    private static readonly Dictionary<string, Func<byte[]>> Forms = new()
    {
        ["tabs"] = () => Text(Rows, "\t"),
        ["pipes"] = () => Text(Rows, "|"),
        ["a sep= line"] = () => Text([["sep=;"], .. Rows], ";"),
        ["Windows line ends"] = () => Text(Rows, end: "\r\n"),
        ["old Mac line ends"] = () => Text(Rows, end: "\r"),
        ["UTF-8 with a mark"] = () => [.. Encoding.UTF8.Preamble, .. Text(Rows)],
        ["UTF-16 with a mark"] = () => [.. Encoding.Unicode.Preamble, .. Text(Rows, encoding: Encoding.Unicode)],
        ["UTF-16 without a mark"] = () => Text(Rows, encoding: Encoding.BigEndianUnicode),
        ["Windows-1252"] = () => Text(Rows, encoding: Encoding.Latin1),
        ["gzip"] = Gzip,
        ["zip"] = Zip,
        ["Parquet"] = Parquet,
        ["xlsx"] = () => File.ReadAllBytes(Sample("invented.xlsx")),
        ["xlsx with 1904 serials"] = () => File.ReadAllBytes(Sample("invented-1904.xlsx")),
        ["xls"] = () => File.ReadAllBytes(Sample("invented.xls")),
        ["ODS"] = () => File.ReadAllBytes(Sample("invented.ods")),
        ["decimal commas"] = () => Text(With(cell => cell.Replace('.', ',').Replace("1200", "1.200"), Weight), ";"),
        ["thousands separators"] = () => Text(With(cell => $"\"{cell.Replace("1200", "1,200")}\"", Weight)),
        ["stray quotes"] = () => Text(Rows.Select((row, at) => (string[])[at == 0 ? "height" : "5'10\"", .. row])),
        ["empty rows"] = () => Text(Rows.SelectMany(row => (string[][])[row, [""], new string[row.Length]])),
        ["padded cells"] = () => Text(Rows.Select(row => Array.ConvertAll(row, cell => $" {cell}  "))),
        ["headers in capitals"] = () => Text(
            [Array.ConvertAll(Rows[0], cell => cell.ToUpperInvariant()), .. Rows[1..]]),
        ["categories in any case"] = () => Text(Rows.Select((row, at) =>
            at % 9 == 8 ? [.. row[..Offence], row[Offence].ToUpperInvariant(), .. row[Sentence..]] : row)),
        ["look-alike letters"] = () => Text(With(cell => cell.Replace("ó", "o\u0301").Replace(' ', '\u00a0'), Offence)),
        ["sexes spelt several ways"] = () => Text(Rows.Select((row, at) => at == 0 ? row :
            [.. row[..Sex], at % 2 == 0 ? row[Sex][..1] : row[Sex].ToUpperInvariant(), .. row[Admitted..]])),
        ["titles and footnotes"] = () => Text(
        [
            ["Invented stays"], [""], [.. Rows[0][..Admitted], "Admitted2", .. Rows[0][Released..]], .. Rows[1..],
            ["Total: 150"], [""], ["2 As first recorded."], ["Source: invented"],
        ]),
        ["marks for missing"] = () => Text(With(cell => cell == "" ? "[x]" : cell, Released, Offence)),
        ["placeholder dates"] = () => Text(With(cell => cell == "" ? "9999-12-31" : cell, Released)),
        ["times"] = () => Dates(date => $"{date:O}T23:30:00-08:00"),
        ["day first"] = () => Dates(date => Written(date, "dd/MM/yyyy")),
        ["month first, two-digit years"] = () => Dates(date => Written(date, "M/d/yy")),
        ["English months"] = () => Dates(date => Written(date, "d MMMM yyyy")),
        ["Spanish months"] = () => Dates(date => $"{date.Day} de {Meses[date.Month - 1]} de {date.Year}"),
        ["SAS dates"] = () => Dates(date => Written(date, "ddMMMyyyy").ToUpperInvariant()),
        ["1900 serials"] = () => Dates(date => $"{date.DayNumber - new DateOnly(1899, 12, 30).DayNumber}"),
        ["mmddyyyy without its zero"] = () => Dates(date => Written(date, "Mddyyyy"), "00000000"),
        ["sentences in words"] = () => Text(With(
            cell => cell == "LIFE" ? "SDP" : cell.Replace("y", " años y").Replace("m", " meses"), Sentence)),
        ["sentences in two padded columns"] = () => Text(Rows.Select((row, at) => (string[])
        [
            .. row[..Sentence],
            .. at == 0 ? ["Sentence Years", "Sentence Months"]
                : row[Sentence] == "LIFE" ? ["LFE", ""]
                : row[Sentence].Split(' ').Select(part => part[..^1].PadLeft(4, '0')),
            row[Weight],
        ])),
    };

    public static TheoryData<string> Names => [.. Forms.Keys];

    [Fact]
    public void The_plain_form_starts_from_the_people_inside()
    {
        var inside = Rows[1..].Where(row => row[Released] == "").Sum(row => Number(row[Weight]));
        Assert.Equal(inside, Number(Plain.Value.Split('\n')[1].Split(',')[4]));
    }

    [Theory]
    [MemberData(nameof(Names))]
    public void Every_form_gives_the_same_population(string form) =>
        Assert.Equal(Plain.Value, PopulationFrom(Forms[form]()));

    [Theory]
    [InlineData("de_DE.UTF-8", "Pacific/Kiritimati", "times")]
    [InlineData("tr_TR.UTF-8", "America/Adak", "headers in capitals")]
    public void The_locale_and_time_zone_change_nothing(string locale, string zone, string form) =>
        Assert.Equal(Plain.Value, PopulationFrom(
            Forms[form](),
            arguments => Invocation.Under(arguments, ("LC_ALL", locale), ("LANG", locale), ("TZ", zone))));

    /// <summary>The tool ignores cultures altogether, but a program that uses the library may not.</summary>
    [Fact]
    public void A_culture_with_decimal_commas_changes_nothing()
    {
        var (expected, usual) = (Plain.Value, CultureInfo.CurrentCulture);
        var german = (CultureInfo)CultureInfo.InvariantCulture.Clone();
        (german.NumberFormat.NumberDecimalSeparator, german.NumberFormat.NumberGroupSeparator) = (",", ".");
        (german.DateTimeFormat.ShortDatePattern, german.DateTimeFormat.DateSeparator) = ("dd.MM.yyyy", ".");
        CultureInfo.CurrentCulture = german;
        try
        {
            Assert.Equal(expected, PopulationFrom(Forms["xls"]()));
            Assert.Equal(expected, PopulationFrom(Forms["thousands separators"]()));
        }
        finally
        {
            CultureInfo.CurrentCulture = usual;
        }
    }

    private static string PopulationFrom(byte[] records, Func<string[], Invocation> run = null)
    {
        using var project = new ScratchProject(Yaml);
        File.WriteAllBytes(project["records"], records);
        var call = (run ?? Invocation.Of)(["run", project.Folder, "--format", "csv"]);
        Assert.True(call.ExitCode == 0, call.Messages);
        return File.ReadAllText(project["results/population.csv"]);
    }

    private static string Sample(string name) => Repository.Path($"tests/Muster.Cli.Tests/Forms/{name}");

    private static double Number(string text) => double.Parse(text, CultureInfo.InvariantCulture);

    private static string Written(DateOnly date, string format) => date.ToString(format, CultureInfo.InvariantCulture);

    private static byte[] Text(
        IEnumerable<string[]> rows, string separator = ",", string end = "\n", Encoding encoding = null) =>
        (encoding ?? Encoding.UTF8).GetBytes(string.Concat(rows.Select(row => string.Join(separator, row) + end)));

    private static IEnumerable<string[]> With(Func<string, string> change, params int[] columns) => Rows[1..]
        .Select(row => row.Select((cell, at) => columns.Contains(at) ? change(cell) : cell).ToArray()).Prepend(Rows[0]);

    private static byte[] Dates(Func<DateOnly, string> write, string none = "") => Text(
        With(
            cell => cell == "" ? none : write(DateOnly.Parse(cell, CultureInfo.InvariantCulture)),
            Born,
            Admitted,
            Released));

    private static byte[] Gzip()
    {
        var bytes = new MemoryStream();
        using (var packing = new GZipStream(bytes, CompressionLevel.Fastest))
            packing.Write(Text(Rows));
        return bytes.ToArray();
    }

    private static byte[] Zip()
    {
        var bytes = new MemoryStream();
        using (var archive = new ZipArchive(bytes, ZipArchiveMode.Create))
            archive.CreateEntryFromFile(Sample("invented.csv"), "export/stays.csv");
        return bytes.ToArray();
    }

    private static byte[] Parquet()
    {
        DateOnly? Date(string cell) => cell == "" ? null : DateOnly.Parse(cell, CultureInfo.InvariantCulture);
        var bytes = new MemoryStream();
        var stays = Rows[1..].Select(row => new TypedStay(
            row[0], Date(row[Born]), row[Sex], Date(row[Admitted]), Date(row[Released]), row[Offence], row[Sentence],
            Number(row[Weight])));
        Task.Run(() => ParquetSerializer.SerializeAsync(stays, bytes)).Wait();
        return bytes.ToArray();
    }

    public sealed record TypedStay(
        string Id, DateOnly? Born, string Sex, DateOnly? Admitted, DateOnly? Released, string Offence, string Sentence,
        double Weight);
}
