using Muster.Settings;
using Muster.Yaml;

namespace Muster.Uncertainties;

/// <summary>
/// A number in the baseline's settings, with a lower and a higher value. They are found through the settings'
/// declarations, so a new method's numbers need nothing more.
/// </summary>
/// <param name="Name">Its group and keys, such as "court: stay.serve".</param>
/// <param name="Central">Its value, as a project would write it.</param>
/// <param name="Down">The lower value; the central one if that is the least allowed.</param>
/// <param name="Up">The higher value, likewise.</param>
/// <param name="ProjectWith">The whole project with another value in its place.</param>
internal sealed record Assumption(string Name, string Central, string Down, string Up, Func<string, Node> ProjectWith)
{
    /// <summary>The share of itself by which an amount is moved.</summary>
    public const double Step = 0.1;

    /// <summary>What a rate of change, which may well be 0, is moved by.</summary>
    private const double Point = 0.01;

    /// <summary>Top-level keys that say how to count, report or judge the baseline, and not what it is.</summary>
    private static readonly string[] NotBeliefs =
        ["data", "age-bands", "scenarios", "cost", "uncertainty", "capacity", "residents"];

    /// <summary>
    /// Keys that say how much of the past to learn from. Only the years of arrivals are a main assumption.
    /// </summary>
    private static readonly string[] Tuning = ["years", "min-exits", "bands"];

    private static readonly SettingAttribute AnyShare = new("") { Min = 0, Max = 1 };
    private static readonly SettingAttribute AnyAmount = new("");

    public static IEnumerable<Assumption> In(ProjectSettings project)
    {
        var root = project.Node.Keeping(key => key != "scenarios");
        return
            from key in Key.Of(typeof(ProjectSettings))
            where !NotBeliefs.Contains(key.Name) && !key.Type.IsValueType
            from assumption in Within(
                key.Property.GetValue(project), root[key.Name], key, key.Name, node => root.With(key.Name, node))
            select assumption;
    }

    /// <param name="value">A setting's value.</param>
    /// <param name="written">What the project wrote for it, if anything.</param>
    /// <param name="key">Its declaration.</param>
    /// <param name="name">The way to it.</param>
    /// <param name="put">Gives the whole project with another node in its place.</param>
    private static IEnumerable<Assumption> Within(
        object? value, Node? written, Key key, string name, Func<Node, Node> put) =>
        value switch
        {
            FileSettings or PeriodSettings => [],
            Section section => In(section, section.Node, Prefix(section, name), put, writtenOnly: false),
            Variant variant =>
                In(variant.Settings, variant.Written, $"{name} where {variant.Where}: ", put, writtenOnly: true),
            ICustomSetting { Shown: Section or Array } custom => Within(custom.Shown, written, key, name, put),
            ICustomSetting custom => OfCustom(custom, written, name, put),
            Array items when written is not null and not Sequence && items.Length == 1 =>
                Within(items.GetValue(0), written, key, name, put),
            Array items when written is Sequence list && list.Items.Count == items.Length => list.Items.SelectMany(
                (item, index) => Within(
                    items.GetValue(index),
                    item,
                    key,
                    items.Length == 1 || items.GetValue(index) is Variant ? name : $"{name}.{index + 1}",
                    node =>
                        put(new Sequence([.. list.Items.Select((old, at) => at == index ? node : old)], list.Place)))),
            Share or Duration or double or int => OfAmount(value, written, key.Setting, name, put),
            _ => [],
        };

    private static string Prefix(Section section, string name) => section switch
    {
        GroupSettings group => $"{group.Name}: ",
        ChangeSettings { Name: { } named } => $"{named}: ",
        _ => $"{name}.",
    };

    private static IEnumerable<Assumption> In(
        Section section, Mapping written, string prefix, Func<Node, Node> put, bool writtenOnly) =>
        from key in Key.Of(section.GetType())
        where written[key.Name] is not null || !(writtenOnly || HasRival(key.Name, written))
        where !Tuning.Contains(key.Name) || (key.Name == "years" && section is ArrivalsSettings)
        from assumption in Within(
            key.Property.GetValue(section),
            written[key.Name],
            key,
            prefix + key.Name,
            node => put(written.With(key.Name, node)))
        select assumption;

    /// <summary>A default is not in use where a setting that replaces it is given.</summary>
    private static bool HasRival(string key, Mapping written) =>
        Overlay.Rivals.Any(rivals => rivals.Contains(key) && rivals.Any(rival => written[rival] is not null));

    /// <summary>
    /// A setting with a form of its own is moved if it is written as a plain amount, such as +60 days.
    /// </summary>
    private static IEnumerable<Assumption> OfCustom(
        ICustomSetting custom, Node? written, string name, Func<Node, Node> put)
    {
        if (written is not Scalar scalar)
            return [];
        var value = custom.Shown as Share? ?? (scalar.Text.Contains('%', StringComparison.Ordinal)
            ? Read<Share>(scalar)
            : Read<double>(scalar) ?? Read<Duration>(scalar));
        var signed = scalar.Text.TrimStart() is ['+' or '-', ..];
        return value is null ? []
            : OfAmount(value, written, custom.Shown is Share ? AnyShare : AnyAmount, name, put, signed);

        static object? Read<T>(Scalar scalar)
        {
            var binder = new Binder(new Findings());
            var read = binder.Read<T>(scalar, "");
            return binder.Findings.ErrorCount == 0 ? read : null;
        }
    }

    /// <summary>A range goes to its ends, a whole number by at least one, and a rate of change by a point.</summary>
    private static IEnumerable<Assumption> OfAmount(
        object value, Node? written, SettingAttribute limits, string name, Func<Node, Node> put, bool signed = false)
    {
        var central = value switch
        {
            Share share => share.Value,
            Duration length => length.Days,
            int whole => whole,
            _ => (double)value,
        };
        var step = value is int ? Math.Max(1, Math.Round(Step * central))
            : value is Share && limits.Min is < 0 and >= -1 && Math.Abs(central) < Step ? Point
            : Step * Math.Abs(central);
        var ends = (written as Scalar)?.Text.Split(" to ", StringSplitOptions.TrimEntries) is [_, _] range
            ? range
            : [Text(Math.Max(limits.Min, central - step)), Text(Math.Min(limits.Max, central + step))];
        return double.IsFinite(central)
            ? [new Assumption(
                name, Text(central), ends[0], ends[1], text => put(new Scalar(text, written?.Place ?? default)))]
            : [];

        string Text(double amount) => (signed && amount >= 0 ? "+" : "") + value switch
        {
            Share => $"{new Share(amount)}",
            Duration => $"{Numeral.Text(Math.Round(amount, 1))} days",
            _ => Numeral.Text(amount),
        };
    }
}
