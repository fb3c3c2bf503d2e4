namespace Muster.Tables;

/// <summary>Knows the data files of SAS, Stata and SPSS, which are not read, and says how to export them.</summary>
/// <param name="Kind">What the file is.</param>
/// <param name="Export">How to turn it into CSV.</param>
internal sealed record StatisticsFile(string Kind, string Export)
{
    private const string FromSas = "proc export data=LIBRARY.TABLE outfile=\"table.csv\" dbms=csv; run;";
    private const string FromSpss = "SAVE TRANSLATE /OUTFILE='table.csv' /TYPE=CSV /FIELDNAMES /CELLS=LABELS.";

    private static readonly StatisticsFile Sas = new("a SAS data set", $"Export it in SAS: {FromSas}");

    private static readonly StatisticsFile SasTransport =
        new("a SAS transport file", $"Import it in SAS, then export it: {FromSas}");

    private static readonly StatisticsFile Stata =
        new("a Stata data file", "Open it in Stata, and export it: export delimited using \"table.csv\"");

    private static readonly StatisticsFile Spss =
        new("an SPSS data file", $"Open it in SPSS, and export it: {FromSpss}");

    private static ReadOnlySpan<byte> SasMark => [0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0xC2, 0xEA, 0x81, 0x60];

    /// <summary>Before Stata 13, a file begins with its release, its byte order and a 1.</summary>
    public static StatisticsFile? Beginning(ReadOnlySpan<byte> start) =>
        start.StartsWith(SasMark) ? Sas
        : start.StartsWith("HEADER RECORD*******LIB"u8) || start.StartsWith("**COMPRESSED**"u8) ? SasTransport
        : start.StartsWith("<stata_dta>"u8) || start is [>= 102 and <= 115, 1 or 2, 1, ..] ? Stata
        : start.StartsWith("$FL2"u8) || start.StartsWith("$FL3"u8) ? Spss
        : start.Length > 40 && start[40..].StartsWith("ASCII SPSS PORT FILE"u8) ? Spss
        : null;

    public static StatisticsFile? Named(string name) => Path.GetExtension(name).ToLowerInvariant() switch
    {
        ".gz" => Named(name[..^3]),
        ".sas7bdat" or ".sd7" or ".sd2" => Sas,
        ".xpt" or ".xport" or ".stc" => SasTransport,
        ".dta" => Stata,
        ".sav" or ".zsav" or ".por" => Spss,
        _ => null,
    };

    public InputException Refusal(Source source) =>
        new(source.At(), $"this is {Kind}, which Muster does not read.", Export);
}
