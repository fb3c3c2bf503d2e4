namespace Muster.Estimation;

/// <summary>Something that was learned from the data and is worth telling. Reports put it in words.</summary>
internal abstract record Fact
{
    /// <summary>The scenarios whose assumptions it was learned under; none for the baseline's.</summary>
    public IReadOnlyList<string> Scenarios { get; init; } = [];

    /// <summary>The numbers of people or events that it gives, which may be too small to publish.</summary>
    public virtual IEnumerable<double> Counts => [];
}

/// <summary>Some cells of the counts join no group, and are taken to be of people who have records.</summary>
internal sealed record UnmatchedCounts(CellTable Cells) : Fact;

/// <summary>The higher court's cases: those that it can finish in a year, last year's, and those now open.</summary>
internal sealed record CourtCapacity(double AYear, double Received, double Open) : Fact
{
    public override IEnumerable<double> Counts => [AYear, Received, Open];
}

/// <summary>A group's admissions for each custodial sentence in the last 12 months.</summary>
internal sealed record AdmissionsPerSentence(string Group, double Ratio) : Fact;

/// <summary>How long a licence for life is taken to last.</summary>
internal sealed record LifeLicence(string Group, Duration Length) : Fact;

/// <summary>The recalls for each year on licence that give the recalls of a window.</summary>
internal sealed record RecallRate(string Group, double AYear, double Recalls, Window Window) : Fact
{
    public override IEnumerable<double> Counts => [Recalls];
}

/// <summary>The months by which each parole hearing of a window is taken to have been delayed.</summary>
internal sealed record LateHearings(Window Window, double Months) : Fact;

/// <summary>The releases and hearings from which a group's chance of parole is calibrated.</summary>
internal sealed record ParoleChance(string Group, double Released, double Hearings, Window Window) : Fact
{
    public override IEnumerable<double> Counts => [Released, Hearings];
}

/// <summary>Deaths inside as a share of those that the life table expects.</summary>
internal sealed record MortalityRatio(double Ratio, double Deaths, Window Window) : Fact
{
    /// <summary>The exception that it is for; null for the usual ratio.</summary>
    public Expression? Where { get; init; }

    /// <summary>Whether it is for those whom the exceptions leave.</summary>
    public bool OfTheRest { get; init; }

    public override IEnumerable<double> Counts => [Deaths];
}

/// <summary>The people on remand at the origin by Little's law and as counted, and the time to close the gap.</summary>
internal sealed record RemandGap(string Group, double ByLaw, double Counted, Duration Join) : Fact
{
    public override IEnumerable<double> Counts => [ByLaw, Counted];
}

/// <summary>The models that were fitted to a group's counts.</summary>
internal sealed record SeriesModels(string Group, IReadOnlyList<string> Models) : Fact;

/// <summary>A group's seasonal deviations from January to December; 0 where one is not significant.</summary>
internal sealed record SeasonalFactors(string Group, IReadOnlyList<double> Deviations) : Fact;

/// <summary>
/// The yearly admissions that <c>auto</c> starts from, the months of the past that they are worth, and each month's
/// factor from January to December.
/// </summary>
internal sealed record AdmissionsLevel(string Group, double AYear, double Months, IReadOnlyList<double> Season) : Fact
{
    /// <summary>The exception that it is for; null for the rest of the group.</summary>
    public Expression? Where { get; init; }

    public override IEnumerable<double> Counts => [AYear];
}

/// <summary>The months of the past that a group's releases are worth under <c>years: auto</c>.</summary>
internal sealed record ReleasesMemory(string Group, double Months) : Fact;

/// <summary>The standard deviations of a year's drift behind the intervals.</summary>
internal sealed record DriftSizes(double Arrivals, double Stays) : Fact;

/// <summary>
/// A backtest from some earlier origins had errors <paramref name="Ratio"/> times as large as the simulated ones, up
/// to <paramref name="Months"/> ahead, and the simulation was multiplied by <paramref name="Scale"/>.
/// </summary>
internal sealed record BandsFromBacktest(int Origins, int Months, double Ratio, double Scale) : Fact;

/// <summary>Past editions' errors have a standard deviation of A × months ^ B percent.</summary>
internal sealed record EditionErrors(double A, double B, int MeasuredTo) : Fact;

/// <summary>The projection's weight in a blend, the earlier origins behind it, and where it ends alone.</summary>
internal sealed record BlendWeight(Share Weight, int Origins, double ProjectionAlone) : Fact
{
    public override IEnumerable<double> Counts => [ProjectionAlone];
}
