namespace Muster.Cli;

/// <summary>The options that say how to read files which do not settle it themselves.</summary>
internal sealed class ReadFlags
{
    private readonly Option<string?> sheet = Flag.Text("--sheet", "NAME", "The one sheet, or file in a zip, to read.");
    private readonly Option<int?> headerLine = Flag.Whole("--header-line", 1, "The line that holds the headers.");
    private readonly Option<string?> order = Flag.Word("--dates", "How to read 01/02/2024.", "day-first", "month-first");
    private readonly Option<string?> mark = Flag.Word("--decimal", "How to read 1,234.", "point", "comma");
    private readonly Option<string?> separator = Flag.Text("--separator", "MARK", "The character between fields.");
    private readonly Option<string?> encoding = Flag.Text("--encoding", "NAME", "The code page, such as cp850.");

    public void AddTo(Command command) => Array.ForEach<Option>([sheet, headerLine, order, mark, separator, encoding], command.Add);

    public ReadOptions Of(ParseResult parsed) => new()
    {
        Sheet = parsed.GetValue(sheet),
        HeaderLine = parsed.GetValue(headerLine),
        Dates = parsed.GetValue(order) is { } first ? first == "day-first" ? DateOrder.DayFirst : DateOrder.MonthFirst : null,
        Decimal = parsed.GetValue(mark) is { } word ? Enum.Parse<DecimalMark>(word, ignoreCase: true) : null,
        Separator = parsed.GetValue(separator),
        Encoding = parsed.GetValue(encoding),
    };
}
