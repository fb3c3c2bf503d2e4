using System.Globalization;

namespace Muster.Cli;

/// <summary>The options that say how to read a file of counts. Messages name each where it is needed.</summary>
internal sealed class CountsFileFlags
{
    private readonly ReadFlags reading = new();

    private readonly Option<string[]> values = Flag.List(
        "--value", "COLUMN", "The column of counts; by default `count`, or the only one of numbers.");

    private readonly Option<string?> row =
        Flag.Text("--row", "LABEL", "Read only the rows with this label, such as Remand or Females/Remand.");

    private readonly Option<string?> dateColumn = Flag.Text("--date-column", "COLUMN", "The column of dates.");

    private readonly Option<int?> yearEnd = new("--year-end")
    {
        Description = "The month in which a year such as 2016/17 ends.",
        HelpName = "MONTH",
        CustomParser = result => MonthNumber(result.Tokens[0].Value)
            ?? Flag.Refuse<int?>(result, "a month, such as March or 3"),
    };

    private readonly Option<string?> repeats =
        Flag.Word("--repeats", "Which to use where one date has different counts.", "first", "last");

    public IEnumerable<Option> All => [values, row, dateColumn, yearEnd, repeats, .. reading.All];

    public CountsFile Of(string path, ParseResult parsed) => new(path)
    {
        Values = parsed.GetValue(values) ?? [],
        Row = parsed.GetValue(row),
        DateColumn = parsed.GetValue(dateColumn),
        YearEnd = parsed.GetValue(yearEnd),
        Repeats = parsed.GetValue(repeats) is { } word ? Enum.Parse<Repeats>(word, ignoreCase: true) : Repeats.Refuse,
        Options = reading.Of(parsed),
    };

    private static int? MonthNumber(string text) => DateOnly.TryParseExact(
        $"{text} 2000", ["M yyyy", "MMM yyyy", "MMMM yyyy"], CultureInfo.InvariantCulture, default, out var date)
        ? date.Month
        : null;
}
