using System.Text.RegularExpressions;

namespace Muster.Reports;

/// <summary>A file to write.</summary>
internal sealed partial record Output(string Name, Action<Stream> Write)
{
    private const int OpeningLength = 4_096;

    public static Output Csv(ResultTable table) =>
        new($"{table.Name}.csv", stream => CsvRowWriter.Write(table, stream));

    /// <summary>
    /// Those of some outputs that are already in a folder as Muster wrote them. This is for commands that keep no
    /// record of their files, which are known by how they begin.
    /// </summary>
    public static IEnumerable<string> EarlierIn(string folder, IEnumerable<Output> outputs) =>
        from output in outputs
        let path = Path.Combine(folder, output.Name)
        where File.Exists(path) && Ours().IsMatch(Opening(path))
        select output.Name;

    /// <summary>The first few thousand characters of a file.</summary>
    private static string Opening(string path)
    {
        using var text = new StreamReader(new FileStream(path, FileMode.Open, FileAccess.Read, FileShare.ReadWrite));
        var characters = new char[OpeningLength];
        return new string(characters, 0, text.ReadBlock(characters));
    }

    /// <summary>
    /// A page, a JSON document, or the headers of a forecast, a backtest, scores, a fan, causes or tracking.
    /// </summary>
    [GeneratedRegex("""
        \A<!DOCTYPE\ html>(?s:.*)<meta\ name="generator"\ content="Muster\b
        |\A\{\s*"version":\ "[0-9.]+",(\s*"model":.*)?\s*"frequency":
        |\A(.*,)?date,horizon,forecast,lower,upper,model\b
        |\Aorigin,date,horizon,method,(breakdown,category|caseload),projected,actual,lower,upper\b
        |\Amethod,(breakdown,)?horizon,points,percentage_error,
        |\Amonths_ahead,count,bias,|\A\{\s*"a":.*\s*"b":.*\s*"measure":
        |\Abreakdown,category,cause,people\b
        |\Ascenario,origin,against,date,breakdown,category,projected,actual,gap,
        """, RegexOptions.IgnorePatternWhitespace)]
    private static partial Regex Ours();
}
