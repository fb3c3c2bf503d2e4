namespace Muster.Settings;

/// <summary>A table of the population, admissions and releases of each month, quarter or year.</summary>
internal sealed record FlowsSettings : CountsSettings
{
    [Setting("The people inside on `as-of`, for a table that has no `population`.", Min = 0, Max = 1e8)]
    public double? Count { get; init; }

    [Setting("Whether each row's `population` is that of the period's end, or of its start, such as 1 January.")]
    public PeriodEdge CountedAt { get; init; }

    [Setting("Moves inside that are in nobody's admissions or releases, as in `{ from: remand, to: sentenced }`.")]
    public TransferSettings[] Transfers { get; init; } = [];
}

/// <summary>People pass from one category of the flows to another without leaving.</summary>
internal sealed record TransferSettings : Section
{
    [Setting("The category that they leave.", Required = true)]
    public Word From { get; init; } = null!;

    [Setting("The category that they join, in the same column.", Required = true)]
    public Word To { get; init; } = null!;

    public override void Check(Findings findings)
    {
        if (From.Text.Equals(To.Text, StringComparison.OrdinalIgnoreCase))
            findings.Error(To.Place, "`from` and `to` are the same category.");
    }
}

internal enum PeriodEdge
{
    End,
    Start,
}
