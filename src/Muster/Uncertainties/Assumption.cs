namespace Muster;

/// <summary>
/// A number in the baseline's settings, with a lower and a higher value. They are found through the settings'
/// declarations, so a new method's numbers need nothing more.
/// </summary>
/// <param name="Name">Its group and keys, such as "court: stay.serve".</param>
/// <param name="Central">Its value, as a project would write it.</param>
/// <param name="Down">The lower value; the central one if that is the least allowed.</param>
/// <param name="Up">The higher value, likewise.</param>
/// <param name="Figure">The same as typed values.</param>
/// <param name="ProjectAt">The whole project with the lower value (0) or the higher (1) in its place.</param>
internal sealed record Assumption(
    string Name, string Central, string Down, string Up, MovedFigure Figure, Func<int, ProjectSettings> ProjectAt)
{
    /// <summary>The share of itself by which an amount is moved.</summary>
    public const double Step = 0.1;

    /// <summary>What a rate of change, which may well be 0, is moved by.</summary>
    private const double Point = 0.01;

    /// <summary>Top-level keys that say how to count, report or judge the baseline, and not what it is.</summary>
    private static readonly string[] NotBeliefs =
    [
        "data", "age-bands", "scenarios", "cost", "uncertainty", "capacity", "residents", "housing", "margin", "build",
    ];

    /// <summary>
    /// Keys that say how much of the past to learn from. Only the years of arrivals are a main assumption.
    /// </summary>
    private static readonly string[] Tuning = ["years", "min-exits", "bands"];

    private static readonly SettingAttribute AnyShare = new("") { Min = 0, Max = 1 };
    private static readonly SettingAttribute AnyAmount = new("");

    public static IEnumerable<Assumption> In(Plan plan)
    {
        var project = plan.Settings with { Scenarios = [] };
        return from key in Key.Of(typeof(ProjectSettings))
               where !NotBeliefs.Contains(key.Name) && !key.Type.IsValueType
               from assumption in Within(
                   key.Property.GetValue(project),
                   new Spot(plan, key.Name, null, key.Setting, value => (ProjectSettings)project.With(key, value))
                   {
                       Figure = new() { Key = key.Name },
                   })
               select assumption;
    }

    private static IEnumerable<Assumption> Within(object? value, Spot spot) => value switch
    {
        FileSettings or PeriodSettings => [],
        Section section => In(section, section.Written, Entering(section, spot), false),
        Variant variant => In(
            variant.Settings,
            variant.Written,
            spot.Inside($"{spot.Name} where {variant.Where}: ", own => variant with { Settings = (Section)own }) with
            {
                Figure = spot.Figure with { Where = variant.Where },
            },
            writtenOnly: true),
        ICustomSetting custom => Within(
            custom.Amount,
            spot.Inside(spot.Name, amount => custom.With(amount)) with
            {
                Limits = custom.Shown is Share ? AnyShare : AnyAmount,
                Signed = spot.Written?.Text?.TrimStart() is ['+' or '-', ..],
            }),
        Section[] or Variant[] => ((object[])value).SelectMany((item, index) => Within(
            item,
            spot.Inside(
                ((Array)value).Length == 1 || item is Variant ? spot.Name : $"{spot.Name}.{index + 1}",
                other => Replaced((Array)value, index, other)))),
        Share or Duration or double or int => OfAmount(value, spot),
        _ => [],
    };

    private static Array Replaced(Array items, int index, object item)
    {
        var copy = (Array)items.Clone();
        copy.SetValue(item, index);
        return copy;
    }

    /// <summary>A section with a name of its own starts the way afresh.</summary>
    private static Spot Entering(Section section, Spot spot)
    {
        var name = section switch
        {
            GroupSettings group => group.Name,
            CaseloadSettings caseload => caseload.Name,
            ChangeSettings change => change.Name,
            _ => null,
        };
        return name is null
            ? spot with { Name = $"{spot.Name}." }
            : spot with { Name = $"{name}: ", Figure = spot.Figure with { Owner = name.Text } };
    }

    private static IEnumerable<Assumption> In(Section section, Written written, Spot spot, bool writtenOnly) =>
        from key in Key.Of(section.GetType())
        where writtenOnly ? written[key.Name] is not null : key.IsInUse(written)
        where section is not CaseloadSettings
            || (CaseloadSettings.Assumable.Contains(key.Name) && key.Name != "capacity")
        where !Tuning.Contains(key.Name) || (key.Name == "years" && section is ArrivalsSettings)
        let inner = spot.Inside(spot.Name + key.Name, value => section.With(key, value))
        let figure = spot.Figure with { Section = section, SectionKey = spot.Figure.Key, Key = key.Name }
        from assumption in Within(
            key.Property.GetValue(section),
            inner with { Written = written[key.Name], Limits = key.Setting, Signed = false, Figure = figure })
        select assumption;

    /// <summary>A range goes to its ends, a whole number by at least one, and a rate of change by a point.</summary>
    private static IEnumerable<Assumption> OfAmount(object value, Spot spot)
    {
        var central = value switch
        {
            Share share => share.Value,
            Duration length => length.Days,
            int whole => whole,
            _ => (double)value,
        };
        if (!double.IsFinite(central))
            return [];
        if (spot.Plan.Ranges.FirstOrDefault(one => one.Place == spot.Written?.Place) is { } range)
        {
            var texts = spot.Written!.Text!.Split(" to ", StringSplitOptions.TrimEntries);
            var ranged = Figure(Read(texts[0]), Read(texts[1]));
            return [new(spot.Name, Text(central), texts[0], texts[1], ranged, end => range.At(end).Settings)];
        }

        var step = value is int ? Math.Max(1, Math.Round(Step * central))
            : value is Share && spot.Limits.Min is < 0 and >= -1 && Math.Abs(central) < Step ? Point
            : Step * Math.Abs(central);
        double[] ends = [Math.Max(spot.Limits.Min, central - step), Math.Min(spot.Limits.Max, central + step)];
        var figure = Figure(As(ends[0]), As(ends[1]));
        return [new(spot.Name, Text(central), Text(ends[0]), Text(ends[1]), figure, end => spot.Put(As(ends[end])))];

        MovedFigure Figure(object down, object up) =>
            spot.Figure with { Central = value, Down = down, Up = up, Signed = spot.Signed };

        // The first end of "30 to 60 days" has no unit, and stays as it was written.
        object Read(string text) => value switch
        {
            Share when text.EndsWith('%') && Numeral.TryParse(text.TrimEnd('%'), out var percent) =>
                new Share(percent / 100),
            Duration when Duration.TryParse(text, out var length) => length,
            _ => Numeral.TryParse(text, out var number) ? number : text,
        };

        // Rounded as it is shown, so that a reader who types it in gets the same effect.
        object As(double amount) => value switch
        {
            Share => new Share(Numeral.Round(100 * amount) / 100),
            Duration => new Duration(Math.Round(amount, 1)),
            int => (object)(int)amount,
            _ => Numeral.Round(amount),
        };

        string Text(double amount) => (spot.Signed && amount >= 0 ? "+" : "") + value switch
        {
            Share => $"{new Share(amount)}",
            Duration => $"{Numeral.Text(Math.Round(amount, 1))} days",
            _ => Numeral.Text(amount),
        };
    }

    /// <summary>Where a value stands in the project.</summary>
    /// <param name="Plan">The project.</param>
    /// <param name="Name">The way to the value.</param>
    /// <param name="Written">What the project wrote for it, if anything.</param>
    /// <param name="Limits">Its declaration.</param>
    /// <param name="Put">Gives the whole project with another value in its place.</param>
    private sealed record Spot(
        Plan Plan, string Name, Written? Written, SettingAttribute Limits, Func<object, ProjectSettings> Put)
    {
        public bool Signed { get; init; }

        public required MovedFigure Figure { get; init; }

        /// <summary>The spot of a value within this one, which <paramref name="rebuild"/> puts back in it.</summary>
        public Spot Inside(string name, Func<object, object?> rebuild) => this with
        {
            Name = name,
            Put = value => Put(rebuild(value) ?? throw new InputException(default, $"{name} cannot be {value}.")),
        };
    }
}
