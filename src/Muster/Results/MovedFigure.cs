namespace Muster;

/// <summary>
/// Which number an assumption is, and its values. Each is a <see cref="Share"/>, a <see cref="Duration"/> or a number.
/// </summary>
internal sealed record MovedFigure
{
    /// <summary>The keys of a group's admissions and stays, which are learned and so are in no section.</summary>
    public const string Admissions = "admissions", LengthOfStay = "length of stay";

    /// <summary>The name of the group, caseload or law that it belongs to, if any.</summary>
    public string? Owner { get; init; }

    /// <summary>The condition of the exception that it is in, if any.</summary>
    public Expression? Where { get; init; }

    /// <summary>The section that declares it.</summary>
    public Section? Section { get; init; }

    /// <summary>The key of that section, such as <c>cases</c> for <c>cases.growth</c>.</summary>
    public string SectionKey { get; init; } = "";

    public string Key { get; init; } = "";

    /// <summary>Null for what is learned, whose other values are changes to it.</summary>
    public object? Central { get; init; }

    public object? Down { get; init; }

    public object? Up { get; init; }

    /// <summary>Whether the values are changes, written with their signs.</summary>
    public bool Signed { get; init; }
}
