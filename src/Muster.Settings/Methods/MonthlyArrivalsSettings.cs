
namespace Muster.Settings;

/// <summary>A method that gives each cell's admissions month by month.</summary>
internal abstract record MonthlyArrivalsSettings : RecentArrivalsSettings
{
    [Setting("The columns whose values make a cell. A cell with no recent admission borrows, dropping the last.")]
    public ColumnName[] By { get; init; } = [];

    [Setting("Whether to take the centred 12-month average of the admissions, which leaves them no season.")]
    public bool Smooth { get; init; }

    public override bool HasSeason => !Smooth;
}

[Method("forecast", "Each cell's monthly admissions are forecast as a series (Ministry of Justice, 2016).")]
internal sealed record ForecastArrivalsSettings : MonthlyArrivalsSettings, ISeriesSettings
{
    [Setting(ISeriesSettings.AboutModel)]
    public Word Model { get; init; } = ISeriesSettings.Auto;

    [Setting(ISeriesSettings.AboutLog)]
    public bool Log { get; init; }

    [Setting("How many years of past admissions to fit, where the files hold so many.", Min = 1, Max = 100)]
    public int History { get; init; } = 10;

    public override void Check(Findings findings) => findings.Try(((ISeriesSettings)this).Parse);
}

[Method("table", "The admissions of each future month are your own figures.")]
internal sealed record TableArrivalsSettings : MonthlyArrivalsSettings
{
    [Setting("The figures: date, the columns in `by`, admissions.", Required = true)]
    public CountsSettings File { get; init; } = null!;

    [Setting("Whether the file's last 12 months are repeated up to the horizon.")]
    public bool Repeat { get; init; }
}
