using System.Text.RegularExpressions;

namespace Muster;

/// <summary>One number of a change, as a run of whole steps: days, people, years or hundredths of a percent.</summary>
/// <param name="Key">The setting that holds it, such as <c>stay.at-most</c>.</param>
/// <param name="Kind">What it measures.</param>
/// <param name="Least">The step at which the change does least.</param>
/// <param name="Most">The step at which it does most.</param>
/// <param name="Set">The change with another share, number of days or count in its place.</param>
internal sealed partial record Dial(string Key, Dial.Unit Kind, long Least, long Most, Func<double, ChangeSettings> Set)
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

    /// <summary>The values that the setting allows.</summary>
    private SettingAttribute? Limits { get; init; }

    public static Dial Of(ChangeSettings change, string name) =>
        All(change).FirstOrDefault(dial => dial.Name == name).Dial ?? throw new InputException(
            change.Place,
            $"this change has no number {Phrase.Quote(name)} to vary. "
            + $"{Spelling.Suggest(name, All(change).Select(dial => dial.Name))}");

    /// <summary>The numbers of a change that can be varied, by name.</summary>
    public static IEnumerable<(string Name, Dial Dial)> All(ChangeSettings change)
    {
        List<Dial> dials = [Share("uptake", 0, Whole, share => change with { Uptake = share })];
        foreach (var key in Settings.Key.Of(typeof(ChangeSettings)).Where(key => key.Type == typeof(MoreOrLessSetting)))
        {
            if (key.Property.GetValue(change) is not MoreOrLessSetting size)
                continue;
            dials.Add(Relative(key.Name, size.Percent is null ? Unit.Count : Unit.Percent, size.IsRise, by =>
                (ChangeSettings)change.With(key, size.With(size.Percent is null ? by : (object)new Share(by))!)));
        }

        dials.AddRange(Resizing("stay", change.Stay, stay => change with { Stay = stay }));
        dials.AddRange(Resizing("sentence", change.Sentence, sentence => change with { Sentence = sentence }));
        dials.AddRange(Resizing("term", change.Term, term => change with { Term = term }));
        if (change.Serve is not null)
            dials.Add(Share("serve", Whole, 0, share => change with { Serve = share }));
        if (change.Earn is { AtMost: not null } capped)
            dials.Add(Days("earn.at-most", 0, Century, days => change with { Earn = capped with { AtMost = days } }));
        if (change.Floor is not null)
            dials.Add(Days("floor", Century, 0, days => change with { Floor = days }));
        if (change.PhaseIn is not null)
            dials.Add(Days("phase-in", Century, 0, days => change with { PhaseIn = days }));
        if (change.Lag is not null)
            dials.Add(Days("lag", Century, 0, days => change with { Lag = days }));
        if (change.Feedback is { } back)
            dials.Add(Share("feedback.share", 0, Whole, own => change with { Feedback = back with { Share = own } }));
        if (change.To is { } to)
            dials.Add(Share("to.share", 0, Whole, own => change with { To = to with { Share = own } }));
        return
        [
            .. change.Earn is { } earn ? [("earn", Earning(change, earn))] : Array.Empty<(string, Dial)>(),
            .. dials.Select(dial => (dial.Key, dial)),
            .. Within("release-when", change.ReleaseWhen, when => change with { ReleaseWhen = when }),
            .. Within("where", change.Where, where => change with { Where = where }),
        ];
    }

    /// <summary>The change at a step.</summary>
    public ChangeSettings Turn(long step) => Set(Kind == Unit.Percent ? step / 100.0 / 100 : step);

    public string Write(long step) => Around.Before + (Signed && step >= 0 ? "+" : "") + Kind switch
    {
        Unit.Percent => $"{Numeral.Text(step / 100.0)}%",
        Unit.Days => $"{step} days",
        _ => $"{step}",
    } + Around.After;

    public long StepOf(string text) => Day.Round(Kind switch
    {
        Unit.Percent => Whole * Binder.Parse<Share>(text, "--between", Limits).Value,
        Unit.Days => Binder.Parse<Duration>(WithoutRate(text), "--between", Limits).Days,
        _ => Binder.Parse<double>(text, "--between", Limits),
    });

    /// <summary>"5 days a month" is 5 days on a dial that is written so.</summary>
    private string WithoutRate(string text) =>
        text.EndsWith(Around.After, StringComparison.Ordinal) ? text[..^Around.After.Length] : text;

    private static Dial Share(string key, long least, long most, Func<Share, ChangeSettings> set) =>
        new(key, Unit.Percent, least, most, share => set(new(share))) { Limits = new("") { Min = 0, Max = 1 } };

    private static Dial Days(string key, long least, long most, Func<Duration, ChangeSettings> set) =>
        new(key, Unit.Days, least, most, days => set(new(days))) { Limits = new("") { Min = 0, Max = Century } };

    /// <summary>Whole days a month, or a year where the credit is written for more than a month.</summary>
    private static Dial Earning(ChangeSettings change, EarnSettings earn)
    {
        var (period, unit) = earn.Rate.Served.Days > Duration.DaysInMonth
            ? (Duration.DaysInYear, "year")
            : (Duration.DaysInMonth, "month");
        var key = change.Written["earn"]?.Text is null ? "earn.rate" : "earn";
        return Days(key, 0, (long)(10 * period), Set) with { Around = ("", $" a {unit}") };

        ChangeSettings Set(Duration days) =>
            change with { Earn = earn with { Rate = earn.Rate with { Credit = days, Served = new(period) } } };
    }

    private static IEnumerable<Dial> Resizing(string key, ResizeSetting? lever, Func<ResizeSetting, ChangeSettings> set)
    {
        if (lever is not { Resize: var resize })
            yield break;
        if (lever.Amount is { } amount)
        {
            var unit = amount is Share ? Unit.Percent : Unit.Days;
            var rises = resize.Plus.Days + resize.Percent.Value > 0;
            yield return Relative(
                key, unit, rises, by => With(amount is Share ? new() { Percent = new(by) } : new() { Plus = new(by) }));
        }

        var (least, most) = ((long)Math.Ceiling(resize.AtLeast.Days), (long)Math.Min(Century, resize.AtMost.Days));
        if (lever.Written["at-most"] is not null)
            yield return Days($"{key}.at-most", Century, least, days => With(resize with { AtMost = days }));
        if (lever.Written["at-least"] is not null)
            yield return Days($"{key}.at-least", 0, most, days => With(resize with { AtLeast = days }));

        ChangeSettings With(Resize other) => other.AtMost.Days >= other.AtLeast.Days
            ? set(lever with { Resize = other })
            : throw new InputException(lever.Written.Place, "`at-most` is less than `at-least`.");
    }

    private static Dial Relative(string key, Unit unit, bool rises, Func<double, ChangeSettings> set)
    {
        var (furthest, limit) = unit switch
        {
            Unit.Percent => (rises ? 10 * Whole : -Whole, 100),
            Unit.Days => (rises ? Century : -Century, 2 * Century),
            _ => (rises ? 1_000_000 : -1_000_000, 10_000_000),
        };
        var limits = new SettingAttribute("") { Min = unit == Unit.Percent ? -1 : -limit, Max = limit };
        return new Dial(key, unit, 0, furthest, set) { Signed = true, Limits = limits };
    }

    /// <summary>In <c>age &gt;= 60 and served &gt;= 20 years</c>, the numbers are named for their columns.</summary>
    private static IEnumerable<(string, Dial)> Within(
        string key, Expression? expression, Func<Expression, ChangeSettings> set)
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

            var text = expression!.Text;
            var written = Amount().Match(text, number.At).Value;
            var (unit, top) = number.Kind == Tables.Kind.Duration ? (Unit.Days, Century)
                : written.EndsWith('%') ? (Unit.Percent, Whole)
                : (Unit.Count, Math.Max(120, 10 * (long)number.Value));
            var (least, most) = sign >= Operator.Above ? (top, 0L) : (0, top);
            var around = (text[..number.At], text[(number.At + written.Length)..].TrimEnd());
            Dial dial = null!;
            dial = new Dial(key, unit, least, most, Set) { Around = around };
            yield return ($"{key}.{name.Column}", dial);

            ChangeSettings Set(double amount) => set(Expression.Parse(
                dial.Write((long)Math.Round(unit == Unit.Percent ? amount * Whole : amount)), _ => expression.Place));
        }
    }

    [GeneratedRegex(@"\G[0-9.]+(\s*%|\s*(y|yrs?|years?|m|mos?|months?|w|weeks?|d|days?)\b)?", RegexOptions.IgnoreCase)]
    private static partial Regex Amount();
}
