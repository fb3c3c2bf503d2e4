namespace Muster.Settings;

[Method("courts", "Admissions follow the custodial sentences of the project's `courts` (Ministry of Justice, 2016).")]
internal sealed record CourtArrivalsSettings : MonthlyArrivalsSettings
{
    [Setting("The disposals that bring people to this group, each with the condition that picks its records.")]
    public Named<Expression>[] Disposals { get; init; } = [];

    [Setting("Admissions for each sentence. By default, each disposal's over the last 12 months.", Min = 0)]
    public double? Ratio { get; init; }

    public override void Check(Findings findings)
    {
        if (Except.Length > 0)
            findings.Error(PlaceOf(nameof(Except)), "`courts` arrivals take no `except`.", "Use another group.");
    }
}
