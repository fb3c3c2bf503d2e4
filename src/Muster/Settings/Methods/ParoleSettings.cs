using Muster.Drivers;
using Muster.Modelling;

namespace Muster.Settings;

[Method("parole", "A tariff, then hearings that each may release, before one board (Ministry of Justice, 2016).")]
internal sealed class ParoleSettings : StaySettings, IWindowSettings
{
    [Setting("The time to the first hearing, before credit: a duration, a column or a formula.", Required = true)]
    public Expression Tariff { get; set; } = null!;

    [Setting(
        "The time from one hearing to the next, to the nearest month.",
        Required = true,
        Min = 28,
        Max = 50 * Duration.DaysInYear)]
    public Duration Interval { get; set; }

    [Setting("The share of hearings that release. By default it is calibrated.", Min = 0, Max = 1)]
    public Share? Chance { get; set; }

    [Setting("Past outcomes to calibrate to: date, hearings, released. By default the records' releases.")]
    public CountsSettings? Outcomes { get; set; }

    [Setting("The time, before credit, after which people leave without a hearing, such as `sentence`.")]
    public Expression? Maximum { get; set; }

    [Setting(IWindowSettings.AboutYears, Min = 1, Max = 100)]
    public int Years { get; set; } = 3;

    [Setting(IWindowSettings.AboutWindow)]
    public PeriodSettings? Window { get; set; }

    [Setting(IWindowSettings.AboutSkip)]
    public PeriodSettings[] Skip { get; set; } = [];

    private int Months => Math.Max(1, (int)Math.Round(Interval.Days / Duration.DaysInMonth));

    public override IStayMethod Build(Part part)
    {
        var chance = Chance?.Value ?? (Outcomes is null ? FromRecords(part) : FromOutcomes(part, Outcomes));
        return Rule(part.Records, chance);
    }

    public ParoleStay Rule(Records records, double chance) =>
        new(records, Days(Tariff, records), Maximum is null ? null : Days(Maximum, records), Months, chance);

    private static double[] Days(Expression length, Records records) =>
        new Evaluation(length, records).As(Kind.Duration, length.Root).Values;

    private double FromOutcomes(Part part, CountsSettings outcomes)
    {
        var window = this.Days(part.Records.Origin);
        var file = CellFile.Read(part.Basis, outcomes, ["hearings"], ["released", "releases"])
            .OfGroup(part.Basis, part.Group);
        var watched = Array.ConvertAll(
            file.Rows, own => Array.FindAll(own, row => window.Contains(row.Date.DayNumber)));
        foreach (var (cell, own) in watched.Index())
        {
            if (Array.Find(own, row => row.Values.Contains(null)) is { } gap)
                throw file.Missing(cell, $"{Month.Of(gap.Date)}", Array.IndexOf(gap.Values, null));
        }

        var rows = watched.SelectMany(own => own).ToList();
        return Calibrated(part, rows.Sum(row => row.Values[1]!.Value), rows.Sum(row => row.Values[0]!.Value), window);
    }

    /// <summary>
    /// The hearings are those that the baseline's tariffs, interval and board imply, so a scenario that assumes others
    /// keeps the same chance at each.
    /// </summary>
    private double FromRecords(Part part)
    {
        var records = part.Records;
        var window = this.Watched(records, part.Findings);
        var written = part.Basis.Project.Groups.First(group => group.Name.Text == part.Group).Stay!;
        var asWas = (part.Where is null
            ? written
            : Array.Find(
                written.Except, one => one.Where.Place == part.Where.Place)?.Settings) as ParoleSettings ?? this;
        var due = PastHearings.Of(records, part.Members, asWas.Rule(records, 0), window);
        var late = PastHearings.MonthsLate(part.Basis, window);
        if (late >= 0.05)
        {
            part.Basis.Learn(
                $"More parole hearings were due from {window} than the board can hold, so each is taken to have been "
                + $"{Phrase.Count(Math.Round(late, 1), "month")} late.");
        }

        return Calibrated(part, due.Released, due.Held(late), window);
    }

    private double Calibrated(Part part, double released, double hearings, Window window)
    {
        var evidence =
            $"{Phrase.Count(released, "release")} in {Phrase.Count(Math.Round(hearings), "hearing")} from {window}";
        if (released == 0 || released > hearings + 1e-6)
        {
            throw new InputException(
                Place,
                $"the chance of parole in \"{part.Group}\" cannot be calibrated to {evidence}.",
                released == 0
                    ? "Use more years, or state the `chance`."
                    : "Check the hearings, and the capacity of `parole-board`, or state the `chance`.");
        }

        if (released < KaplanMeier.EnoughReleases)
        {
            part.Findings.Warn(
                Place, $"the chance of parole in \"{part.Group}\" rests on only {evidence}.", "Use more years.");
        }

        part.Basis.Learn(
            $"A parole hearing in \"{part.Group}\" releases {released / hearings:0.#%}, calibrated to {evidence}.");
        return Math.Min(1, released / hearings);
    }
}

/// <summary>The board that hears every group whose stay is <c>parole</c>.</summary>
internal sealed class ParoleBoardSettings : Section
{
    [Setting("The most hearings that it can hold in a month.", Required = true, Shorthand = true, Min = 0)]
    public double Hearings { get; set; }
}
