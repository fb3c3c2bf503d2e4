using System.Globalization;
using Microsoft.VisualBasic.FileIO;

namespace Muster.Testing;

/// <summary>A row of a CSV file, read with the framework's parser and not with Muster's own.</summary>
internal sealed class CsvLine(string[] headers, string[] cells)
{
    public IReadOnlyList<string> Headers => headers;

    public string this[string column] => cells[headers.Index().Single(header => header.Item == column).Index];

    public static List<CsvLine> Read(string path)
    {
        using var parser = new TextFieldParser(path) { Delimiters = [","], TrimWhiteSpace = false };
        var (headers, lines) = (parser.ReadFields(), new List<CsvLine>());
        while (parser.ReadFields() is { } cells)
            lines.Add(new CsvLine(headers, cells));
        return lines;
    }

    public double Number(string column) => double.Parse(this[column], CultureInfo.InvariantCulture);

    public DateOnly Date(string column) => DateOnly.ParseExact(this[column], "O", CultureInfo.InvariantCulture);

    public override string ToString() => string.Join(',', cells);
}
