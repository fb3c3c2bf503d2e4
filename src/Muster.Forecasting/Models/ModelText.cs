using System.Globalization;
using System.Text.RegularExpressions;

namespace Muster.Forecasting;

/// <summary>Reads a model as an analyst writes it: <c>sarima(0,1,1)(0,1,1)+step(2020-04)</c>.</summary>
internal static partial class ModelText
{
    private static readonly string[] MonthFormats = ["yyyy-MM", "yyyy-MM-dd", "yyyy"];

    public static IReadOnlyList<string> Names { get; } =
    [
        "auto", "sarima", "ets", "structural", "two-stock", "censal-ratio", "ratio-correlation", "exponential",
        "no-change",
    ];

    /// <summary>Case and spaces do not matter. An error is reported at <paramref name="place"/>.</summary>
    public static ForecastModel Parse(string text, bool log = false, Place place = default)
    {
        try
        {
            var model = Read(text.Trim());
            return log ? model.OnLogarithm() : model;
        }
        catch (FormatException fault)
        {
            throw new InputException(place, $"\"{text}\" is not a model.", fault.Message);
        }
    }

    /// <summary>Splits "ets(a,n,n), sarima" at the commas between models.</summary>
    public static IReadOnlyList<ForecastModel> ParseList(string text, bool log = false, Place place = default) =>
        [.. CommaBetweenModels().Split(text).Select(one => Parse(one, log, place))];

    public static Month ReadMonth(string text) =>
        DateOnly.TryParseExact(text.Trim(), MonthFormats, CultureInfo.InvariantCulture, default, out var date)
            ? Month.Of(date)
            : throw new FormatException($"\"{text}\" is not a month. Write it as 2020-04.");

    private static ForecastModel Read(string text)
    {
        var name = Name().Match(text).Value.ToLowerInvariant();
        var rest = string.Concat(text[name.Length..].Where(each => !char.IsWhiteSpace(each))).ToLowerInvariant();
        ForecastModel Plain(ForecastModel model) =>
            rest == "" ? model : throw new FormatException($"{name} takes no settings.");
        return name switch
        {
            "auto" => Plain(new AutoModel()),
            "sarima" or "arima" => ReadSarima(rest),
            "ets" => ReadEts(rest),
            "structural" => ReadStructural(rest),
            "two-stock" => ReadTwoStock(text[name.Length..].Trim()),
            "censal-ratio" => Plain(new CensalRatioModel()),
            "ratio-correlation" => Plain(new RatioCorrelationModel()),
            "exponential" => Plain(new ExponentialModel()),
            "no-change" => Plain(new NoChangeModel()),
            _ => throw new FormatException(Spelling.Suggest(name, Names)),
        };
    }

    private static SarimaModel ReadSarima(string text)
    {
        if (Sarima().Match(text) is not { Success: true, Groups: var groups })
        {
            throw new FormatException(
                "Write sarima, sarima(p,d,q) or sarima(p,d,q)(P,D,Q), "
                    + "then any of +drift, +no-mean and +step(2020-04).");
        }

        var breaks = groups["step"].Captures.Select(step => ReadMonth(step.Value)).Distinct().ToList();
        var constants = groups["constant"].Captures.Select(term => term.Value).Distinct().ToList();
        var written = groups["order"].Captures.Select(order => int.Parse(order.Value, CultureInfo.InvariantCulture));
        int[] n = [.. written, 0, 0, 0];
        if (!groups["order"].Success)
        {
            return constants.Count == 0
                ? new SarimaModel { Breaks = breaks }
                : throw new FormatException($"+{constants[0]} needs the orders: sarima alone chooses its constant.");
        }

        var order = new SarimaOrder(n[0], n[1], n[2], n[3], n[4], n[5]);
        if (order.Differences > 2 || order.SeasonalDifferences > 1)
            throw new FormatException("d can be at most 2, and D at most 1.");
        var constant = (constants, order.AllDifferences) switch
        {
            ([] or ["mean"], 0) or (["drift"], 1) => true,
            ([] or ["no-mean"], _) => false,
            _ => throw new FormatException("A mean needs d + D = 0, and a drift needs d + D = 1."),
        };
        return new SarimaModel(order with { Constant = constant }) { Breaks = breaks };
    }

    private static EtsModel ReadEts(string text)
    {
        if (text == "")
            return new EtsModel();
        if (Ets().Match(text) is not { Success: true, Groups: var groups })
        {
            throw new FormatException(
                "Write ets or ets(error,trend,season). "
                    + "The error is a or m; the trend n, a, ad, m or md; the season n, a or m.");
        }

        EtsPart Part(string name) =>
            groups[name].Value[0] switch { 'n' => EtsPart.None, 'a' => EtsPart.Additive, _ => EtsPart.Multiplicative };
        return new EtsModel(new EtsForm(Part("error"), Part("trend"), groups["trend"].Length == 2, Part("season")));
    }

    private static TwoStockModel ReadTwoStock(string text) => new(TwoStockText.Read(text), $"two-stock{text}");

    private static StructuralModel ReadStructural(string text) => text switch
    {
        "" or "(level,slope,season)" => new StructuralModel(),
        "(level,slope)" => new StructuralModel(season: false),
        "(level,season)" => new StructuralModel(slope: false),
        "(level)" => new StructuralModel(slope: false, season: false),
        _ => throw new FormatException("Write structural, alone or with (level), (level,slope) or (level,season)."),
    };

    [GeneratedRegex(@"^[^\s(+]*")]
    private static partial Regex Name();

    [GeneratedRegex(@",(?![^()]*\))")]
    private static partial Regex CommaBetweenModels();

    [GeneratedRegex(
        @"^(\((?<order>[0-9]{1,2}),(?<order>[0-9]),(?<order>[0-9]{1,2})\)){0,2}"
        + @"(\+((?<constant>drift|mean|no-mean)|step\((?<step>[^)]*)\)))*$")]
    private static partial Regex Sarima();

    [GeneratedRegex(@"^\((?<error>[am]),(?<trend>n|[am]d?),(?<season>[nam])\)$")]
    private static partial Regex Ets();
}
