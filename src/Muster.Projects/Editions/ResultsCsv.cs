using System.Globalization;
using Sylvan.Data.Csv;

namespace Muster.Projects;

/// <summary>
/// A row of a CSV file that Muster wrote. Columns are found by name, since later releases may add some, and nothing is
/// guessed as it is in a user's own files.
/// </summary>
internal sealed class ResultsCsv
{
    private const string WriteAgain = "Use the file as Muster wrote it; a spreadsheet may change it on saving.";

    private readonly string file;
    private readonly CsvDataReader reader;
    private readonly Dictionary<string, int> columns = [];

    private ResultsCsv(string file, CsvDataReader reader)
    {
        (this.file, this.reader) = (file, reader);
        for (var column = 0; column < reader.FieldCount; column++)
            columns.TryAdd(reader.GetName(column), column);
    }

    public Place Place => new(file, reader.RowNumber + 1);

    public Category Category => new(Text("breakdown"), Text("category"));

    /// <summary>Calls <paramref name="read"/> at each row.</summary>
    public static void Read(InputFile file, Action<ResultsCsv> read) => file.ReadText(text =>
    {
        try
        {
            using var reader = CsvDataReader.Create(text, new CsvDataReaderOptions { Delimiter = ',', Comment = '\0' });
            var row = new ResultsCsv(file.Name, reader);
            while (reader.Read())
                read(row);
            return true;
        }
        catch (Exception damage) when (damage is CsvFormatException or CsvMissingHeadersException)
        {
            throw new InputException(new Place(file.Name), "this file is empty or damaged.", WriteAgain);
        }
    });

    /// <summary>False for a column that was added after the file was written.</summary>
    public bool Has(string column) => columns.ContainsKey(column);

    /// <summary>Without the apostrophe that kept a spreadsheet from running it.</summary>
    public string Text(string column) =>
        Cell(column) is var text && text is ['\'', '=' or '+' or '-' or '@' or '\t' or '\r', ..] ? text[1..] : text;

    public DateOnly Date(string column) =>
        Day.TryParse(Cell(column), out var day) ? Day.ToDate(day) : throw Wrong(column, "a date such as 2024-06-30");

    /// <summary>NaN for an empty cell: a figure that is not known, or is suppressed.</summary>
    public double Number(string column) => Cell(column) switch
    {
        "" => double.NaN,
        var text when double.TryParse(text, NumberStyles.Float, CultureInfo.InvariantCulture, out var number)
            && double.IsFinite(number) => number,
        _ => throw Wrong(column, "a number"),
    };

    public int Whole(string column) =>
        Number(column) is >= 0 and < int.MaxValue and var number ? (int)number : throw Wrong(column, "a whole number");

    private string Cell(string column) =>
        !columns.TryGetValue(column, out var at)
            ? throw new InputException(new Place(file, 1), $"there is no column \"{column}\".", WriteAgain)
        : reader.RowFieldCount != reader.FieldCount
            ? throw new InputException(Place, "the number of fields differs from the header's.", WriteAgain)
        : reader.GetString(at);

    private InputException Wrong(string column, string wanted) => new(Place, $"`{column}` needs {wanted}.", WriteAgain);
}
