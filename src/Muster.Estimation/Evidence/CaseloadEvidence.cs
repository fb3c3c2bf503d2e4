namespace Muster.Estimation;

/// <summary>What one caseload's own files say at an origin.</summary>
internal sealed record CaseloadEvidence
{
    /// <summary>
    /// Its records, or those that stand in for its totals, as one group with the caseload's name; null if it has
    /// none. Their <see cref="Evidence.Returners"/> are the prison's kinds of people, so that those have terms too.
    /// </summary>
    public Evidence? Own { get; init; }

    /// <summary>The settings under which they were read, and by which their arrivals and terms are learned.</summary>
    public required ProjectSettings Settings { get; init; }

    /// <summary>For each of those records, the weightless one among the prison's that has its columns.</summary>
    public int[] RecordOf { get; init; } = [];

    /// <summary>Its head counts up to the origin, by day.</summary>
    public SortedList<int, double> Counts { get; init; } = [];

    /// <summary>A caseload's files as a project of their own, with one group.</summary>
    public static ProjectSettings SettingsOf(CaseloadSettings caseload, ProjectSettings project)
    {
        var written = new Written(caseload.Place);
        var data = caseload.Data! with { Counts = caseload.Data.HasRecords ? null : caseload.Data.Counts };
        return project with
        {
            Data = data,
            Groups =
            [
                new GroupSettings
                {
                    Written = written,
                    Name = caseload.Name,
                    Arrivals = caseload.Arrivals ?? (caseload.From.Length > 0
                        ? new NoArrivalsSettings { Written = written }
                        : new AutoArrivalsSettings { Written = written }),

                    // Where the term is not learned, this stay only says who is on it and who will join.
                    Stay = caseload.Term.Method ?? (data.HasOnlyTotals
                        ? new TurnoverSettings { Written = written }
                        : new FixedStaySettings
                        {
                            Written = written,
                            Length = caseload.Term.Length is { IsLife: false } length
                                ? length
                                : new(2 * TermRule.Longest),
                            Overdue = new OverdueSetting(null, Release: true),
                        }),
                },
            ],
            Caseloads = [],
            Mortality = null,
            Courts = null,
            ParoleBoard = null,
            Overlays = [],
            Changes = [],
        };
    }
}
