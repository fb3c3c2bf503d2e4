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
            name = words[$"{name}, where {condition}", $"{name}, si {condition}"];
        }

        var what = figure.Owner is null ? Words.Capital(name) : $"{figure.Owner}: {name}";
        var (down, up) = (Value(figure.Down, figure), Value(figure.Up, figure));
        return words[$"{what} → {down} or {up}", $"{what} → {down} o {up}"];
    }

    /// <summary>Null for a key that has no words of its own.</summary>
    private string? NameOf(MovedFigure figure) => figure.Section switch
    {
        null when figure.Key == MovedFigure.Admissions => words["admissions", "ingresos"],
        null => words["length of stay", "duración de la estancia"],
        MixtureSettings part when figure.Key == "share" => words[
            $"share of the sentence that {settings.Share(part.People)} of people serve",
            $"parte de la pena que cumple el {settings.Share(part.People)} de las personas"],
        MixtureSettings part => words[
            $"people who serve {settings.Share(part.Share)} of the sentence",
            $"personas que cumplen el {settings.Share(part.Share)} de la pena"],
        TrendSettings => OfTrend(figure.SectionKey),
        ArrivalsSettings => OfArrivals(figure.Key),
        StaySettings => OfStay(figure.Key),
        LevelSettings => OfLevel(figure.Key),
        CourtsSettings => OfCourts(figure.Key),
        CaseloadSettings => OfCaseload(figure.Key),
        ChangeSettings => OfLaw(figure.Key),
        SeasonalSettings => words["significance asked of a season", "significación exigida a la estacionalidad"],
        ParoleBoardSettings => words["parole hearings a month", "audiencias de libertad condicional al mes"],
        MortalitySettings => words["mortality against the table", "mortalidad respecto de la tabla"],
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
                ? words.Count(In(Duration.DaysInYear), words["year", "año"], words["years", "años"])
                : words.Count(In(Duration.DaysInMonth), words["month", "mes"], words["months", "meses"]);
    }

    private string OfTrend(string key) => key switch
    {
        "cases" => words["yearly growth in prosecutions", "crecimiento anual de los procesos"],
        "rate" => words["yearly growth in the share imprisoned", "crecimiento anual de la proporción encarcelada"],
        "share" => words["yearly growth in the share remanded", "crecimiento anual de la proporción en preventiva"],
        _ => words["yearly growth in the time on remand", "crecimiento anual de la duración de la preventiva"],
    };

    private string? OfArrivals(string key) => key switch
    {
        "growth" => words["yearly growth in admissions", "crecimiento anual de los ingresos"],
        "years" => words["years of admissions used", "años de ingresos usados"],
        "history" => words["years of admissions fitted", "años de ingresos ajustados"],
        "total" => words["admissions in the last year", "ingresos del último año"],
        "ratio" => words["admissions for each sentence", "ingresos por cada condena"],
        "licence" => words["length of licence", "duración de la libertad condicional"],
        "on-licence" => words["people on licence", "personas en libertad condicional"],
        "rate" => words["recalls for each year on licence", "reingresos por año de libertad condicional"],
        "chance" => words["chance of recall", "probabilidad de reingreso"],
        _ => null,
    };

    private string? OfStay(string key) => key switch
    {
        "serve" => words["share served", "parte cumplida"],
        "length" => words["fixed stay", "estancia fija"],
        "overdue" => words["further stay when overdue", "estancia adicional tras vencer"],
        "interval" => words["time between hearings", "tiempo entre audiencias"],
        "chance" => words["chance of parole", "probabilidad de libertad condicional"],
        "at-least" => words["least share served", "parte mínima cumplida"],
        "min-people" => words["people needed to learn a stay", "personas necesarias para estimar una estancia"],
        _ => null,
    };

    private string? OfLevel(string key) => key switch
    {
        "share" => words["share that follows the court", "parte que sigue al tribunal"],
        "months" => words["months averaged", "meses promediados"],
        "count" => words["number of people", "número de personas"],
        "join" => words["time to close the gap with the count", "plazo para cerrar la diferencia con el recuento"],
        _ => null,
    };

    private string? OfCourts(string key) => key switch
    {
        "open" => words["open cases at the start", "casos pendientes al inicio"],
        "guilty-pleas" => words["guilty pleas", "aceptación de cargos"],
        "sitting-days" => words["sitting days", "jornadas del tribunal"],
        "hours-a-day" => words["hours of a sitting day", "horas de una jornada del tribunal"],
        "trial-hours" => words["hours of a trial", "horas de un juicio"],
        "plea-hours" => words["hours of a guilty plea", "horas de una aceptación de cargos"],
        "sentence-hours" => words["hours of a sentencing", "horas de una audiencia de condena"],
        "defendants-per-case" => words["defendants in a case", "acusados por caso"],
        "shortest-wait" => words["shortest wait for the court", "espera mínima en el tribunal"],
        _ => null,
    };

    private string? OfCaseload(string key) => key switch
    {
        "share" => words["share of releases that join it", "parte de las salidas que entra"],
        "term" => words["term", "plazo"],
        "count" => words["people on it at the start", "personas al inicio"],
        "entries" => words["yearly entries from outside prison", "entradas anuales desde fuera de prisión"],
        _ => null,
    };

    private string? OfLaw(string key) => key switch
    {
        "uptake" => words["uptake", "tasa de aplicación"],
        "phase-in" => words["time to phase in", "plazo de implantación"],
        "lag" => words["time to reach prisons", "demora en llegar a las prisiones"],
        "floor" => words["shortest stay after the cut", "estancia mínima tras la reducción"],
        "typical-stay" => words["stay of the people reached", "estancia de las personas alcanzadas"],
        "admissions" => words["change in admissions", "cambio en los ingresos"],
        "stay" => words["change in stays", "cambio en las estancias"],
        "sentence" => words["change in sentences", "cambio en las penas"],
        "serve" => words["share served", "parte cumplida"],
        "term" => words["change in terms", "cambio en los plazos"],
        "revocations" => words["change in revocations", "cambio en las revocaciones"],
        _ => Enum.GetValues<Driver>().Where(driver => Key.NameOf($"{driver}") == key)
            .Select(new ScenarioWords(words).Figure)
            .Select(figure => words[$"change in {figure}", $"cambio en {figure}"]).FirstOrDefault(),
    };

    private string? OfPartOfLaw(Section section, string key) => (section, key) switch
    {
        (EarnSettings, "rate") => words["credit earned", "tiempo redimido"],
        (EarnSettings, _) => words["most credit earned", "máximo de tiempo redimido"],
        (FeedbackSettings, "share") => words["share who come back", "parte que vuelve"],
        (FeedbackSettings, _) => words["time until they come back", "tiempo hasta que vuelven"],
        (DestinationSettings, "share") => words["share sent to a caseload", "parte derivada fuera de prisión"],
        (DestinationSettings, _) => words["term on the caseload", "plazo fuera de prisión"],
        _ => null,
    };
}
