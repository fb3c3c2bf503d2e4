namespace Muster.Estimation;

/// <summary>Sets up the stay <c>parole</c>, with its chance of release stated or calibrated.</summary>
internal sealed class ParoleFit(ParoleSettings settings, HearingHistory history)
{
    public IStayMethod Fit(GroupPart part) => HearingHistory.RuleOf(
        settings,
        part.Records,
        settings.Chance?.Value ?? (settings.Outcomes is { } file ? FromOutcomes(part, file) : FromRecords(part)));

    private double FromOutcomes(GroupPart part, CountsSettings outcomes)
    {
        var window = settings.Days(part.Records.Origin);
        var file = part.Fit.Figures(outcomes, ["hearings"], ["released", "releases"])
            .OfGroup(part.Fit.Groups, part.Group);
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

    private double FromRecords(GroupPart part)
    {
        var window = settings.Watched(part.Records, part.Findings);
        var (due, late) = (history.Due(part, window), history.MonthsLate(window));
        if (late >= 0.05)
            part.Fit.Learn(new LateHearings(window, late));
        return Calibrated(part, due.Released, due.Held(late), window);
    }

    private double Calibrated(GroupPart part, double released, double hearings, Window window)
    {
        var evidence =
            $"{Phrase.Count(released, "release")} in {Phrase.Count(Math.Round(hearings), "hearing")} from {window}";
        if (released == 0 || released > hearings + 1e-6)
        {
            throw new InputException(
                settings.Place,
                $"the chance of parole in \"{part.Group}\" cannot be calibrated to {evidence}.",
                released == 0
                    ? "Use more years, or state the `chance`."
                    : "Check the hearings, and the capacity of `parole-board`, or state the `chance`.");
        }

        if (released < KaplanMeier.EnoughReleases)
        {
            part.Findings.Warn(
                settings.Place, $"the chance of parole in \"{part.Group}\" rests on only {evidence}.",
                "Use more years.");
        }

        part.Fit.Learn(new ParoleChance(part.Group, released, hearings, window));
        return Math.Min(1, released / hearings);
    }
}
