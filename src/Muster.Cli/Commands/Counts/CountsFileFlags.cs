using System.Globalization;
using Muster.Counts;

namespace Muster.Cli;

/// <summary>The options that say how to read a file of counts. Messages name each where it is needed.</summary>
internal sealed class CountsFileFlags
{
    private readonly Option<string[]> values = Flag.List(
        "--value", "COLUMN", "The column of counts; by default `count`, or the only one of numbers.");

    private readonly Option<string?> row =
        Flag.Text("--row", "LABEL", "Read only the rows with this label, such as Remand or Females/Remand.");

    private readonly Option<string?> sheet = Flag.Text("--sheet", "NAME", "The sheet, or the file in a zip archive.");
    private readonly Option<int?> headerLine = Flag.Whole("--header-line", 1, "The line of the headers.");
    private readonly Option<string?> dateColumn = Flag.Text("--date-column", "COLUMN", "The column of dates.");

    private readonly Option<string?> dates =
        Flag.Word("--dates", "How to read 01/02/2024, if no date settles it.", "day-first", "month-first");

    private readonly Option<int?> yearEnd = new("--year-end")
    {
        Description = "The month in which a year such as 2016/17 ends.",
        HelpName = "MONTH",
        CustomParser = result => MonthNumber(result.Tokens[0].Value)
            ?? Flag.Refuse<int?>(result, "--year-end", "a month, such as March or 3"),
    };

    private readonly Option<string?> decimals =
        Flag.Word("--decimal", "The decimal mark, if no number settles it.", "point", "comma");

    private readonly Option<string?> separator = Flag.Text("--separator", "MARK", "What separates the cells.");
    private readonly Option<string?> encoding = Flag.Text("--encoding", "NAME", "A code page, such as windows-1250.");

    private readonly Option<string?> repeats =
        Flag.Word("--repeats", "Which to use where one date has different counts.", "first", "last");

    public IEnumerable<Option> All =>
        [values, row, sheet, headerLine, dateColumn, dates, yearEnd, decimals, separator, encoding, repeats];

    public CountsFile Of(string path, ParseResult parsed) => new(path)
    {
        Values = parsed.GetValue(values) ?? [],
        Row = parsed.GetValue(row),
        Sheet = parsed.GetValue(sheet),
        HeaderLine = parsed.GetValue(headerLine),
        DateColumn = parsed.GetValue(dateColumn),
        DayFirst = parsed.GetValue(dates)?.Equals("day-first", StringComparison.Ordinal),
        YearEnd = parsed.GetValue(yearEnd),
        DecimalComma = parsed.GetValue(decimals)?.Equals("comma", StringComparison.Ordinal),
        Separator = parsed.GetValue(separator),
        Encoding = parsed.GetValue(encoding),
        Repeats = parsed.GetValue(repeats) is { } word ? Enum.Parse<Repeats>(word, ignoreCase: true) : Repeats.Refuse,
    };

    private static int? MonthNumber(string text) => DateOnly.TryParseExact(
        $"{text} 2000", ["M yyyy", "MMM yyyy", "MMMM yyyy"], CultureInfo.InvariantCulture, default, out var date)
        ? date.Month
        : null;
}
