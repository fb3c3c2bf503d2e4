using System.Globalization;

namespace Muster.Settings;

/// <summary>How a yearly driver is carried forward.</summary>
internal sealed record TrendSettings : Section, IWindowSettings
{
    [Setting(
        "The least-squares line, the mean, compound growth from the last year, or an expert's own figures.",
        Shorthand = true)]
    public TrendKind Trend { get; init; } = TrendKind.Mean;

    [Setting("How many of the file's last years to learn from.", Min = 1, Max = 100)]
    public int Years { get; init; } = 5;

    [Setting("In place of `years`: the financial years that end within these days.")]
    public PeriodSettings? Window { get; init; }

    [Setting("Years to leave out: each named for its end, such as 2020, or `{ from, to }`.")]
    public PeriodSettings[] Skip { get; init; } = [];

    [Setting(
        "For `growth`: the yearly change. By default, that from the first year chosen to the last.", Min = -1, Max = 1)]
    public Share? Growth { get; init; }

    [Setting(
        "For `figures`: years with their values, joined by straight lines. Cases are the total of the cells.", Min = 0)]
    public Named<double>[] Figures { get; init; } = [];

    [Setting("For `figures`: a file of them instead, with the year, any of the cells' columns, and the value.")]
    public CountsSettings? File { get; init; }

    public override void Check(Findings findings)
    {
        if (Trend == TrendKind.Figures
            ? Figures.Length > 0 == File is not null
            : Figures.Length > 0 || File is not null)
        {
            findings.Error(Place, "`trend: figures` goes with either `figures` or `file`, and they go only with it.");
        }

        if (Growth is not null && Trend != TrendKind.Growth)
            findings.Error(PlaceOf(nameof(Growth)), "`growth` needs `trend: growth`.");
        if (Window is not null && Gives(nameof(Years)))
            findings.Error(Window.Place, "`years` and `window` are both given.", "Keep one of them.");
        foreach (var (year, _) in Figures.Where(figure => YearOf(figure.Name) is not (>= 1800 and <= 2999)))
            findings.Error(year.Place, $"{Phrase.Quote(year.Text)} is not a year.", "Name it for its end, as in 2026.");
    }

    public static int YearOf(Word name) =>
        int.TryParse(name.Text, CultureInfo.InvariantCulture, out var year) ? year : 0;
}

internal enum TrendKind
{
    Linear,
    Mean,
    Growth,
    Figures,
}
