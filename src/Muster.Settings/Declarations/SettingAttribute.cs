namespace Muster.Settings;

/// <summary>
/// Declares a key of the project file. Its name is the property's in kebab-case and its default the property's first
/// value. Reading, checking, <c>run.json</c>, the JSON Schema and the reference page all follow from this.
/// </summary>
[AttributeUsage(AttributeTargets.Property)]
internal sealed class SettingAttribute(string description) : Attribute
{
    public string Description => description;

    public bool Required { get; init; }

    /// <summary>The least value: in days for a duration, and as a fraction for a share.</summary>
    public double Min { get; init; } = double.NegativeInfinity;

    public double Max { get; init; } = double.PositiveInfinity;

    /// <summary>Whether a single value in place of the whole section means this key.</summary>
    public bool Shorthand { get; init; }
}

/// <summary>Names the settings of one method, which a section picks with its key <c>method</c>.</summary>
[AttributeUsage(AttributeTargets.Class)]
internal sealed class MethodAttribute(string name, string description) : Attribute
{
    public string Name => name;

    public string Description => description;
}
