namespace Muster.Reports;

/// <summary>The columns of the learned tables, of which a few mean something else in the other tables.</summary>
internal static class LessonHeadings
{
    private const string Fine = ColumnHeading.Fine;
    private const string Percent = ColumnHeading.Percent;

    /// <inheritdoc cref="ColumnHeading.Of"/>
    public static ColumnHeading Of(string column, Words words) => column switch
    {
        "cell" => new(
            words["Cell", "Celda"],
            words[
                "The people’s values in the columns under “Cell’s columns”. The cell “all” with no exception is "
                    + "everyone.",
                "Los valores de las personas en las «Columnas de la celda». La celda «all» sin excepción "
                    + "incluye a todos."]),
        "by" => new(words["Cell’s columns", "Columnas de la celda"]),
        "where" => new(
            words["Applies to", "Se aplica a"],
            words[
                "The exception that the row is for. “otherwise” is those whom the exceptions leave.",
                "La excepción a la que corresponde la fila. «otherwise» son quienes no caen en ninguna."]),
        "releases" => new(
            words["Releases behind it", "Salidas en que se basa"],
            words[
                "The releases that were learned from. For a cell that borrowed, they are those of the wider "
                    + "cell.",
                "Las salidas con las que se estimó. Si la celda recurrió a otra más amplia, son las de esta."]),
        "own_releases" => new(words["Own releases", "Salidas propias"]),
        "borrowed_from" => new(
            words["Borrowed from", "Tomado de"],
            words[
                "The wider cell whose figures are used, because this one had too few of its own.",
                "La celda más amplia cuyas cifras se usan, porque esta tenía muy pocos casos."]),
        "mean_days" => new(
            words["Mean stay (days)", "Estancia media (días)"],
            words[
                "The mean of the stays that are not for life, before any change in the law. No length is given "
                    + "for a cell of one person.",
                "La media de las estancias que no son perpetuas, antes de todo cambio legal. No se da la "
                    + "duración de una celda de una sola persona."],
            Fine),
        "p10_days" => new(words["A tenth leave within (days)", "Sale un décimo en (días)"]),
        "median_days" => new(
            words["Median stay (days)", "Estancia mediana (días)"],
            words[
                "Half of the stays end within so many days. It is empty if more than half are for life.",
                "La mitad de las estancias termina en ese plazo. Queda vacía si más de la mitad son perpetuas."]),
        "p90_days" => new(words["Nine tenths leave within (days)", "Salen nueve décimos en (días)"]),
        "life_share" => new(words["Share for life", "Parte a perpetuidad"], Format: Percent),
        "method" => new(words["Method", "Método"]),
        "basis" => new(
            words["Basis", "Base"],
            words[
                "Whose stays the row describes: those watched in a window (releases), those that a roster "
                    + "implies (roster), a year’s admissions (admissions) or the people inside (inside). “stated” "
                    + "lengths come from the project.",
                "De quién son las estancias: las observadas en un periodo (releases), las que implica un "
                    + "listado (roster), las de un año de ingresos (admissions) o las de quienes están dentro "
                    + "(inside). Las «stated» las fija el proyecto."]),
        "people" => new(words["People behind it", "Personas en que se basa"]),
        "window" => new(words["Days watched", "Periodo observado"]),
        "days" => new(words["Days served", "Días cumplidos"]),
        "share_released" => new(words["Share released", "Parte que ha salido"], Format: Percent),
        "source" => new(words["Past or projected", "Pasado o proyectado"]),
        "months" => new(words["Months covered", "Meses cubiertos"], Format: "0.0"),
        "over_days" => new(words["Preliminary stay over (days)", "Estancia preliminar de más de (días)"]),
        "up_to_days" => new(words["And up to (days)", "Y de hasta (días)"]),
        "band_releases" => new(words["Releases in the band", "Salidas en el tramo"]),
        "adjustment_days" => new(
            words["Adjustment (days)", "Ajuste (días)"],
            words[
                "The mean by which recent stays differed from share × sentence − credit. A stay takes the "
                    + "narrowest band that holds it, and one in no band is not adjusted.",
                "La diferencia media entre las estancias recientes y parte × pena − abono. Cada estancia toma "
                    + "el tramo más estrecho que la contiene; si no hay ninguno, no se ajusta."],
            Fine),
        "share_served" => new(words["Share of the sentence", "Parte de la pena"], Format: Percent),
        "share_of_people" => new(words["Share of the people", "Parte de las personas"], Format: Percent),
        "kind" => new(
            words["Rate", "Tasa"],
            words[
                "mortality-ratio is deaths as a share of the life table’s. recall-rate is recalls for each year "
                    + "on licence. parole-chance is the share of hearings that release. transfer-share is the share "
                    + "of exits that pass to another category. admissions-per-sentence is admissions for each "
                    + "custodial sentence.",
                "mortality-ratio son las muertes respecto a la tabla de vida. recall-rate son las revocaciones "
                    + "por año de libertad condicional. parole-chance es la parte de las audiencias que libera. "
                    + "transfer-share es la parte de las salidas que pasa a otra categoría. admissions-per-sentence "
                    + "son los ingresos por cada condena a prisión."]),
        "to" => new(words["Passes to", "Pasa a"]),
        "estimate" => new(words["Estimate", "Estimación"], Format: "0.000"),
        "events" => new(words["Events behind it", "Casos en que se basa"]),
        "prosecutions" => new(
            words["Prosecutions", "Procesamientos"],
            words[
                "In a whole year. A year that the projection covers in part is given at its yearly pace.",
                "En un año completo. El año que la proyección cubre en parte se da a su ritmo anual."]),
        "imprisonment_rate" => new(words["Imprisonment rate", "Tasa de encarcelamiento"], Format: Percent),
        "imprisoned" => new(words["Imprisoned", "Encarcelados"]),
        "disposal" => new(words["Disposal", "Resolución"]),
        "defendants" => new(words["Defendants", "Acusados"]),
        _ => ColumnHeading.Of(column, words),
    };
}
