namespace Muster.Forecasting;

/// <summary>What the analyst knows besides the two counts.</summary>
internal sealed record TwoStockSettings
{
    /// <summary>The share who die in a year. Counts alone cannot tell deaths from other exits.</summary>
    public double Mortality { get; init; }

    /// <summary>The indicator that holds the national population. Without it, entry is a number of people.</summary>
    public string? Population { get; init; }

    public IReadOnlyList<Covariate> Covariates { get; init; } = [];

    public IReadOnlyList<Anchor> Anchors { get; init; } = [];

    public IReadOnlyList<RateChange> Changes { get; init; } = [];

    /// <summary>What a panel may call the remand series, in any case.</summary>
    public IReadOnlyList<string> RemandLabels { get; init; } =
    [
        "remand", "remanded", "pretrial", "pre-trial", "untried", "unsentenced",
        "sindicados", "sindicadas", "sindicado",
    ];

    public IReadOnlyList<string> SentencedLabels { get; init; } =
        ["sentenced", "convicted", "condenados", "condenadas", "condenado"];

    /// <summary>The indicators that the settings name.</summary>
    public IEnumerable<string> Indicators =>
        Covariates.Select(covariate => covariate.Indicator).Append(Population).OfType<string>();

    /// <summary>"Pre-trial" in a cell and <c>pre_trial</c> in a header are the same label.</summary>
    public static bool IsAmong(string label, IEnumerable<string> labels) =>
        labels.Select(Field.NameFor).Contains(Field.NameFor(label));
}

/// <summary>An indicator on which a rate's link depends linearly.</summary>
internal sealed record Covariate(Rate Rate, string Indicator);

/// <summary>From a month on, a rate is multiplied by <c>Factor</c>: trials 20% faster is 1.2.</summary>
internal sealed record RateChange(Rate Rate, Month From, double Factor);
