namespace Muster.Settings;

[Method(
    "auto", "Admissions go on smoothly from their current level, with a season only if the past shows a clear one.")]
internal sealed record AutoArrivalsSettings : ArrivalsSettings, IWindowSettings
{
    [Setting(IWindowSettings.AboutSkip)]
    public PeriodSettings[] Skip { get; init; } = [];

    [Setting("The yearly change, which builds up day by day from the origin.", Min = -1, Max = 1)]
    public Share Growth { get; init; }

    int IWindowSettings.Years => IWindowSettings.FadingYears;

    bool IWindowSettings.Fades => true;

    PeriodSettings? IWindowSettings.Window => null;
}
