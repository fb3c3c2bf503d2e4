namespace Muster.Simulation;

/// <summary>The justice system under the law and some proposed changes.</summary>
internal sealed record Outcome
{
    /// <summary>The changes that move future admissions' credit with the time on remand. They act first.</summary>
    public required Change[] Credits { get; init; }

    /// <summary>The law already passed, in order.</summary>
    public required Change[] Law { get; init; }

    /// <summary>The proposed changes, in order.</summary>
    public required Change[] Proposed { get; init; }

    /// <summary>The people whom each change touches, where they were asked for.</summary>
    public required IReadOnlyDictionary<Change, Touches> Touches { get; init; }

    /// <summary>The cohorts as they turn out, with those whom the changes and the links add.</summary>
    public required IReadOnlyList<Cohort> Everyone { get; init; }

    public required Lazy<CaseloadCount[]> CountedCaseloads { private get; init; }

    /// <summary>The people on each caseload.</summary>
    public IReadOnlyList<CaseloadCount> Caseloads => CountedCaseloads.Value;

    /// <summary>What has given stays under review their lengths; null if there are none.</summary>
    public required IReviewer? Reviewer { get; init; }

    /// <summary>What goes on within the links: in the courts, on licence and before the board.</summary>
    public required IReadOnlyList<SystemSeries> System { get; init; }

    /// <summary>The count of the groups without records, before any places are added or taken by number.</summary>
    public required Ledger Levels { get; init; }

    /// <summary>
    /// What each step adds to the count of the prison's own cohorts. Two outcomes that share a step share its ledger,
    /// so a step that a change does not reach adds exactly nothing to its effect.
    /// </summary>
    public required Ledger[] Steps { get; init; }

    /// <summary>What it adds to another outcome's count; with none, to that of the prison's own cohorts.</summary>
    public Ledger Less(Outcome? other)
    {
        var difference = new Ledger(Levels.Layout, Levels.Timeline);
        foreach (var (index, step) in Steps.Index().Where(step => step.Item != other?.Steps[step.Index]))
        {
            difference.Add(step);
            if (other is not null)
                difference.Add(other.Steps[index], -1);
        }

        return difference;
    }
}
