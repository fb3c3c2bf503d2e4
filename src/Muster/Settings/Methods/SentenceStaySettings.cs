using Muster.Modelling;
using Muster.Yaml;

namespace Muster.Settings;

[Method("sentence", "Share served × sentence − credit, with an adjustment (Illinois SPAC, 2018).")]
internal sealed class SentenceStaySettings : StaySettings
{
    [Setting("How much of a sentence is served, where the `sentences` table does not say.")]
    public ServeSetting? Serve { get; set; }

    [Setting("Adds the mean by which recent stays differed from this arithmetic.")]
    public AdjustSettings? Adjust { get; set; }

    public override IStayMethod Build(Part part)
    {
        var arithmetic = Arithmetic(part);
        if (Adjust is null)
            return new SentenceStay(arithmetic, null);

        // Each release is set against the arithmetic that applies to it, which an exception may have changed.
        var records = part.Records;
        var window = Adjust.Watched(records, part.Findings);
        var exits = from other in part.Siblings
                    where other.Settings is SentenceStaySettings
                    let own = other == part ? arithmetic : ((SentenceStaySettings)other.Settings).Arithmetic(other)
                    from record in other.Members
                    where window.Contains(records.Released[record]) && !records.Died[record]
                    let preliminary = own.Preliminary(record)
                    where double.IsFinite(preliminary)
                    select (record, preliminary);
        if (!exits.Any())
        {
            part.Findings.Warn(
                Adjust.Place, $"nobody in \"{part.Group}\" was released from {window}, so no stay is adjusted.");
        }

        var widths = Array.ConvertAll(Adjust.Bands, band => band.Days);
        return new SentenceStay(
            arithmetic, new Adjustment(records, exits, part.Traits(Adjust.By), widths, Adjust.MinExits));
    }

    private SentenceArithmetic Arithmetic(Part part)
    {
        part.NeedSentences(Place);
        if (Serve is null && part.Records.Terms is null)
        {
            throw new InputException(
                Place,
                "`serve` is missing.",
                "Give the share of a sentence that is served, such as `serve: 50%`, or a column.");
        }

        return new SentenceArithmetic(part.Records, Serve switch
        {
            null => new Serving([(new Share(double.NaN), Share.All)]),
            { Column: { } column } => new Serving(part.Shares(column)),
            _ => new Serving(Serve.Mixture.Select(one => (one.Share, one.People))),
        });
    }
}

/// <summary>A share, a column of shares, or a mixture of shares.</summary>
internal sealed record ServeSetting(MixtureSettings[] Mixture, ColumnName? Column = null) : ICustomSetting
{
    public const string Form = "a share, a column, or a list of `{ share, people }`";

    public object Shown => Column ?? (Mixture is [var only] ? only.Share : (object)Mixture);

    public static ServeSetting? Read(Node node, Binder binder, string key)
    {
        if (node is Scalar scalar && scalar.Text.TrimStart() is [var first, ..]
            && (char.IsLetter(first) || first == '_'))
        {
            return new ServeSetting([], binder.Read<ColumnName>(node, key));
        }

        if (node is Scalar)
            return new ServeSetting([new() { Share = binder.Read<Share>(node, key, new("") { Min = 0, Max = 1 }) }]);
        if (binder.Read<MixtureSettings[]>(node, key) is not { } mixture)
            return null;

        var everyone = mixture.Sum(one => one.People.Value);
        return Math.Abs(everyone - 1) <= 0.0011
            ? new ServeSetting(mixture)
            : throw new InputException(
                node.Place, $"the `people` of this mixture add up to {new Share(everyone)}, not 100%.");
    }
}

/// <summary>One part of a mixture of shares served.</summary>
internal sealed class MixtureSettings : Section
{
    [Setting("The share of the sentence that they serve.", Required = true, Min = 0, Max = 1)]
    public Share Share { get; set; }

    [Setting("The share of people who serve it.", Required = true, Min = 0, Max = 1)]
    public Share People { get; set; } = Share.All;
}

/// <summary>The adjustment of Illinois SPAC (2018).</summary>
internal sealed class AdjustSettings : Section, IWindowSettings
{
    [Setting("The columns whose values releases must share.")]
    public ColumnName[] By { get; set; } = [];

    [Setting("The releases that a band needs.", Min = 1)]
    public int MinExits { get; set; } = 15;

    [Setting("The widths of the bands of preliminary stay, in the order to try them.")]
    public BandWidth[] Bands { get; set; } = [new(15), new(30), new(60), new(180), new(Duration.DaysInYear)];

    [Setting(IWindowSettings.AboutYears, Min = 1, Max = 100)]
    public int Years { get; set; } = 3;

    [Setting(IWindowSettings.AboutWindow)]
    public PeriodSettings? Window { get; set; }

    [Setting(IWindowSettings.AboutSkip)]
    public PeriodSettings[] Skip { get; set; } = [];
}

/// <summary>A width in days, with or without a unit.</summary>
internal sealed record BandWidth(double Days) : ICustomSetting
{
    public const string Form = "a number of days, or a duration";

    public object Shown => Days;

    public static BandWidth Read(Node node, Binder binder, string key)
    {
        var limits = new SettingAttribute("") { Min = 1, Max = 100 * Duration.DaysInYear };
        return new BandWidth(node is Scalar scalar && scalar.Text.Any(char.IsLetter)
            ? binder.Read<Duration>(node, key, limits).Days
            : binder.Read<double>(node, key, limits));
    }
}
