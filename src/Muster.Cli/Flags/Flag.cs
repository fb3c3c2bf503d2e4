using System.CommandLine.Parsing;
using System.Globalization;

namespace Muster.Cli;

/// <summary>The kinds of option. Each refuses a wrong value in the same words.</summary>
internal static class Flag
{
    public static Option<bool> Switch(string name, string description) => new(name) { Description = description };

    public static Option<string?> Text(string name, string what, string description) =>
        new(name) { Description = description, HelpName = what };

    /// <summary>Several values, with commas between or each after a flag of its own.</summary>
    public static Option<string[]> List(string name, string what, string description) => new(name)
    {
        Description = description,
        HelpName = $"{what},…",
        CustomParser = result => [.. Items(result)],
    };

    public static Option<int?> Whole(string name, int least, string description) => new(name)
    {
        Description = description,
        HelpName = "N",
        CustomParser = result =>
            int.TryParse(result.Tokens[0].Value, CultureInfo.InvariantCulture, out var number) && number >= least
                ? number
                : Refuse<int?>(result, $"a whole number, {least} or more"),
    };

    public static Option<DateOnly?> Date(string name, string description) => new(name)
    {
        Description = description,
        HelpName = "DATE",
        CustomParser = result => DateOf(result.Tokens[0].Value, result),
    };

    public static T Required<T>(this T option)
        where T : Option
    {
        option.Required = true;
        return option;
    }

    /// <summary>One of a few words, in any case.</summary>
    public static Option<string?> Word(string name, string description, params string[] words) => new(name)
    {
        Description = description,
        HelpName = string.Join('|', words),
        CustomParser = result =>
            Array.Find(words, word => word.Equals(result.Tokens[0].Value, StringComparison.OrdinalIgnoreCase))
            ?? Refuse<string>(result, string.Join(" or ", words)),
    };

    public static IEnumerable<string> Items(ArgumentResult result) => result.Tokens.SelectMany(
        token => token.Value.Split(',', StringSplitOptions.TrimEntries | StringSplitOptions.RemoveEmptyEntries));

    /// <summary>A date; a month or a year stands for its last day.</summary>
    public static DateOnly? LastDayOf(string text, ArgumentResult result) =>
        Day.TryParse($"{text}-01", out var day) || Day.TryParse($"{text}-12-01", out day)
            ? Month.Of(Day.ToDate(day)).LastDay
            : DateOf(text, result);

    /// <param name="result">The option's argument.</param>
    /// <param name="wanted">What it takes, such as "a month".</param>
    /// <param name="item">The part that is wrong; all of it by default.</param>
    public static T? Refuse<T>(ArgumentResult result, string wanted, string? item = null)
    {
        var name = ((OptionResult)result.Parent!).Option.Name;
        result.AddError($"{name} takes {wanted}, not {Phrase.Quote(item ?? result.Tokens[0].Value)}.");
        return default;
    }

    private static DateOnly? DateOf(string text, ArgumentResult result) => Day.TryParse(text, out var day)
        ? Day.ToDate(day)
        : Refuse<DateOnly?>(result, "year-month-day, as in 2030-06-30", text);
}
