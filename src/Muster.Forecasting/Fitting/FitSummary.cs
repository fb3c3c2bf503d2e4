namespace Muster.Forecasting;

/// <summary>What a fit found, in the same form for every model. No number in it is NaN or infinite.</summary>
internal sealed record FitSummary(string Model)
{
    /// <summary>What the model did, where its name does not say.</summary>
    public string? Method { get; init; }

    public IReadOnlyList<Parameter> Parameters { get; init; } = [];

    public Likelihood? Likelihood { get; init; }

    /// <summary>Unobserved parts of the history: level, slope and season, or rates.</summary>
    public IReadOnlyList<Component> Components { get; init; } = [];

    public Diagnostics? Diagnostics { get; init; }

    /// <summary>What the analyst should know, in whole sentences.</summary>
    public IReadOnlyList<string> Notes { get; init; } = [];

    public Parameter Parameter(string name) => Parameters.Single(parameter => parameter.Name == name);

    public Component Component(string name) => Components.Single(component => component.Name == name);
}

internal sealed record Parameter(string Name, double Value, double? StandardError = null);

/// <summary>A line that a page can draw. Its bounds, where it has them, are at 90%.</summary>
internal sealed record Component(string Name, IReadOnlyList<ComponentPoint> Points)
{
    public string? Unit { get; init; }

    /// <summary>True when the data did little to narrow what was assumed before seeing them.</summary>
    public bool RestsOnPrior { get; init; }

    public static Component Of(string name, Series history, IEnumerable<double> values) =>
        new(name, [.. values.Select((value, step) => new ComponentPoint(history.MonthAt(step), value))]);
}

internal readonly record struct ComponentPoint(Month Month, double Value, double? Lower = null, double? Upper = null);
