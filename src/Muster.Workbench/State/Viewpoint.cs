using System.Collections.Immutable;

namespace Muster.Workbench;

/// <summary>The tabs beside the scenario.</summary>
internal enum ViewTab
{
    Projection,
    Compare,
    Solve,
    Person,
    Warnings,
}

/// <summary>How the answer is looked at. Every window shares it, and none of it needs a new count.</summary>
internal sealed record Viewpoint
{
    public ViewTab Tab { get; init; }

    /// <summary>The financial year at whose end tables are read; null for the last.</summary>
    public int? Year { get; init; }

    /// <summary>The scenarios that are left out of the comparison.</summary>
    public ImmutableHashSet<string> Hidden { get; init; } = [];

    public SolveQuestion Solving { get; init; } = new();

    /// <summary>The language that is chosen for a first project; null for English.</summary>
    public Language? Language { get; init; }

    public FinancialYear YearOf(Results results) =>
        results.Years.FirstOrDefault(year => year.Year == Year) ?? results.Years[^1];
}
