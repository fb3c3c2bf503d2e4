namespace Muster.Reports;

/// <summary>What a reader calls the assumptions that are moved to see how much they matter.</summary>
internal sealed class SensitivityWords(Words words)
{
    private readonly SettingsWords settings = new(words);

    /// <summary>"court: share served (50%) → 45% or 55%".</summary>
    public string Label(MovedFigure figure)
    {
        var name = NameOf(figure) ?? figure.Key.Replace('-', ' ');
        if (figure.Central is not null)
            name = $"{name} ({Value(figure.Central, figure)})";
        if (figure.Where is not null)
        {
            var condition = words.Condition(figure.Where).Replace("`", "", StringComparison.Ordinal);
            name = words[$"{name}, where {condition}"];
        }

        var what = figure.Owner is null ? Words.Capital(name) : $"{figure.Owner}: {name}";
        var (down, up) = (Value(figure.Down, figure), Value(figure.Up, figure));
        return words[$"{what} → {down} or {up}"];
    }

    /// <summary>Null for a key that has no words of its own.</summary>
    private string? NameOf(MovedFigure figure) => figure.Section switch
    {
        null when figure.Key == MovedFigure.Admissions => words["admissions"],
        null => words.Sense("an assumption", "length of stay"),
        MixtureSettings part when figure.Key == "share" => words[
            $"share of the sentence that {settings.Share(part.People)} of people serve"],
        MixtureSettings part => words[$"people who serve {settings.Share(part.Share)} of the sentence"],
        TrendSettings => OfTrend(figure.SectionKey),
        ArrivalsSettings => OfArrivals(figure.Key),
        StaySettings => OfStay(figure.Key),
        LevelSettings => OfLevel(figure.Key),
        CourtsSettings => OfCourts(figure.Key),
        CaseloadSettings => OfCaseload(figure.Key),
        ChangeSettings => OfLaw(figure.Key),
        SeasonalSettings => words["significance asked of a season"],
        ParoleBoardSettings => words["parole hearings a month"],
        MortalitySettings => words["mortality against the table"],
        var other => OfPartOfLaw(other, figure.Key),
    };

    private static string Sign(MovedFigure figure, double number) => figure.Signed && number >= 0 ? "+" : "";

    private string Value(object? value, MovedFigure figure) => value switch
    {
        Share share => Sign(figure, share.Value) + settings.Share(share),
        Duration length => Sign(figure, length.Days) + Length(length, (figure.Central as Duration?)?.Days ?? 0),
        double number => Sign(figure, number) + words.Exact(number),
        int number => Sign(figure, number) + words.Exact(number),
        _ => $"{value}",
    };

    /// <summary>In the unit of the central value: a tenth off 12.5 years is 11.25 years, not 4,109 days.</summary>
    private string Length(Duration length, double central)
    {
        double In(double unit) => Math.Round(length.Days / unit, 2);
        return length.IsLife || central == 0 || central % Duration.DaysInMonth != 0 ? words.Length(length)
            : Math.Abs(central) >= Duration.DaysInYear
                ? words.Count(In(Duration.DaysInYear), words["year"], words["years"])
                : words.Count(In(Duration.DaysInMonth), words["month"], words["months"]);
    }

    private string OfTrend(string key) => key switch
    {
        "cases" => words["yearly growth in prosecutions"],
        "rate" => words["yearly growth in the share imprisoned"],
        "share" => words["yearly growth in the share remanded"],
        _ => words["yearly growth in the time on remand"],
    };

    private string? OfArrivals(string key) => key switch
    {
        "growth" => words["yearly growth in admissions"],
        "years" => words["years of admissions used"],
        "history" => words["years of admissions fitted"],
        "total" => words["admissions in the last year"],
        "ratio" => words["admissions for each sentence"],
        "licence" => words["length of licence"],
        "on-licence" => words["people on licence"],
        "rate" => words["recalls for each year on licence"],
        "chance" => words["chance of recall"],
        _ => null,
    };

    private string? OfStay(string key) => key switch
    {
        "serve" => words["share served"],
        "length" => words["fixed stay"],
        "overdue" => words["further stay when overdue"],
        "interval" => words["time between hearings"],
        "chance" => words["chance of parole"],
        "at-least" => words["least share served"],
        "min-people" => words["people needed to learn a stay"],
        _ => null,
    };

    private string? OfLevel(string key) => key switch
    {
        "share" => words["share that follows the court"],
        "months" => words["months averaged"],
        "count" => words["number of people"],
        "join" => words["time to close the gap with the count"],
        _ => null,
    };

    private string? OfCourts(string key) => key switch
    {
        "open" => words["open cases at the start"],
        "guilty-pleas" => words["guilty pleas"],
        "sitting-days" => words["sitting days"],
        "hours-a-day" => words["hours of a sitting day"],
        "trial-hours" => words["hours of a trial"],
        "plea-hours" => words["hours of a guilty plea"],
        "sentence-hours" => words["hours of a sentencing"],
        "defendants-per-case" => words["defendants in a case"],
        "shortest-wait" => words["shortest wait for the court"],
        _ => null,
    };

    private string? OfCaseload(string key) => key switch
    {
        "share" => words["share of releases that join it"],
        "term" => words["term"],
        "count" => words["people on it at the start"],
        "entries" => words["yearly entries from outside prison"],
        _ => null,
    };

    private string? OfLaw(string key) => key switch
    {
        "uptake" => words["uptake"],
        "phase-in" => words["time to phase in"],
        "lag" => words["time to reach prisons"],
        "floor" => words["shortest stay after the cut"],
        "typical-stay" => words["stay of the people reached"],
        "admissions" => words["change in admissions"],
        "stay" => words["change in stays"],
        "sentence" => words["change in sentences"],
        "serve" => words["share served"],
        "term" => words["change in terms"],
        "revocations" => words["change in revocations"],
        _ => Enum.GetValues<Driver>().Where(driver => Key.NameOf($"{driver}") == key)
            .Select(new ScenarioWords(words).Figure)
            .Select(figure => words[$"change in {figure}"]).FirstOrDefault(),
    };

    private string? OfPartOfLaw(Section section, string key) => (section, key) switch
    {
        (EarnSettings, "rate") => words["credit earned"],
        (EarnSettings, _) => words["most credit earned"],
        (FeedbackSettings, "share") => words["share who come back"],
        (FeedbackSettings, _) => words["time until they come back"],
        (DestinationSettings, "share") => words["share sent to a caseload"],
        (DestinationSettings, _) => words["term on the caseload"],
        _ => null,
    };
}
