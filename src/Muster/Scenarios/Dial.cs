using System.Text.RegularExpressions;
using Muster.Settings;
using Muster.Yaml;

namespace Muster.Scenarios;

/// <summary>One number of a change, as a run of whole steps: days, people, years or hundredths of a percent.</summary>
/// <param name="Path">The keys that lead to it.</param>
/// <param name="Kind">What it measures.</param>
/// <param name="Least">The step at which the change does least.</param>
/// <param name="Most">The step at which it does most.</param>
internal sealed partial record Dial(string[] Path, Dial.Unit Kind, long Least, long Most)
{
    private const long Whole = 10_000;
    private const long Century = 36_525;

    public enum Unit
    {
        Percent,
        Days,
        Count,
    }

    /// <summary>Whether the value is written with its sign.</summary>
    public bool Signed { get; private init; }

    /// <summary>The text around the number, where it stands within an expression.</summary>
    private (string Before, string After) Around { get; init; } = ("", "");

    public static Dial Of(ChangeSettings change, string name) =>
        All(change).FirstOrDefault(dial => dial.Name == name).Dial ?? throw new InputException(
            change.Place,
            $"this change has no number {Phrase.Quote(name)} to vary. "
            + $"{Spelling.Suggest(name, All(change).Select(dial => dial.Name))}");

    /// <summary>The numbers of a change that can be varied, by name.</summary>
    public static IEnumerable<(string Name, Dial Dial)> All(ChangeSettings change)
    {
        List<Dial> dials = [new(["uptake"], Unit.Percent, 0, Whole)];
        if (change.Admissions is { } admissions)
        {
            dials.Add(
                Relative("admissions", admissions.Percent is null ? Unit.Count : Unit.Percent, admissions.IsRise));
        }

        if (change.MovedDriver is var (driver, size))
            dials.Add(Relative(Key.NameOf($"{driver}"), size.Percent is null ? Unit.Count : Unit.Percent, size.IsRise));

        foreach (var (key, lever) in new[] { ("stay", change.Stay), ("sentence", change.Sentence) })
        {
            if (lever is { Written: Scalar scalar, Resize: var resize })
            {
                dials.Add(
                    Relative(
                        key,
                        Settings.Signed.IsPercent(scalar) ? Unit.Percent : Unit.Days,
                        resize.Plus.Days + resize.Percent.Value > 0));
            }

            if (lever?.Written is Mapping capped && capped["at-most"] is not null)
                dials.Add(new([key, "at-most"], Unit.Days, Century, (long)Math.Ceiling(lever.Resize.AtLeast.Days)));
            if (lever?.Written is Mapping raised && raised["at-least"] is not null)
                dials.Add(new([key, "at-least"], Unit.Days, 0, (long)Math.Min(Century, lever.Resize.AtMost.Days)));
        }

        if (change.Serve is not null)
            dials.Add(new(["serve"], Unit.Percent, Whole, 0));
        dials.AddRange(
            ((string[])["floor", "phase-in", "lag"]).Where(key => change.Node[key] is not null)
                .Select(key => new Dial([key], Unit.Days, Century, 0)));
        if (change.Feedback is not null)
            dials.Add(new(["feedback", "share"], Unit.Percent, 0, Whole));
        return
        [
            .. dials.Select(dial => (string.Join('.', dial.Path), dial)),
            .. Within(change, "release-when", change.ReleaseWhen),
            .. Within(change, "where", change.Where),
        ];
    }

    public string Write(long step) => Around.Before + (Signed && step >= 0 ? "+" : "") + Kind switch
    {
        Unit.Percent => $"{Numeral.Text(step / 100.0)}%",
        Unit.Days => $"{step} days",
        _ => $"{step}",
    } + Around.After;

    public long StepOf(string text)
    {
        var (binder, node) = (new Binder(new Findings()), new Scalar(text, default));
        var step = Kind switch
        {
            Unit.Percent => Whole * binder.Read<Share>(node, "--between").Value,
            Unit.Days => binder.Read<Duration>(node, "--between").Days,
            _ => binder.Read<double>(node, "--between"),
        };
        binder.Findings.StopOnErrors();
        return Day.Round(step);
    }

    private static Dial Relative(string key, Unit unit, bool rises) =>
        new(
            [key],
            unit,
            0,
            unit switch
            {
                Unit.Percent => rises ? 10 * Whole : -Whole,
                Unit.Days => rises ? Century : -Century,
                _ => rises ? 1_000_000 : -1_000_000,
            })
        { Signed = true };

    /// <summary>In <c>age &gt;= 60 and served &gt;= 20 years</c>, the numbers are named for their columns.</summary>
    private static IEnumerable<(string, Dial)> Within(ChangeSettings change, string key, Expression? expression)
    {
        foreach (var node in expression?.Root.Flatten() ?? [])
        {
            if (node is not Syntax.Binary
                {
                    Operator: >= Operator.Below and <= Operator.AtLeast and var sign,
                    Left: Syntax.Name name,
                    Right: Syntax.Constant { Kind: Tables.Kind.Number or Tables.Kind.Duration } number,
                })
            {
                continue;
            }

            var text = ((Scalar)change.Node[key]!).Text;
            var written = Amount().Match(text, number.At).Value;
            var (unit, top) = number.Kind == Tables.Kind.Duration ? (Unit.Days, Century)
                : written.EndsWith('%') ? (Unit.Percent, Whole)
                : (Unit.Count, Math.Max(120, 10 * (long)number.Value));
            var dial = sign >= Operator.Above ? new Dial([key], unit, top, 0) : new Dial([key], unit, 0, top);
            yield return ($"{key}.{name.Column}",
                dial with { Around = (text[..number.At], text[(number.At + written.Length)..].TrimEnd()) });
        }
    }

    [GeneratedRegex(@"\G[0-9.]+(\s*%|\s*(y|yrs?|years?|m|mos?|months?|w|weeks?|d|days?)\b)?", RegexOptions.IgnoreCase)]
    private static partial Regex Amount();
}
