namespace Muster.Settings;

[Method("drivers", "Prosecutions × imprisonment rate by financial year (New Zealand Ministry of Justice, 2005).")]
internal sealed record DriversSettings : RecentArrivalsSettings
{
    [Setting("The past drivers: year, the columns in `by`, cases, imprisoned.", Required = true)]
    public CountsSettings File { get; init; } = null!;

    [Setting("The columns whose values make a cell, in the file and in the records.")]
    public ColumnName[] By { get; init; } = [];

    [Setting("The trend in prosecutions.")]
    public TrendSettings Cases { get; init; } = new();

    [Setting("The trend in the imprisonment rate, which is imprisoned / cases.")]
    public TrendSettings Rate { get; init; } = new();

    [Setting("The population at risk by year, past and future. The trend in cases is then taken for each head of it.")]
    public CountsSettings? AtRisk { get; init; }
}
