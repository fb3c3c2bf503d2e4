using System.Text.RegularExpressions;

namespace Muster.Cli;

/// <summary>The options that say how to read files which do not settle it themselves.</summary>
internal sealed partial class ReadFlags
{
    private readonly Option<string?> sheet = Flag.Text("--sheet", "NAME", "The sheet, or the file in a zip archive.");
    private readonly Option<int?> headerLine = Flag.Whole("--header-line", 1, "The line that holds the headers.");
    private readonly Option<string?> separator = Flag.Text("--separator", "MARK", "The character between fields.");
    private readonly Option<string?> encoding = Flag.Text("--encoding", "NAME", "A code page, such as windows-1250.");

    private readonly Option<string?> order =
        Flag.Word("--dates", "How to read 01/02/2024, if no date settles it.", "day-first", "month-first");

    private readonly Option<string?> mark =
        Flag.Word("--decimal", "How to read 1,234, if no number settles it.", "point", "comma");

    private readonly Option<string?> daysFrom =
        Flag.Word("--days-from", "Where day numbers start: 1960 for SAS and Stata, 1970 for R.", "1960", "1970");

    public IEnumerable<Option> All => [sheet, headerLine, order, mark, separator, encoding, daysFrom];

    /// <summary>Runs a step whose refusals name these settings as flags, since there is no project file yet.</summary>
    public static T Naming<T>(Func<T> step)
    {
        try
        {
            return step();
        }
        catch (InputException refusal)
        {
            throw new InputException(
            [
                .. refusal.Problems.Select(one => Setting().IsMatch($"{one}") ? Remedies.AsFlags(one) : one),
            ]);
        }
    }

    public ReadOptions Of(ParseResult parsed) => new()
    {
        Sheet = parsed.GetValue(sheet),
        HeaderLine = parsed.GetValue(headerLine),
        Dates = parsed.GetValue(order) is { } first
            ? first == "day-first" ? DateOrder.DayFirst : DateOrder.MonthFirst
            : null,
        Decimal = parsed.GetValue(mark) is { } word ? Enum.Parse<DecimalMark>(word, ignoreCase: true) : null,
        Separator = parsed.GetValue(separator),
        Encoding = parsed.GetValue(encoding),
        DaysFrom = parsed.GetValue(daysFrom) is { } year ? year == "1960" ? 1960 : 1970 : null,
    };

    [GeneratedRegex("`(sheet|header-line|dates|decimal|separator|encoding|days-from):")]
    private static partial Regex Setting();
}
