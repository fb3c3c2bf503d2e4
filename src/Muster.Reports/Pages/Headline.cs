namespace Muster.Reports;

/// <summary>A number in large type, with what it is above it and a detail beneath.</summary>
internal sealed record Headline(string Label, string Value, string? Detail = null);
