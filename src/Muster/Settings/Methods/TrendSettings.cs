using System.Globalization;
using Muster.Drivers;
using Muster.Modelling;

namespace Muster.Settings;

/// <summary>How a yearly driver is carried forward.</summary>
internal sealed class TrendSettings : Section, IWindowSettings
{
    [Setting(
        "The least-squares line, the mean, compound growth from the last year, or an expert's own figures.",
        Shorthand = true)]
    public TrendKind Trend { get; set; } = TrendKind.Mean;

    [Setting("How many of the file's last years to learn from.", Min = 1, Max = 100)]
    public int Years { get; set; } = 5;

    [Setting("In place of `years`: the financial years that end within these days.")]
    public PeriodSettings? Window { get; set; }

    [Setting("Years to leave out: each named for its end, such as 2020, or `{ from, to }`.")]
    public PeriodSettings[] Skip { get; set; } = [];

    [Setting(
        "For `growth`: the yearly change. By default, that from the first year chosen to the last.", Min = -1, Max = 1)]
    public Share? Growth { get; set; }

    [Setting(
        "For `figures`: years with their values, joined by straight lines. Cases are the total of the cells.", Min = 0)]
    public Named<double>[] Figures { get; set; } = [];

    [Setting("For `figures`: a file of them instead, with the year, any of the cells' columns, and the value.")]
    public CountsSettings? File { get; set; }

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

    /// <summary>The years to learn from, in order.</summary>
    public int[] Chosen(int latest, MonthName yearEnd)
    {
        var first = Window is not null ? Day.ToDate(Window.First).Year : Growth is null ? latest - Years + 1 : latest;
        int[] years =
        [
            .. from year in Enumerable.Range(first, Math.Max(0, latest - first + 1))
               let end = new Month(year, (int)yearEnd).LastDay.DayNumber
               where (Window is null || Holds(Window, end)) && !Skip.Any(period => Holds(period, end))
               select year,
        ];
        return years.Length > (Trend == TrendKind.Mean || Growth is not null ? 0 : 1)
            ? years
            : throw new InputException(
            Place,
            $"this trend has {Phrase.Count(years.Length, "year")} to learn from, up to {latest}.",
            "Choose more.");

        static bool Holds(PeriodSettings period, int day) => day >= period.First && day <= period.Last;
    }

    /// <summary>The expert's figures that cover a cell, and which other cells they cover too.</summary>
    public (List<(int Year, double Value)> Figures, Func<int, bool> Fellows) FiguresFor(
        Basis basis, CellTable cells, int cell)
    {
        if (File is null)
            return ([.. Figures.Select(figure => (YearOf(figure.Name), figure.Value))], _ => true);
        var (figures, covering) = YearlyFile.Covering(basis, File, cells);
        return (figures(cell), other => covering[other] == covering[cell]);
    }

    private static int YearOf(Word name) =>
        int.TryParse(name.Text, CultureInfo.InvariantCulture, out var year) ? year : 0;
}

internal enum TrendKind
{
    Linear,
    Mean,
    Growth,
    Figures,
}
