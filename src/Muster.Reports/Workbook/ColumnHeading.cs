namespace Muster.Reports;

/// <summary>A column of the results as the workbook shows it.</summary>
/// <param name="Text">Its heading.</param>
/// <param name="Meaning">What it holds, for the notes, where the heading does not say enough.</param>
/// <param name="Format">The format of its numbers. It changes how they look, and not what they are.</param>
internal sealed record ColumnHeading(string Text, string? Meaning = null, string Format = "#,##0")
{
    public const string Fine = "#,##0.0";
    public const string Percent = "0.0%";

    /// <param name="column">Its name in the CSV files, which also serves for any column not listed here.</param>
    /// <param name="words">The language.</param>
    public static ColumnHeading Of(string column, Words words) => column switch
    {
        "scenario" => new(words["Scenario", "Escenario"]),
        "date" => new(words["Date", "Fecha"]),
        "year" => new(
            words["Financial year", "Año fiscal"],
            words["Named for the year in which it ends.", "Lleva el número del año en que termina."],
            "0"),
        "breakdown" => new(
            words["Breakdown", "Desglose"],
            words[
                "The columns by which people are counted. Each breakdown holds everyone, so filter on one to add up.",
                "Las columnas por las que se cuenta. Cada desglose incluye a todos: filtre por uno antes de sumar."]),
        "category" => new(words["Category", "Categoría"]),
        "group" => new(words["Group", "Grupo"]),
        "caseload" => new(words["Caseload", "Población fuera de prisión"]),
        "entries" => new(words["Entries", "Entradas"]),
        "completions" => new(
            words["Completions", "Finalizaciones"],
            words["Those who leave a caseload without being revoked.", "Quienes la dejan sin revocación."]),
        "revocations" => new(
            words["Revocations", "Revocaciones"],
            words["Those who go back to prison from a caseload.", "Quienes vuelven desde ella a prisión."]),
        "place" => new(
            words["Place", "Lugar"],
            words["The prison, a caseload, or “all” for their sum.", "La prisión, otra población o «all», su suma."]),
        "person_years" => new(words["Person-years", "Personas-año"], Format: Fine),
        "lower" => new(words["90% range, from", "Rango del 90 %, desde"]),
        "upper" => new(words["90% range, to", "Rango del 90 %, hasta"]),
        "impact_lower" => new(words["Impact’s range, from", "Rango del impacto, desde"]),
        "impact_upper" => new(words["Impact’s range, to", "Rango del impacto, hasta"]),
        "population" => new(
            words["Population", "Población"],
            words[
                "Last month’s, plus admissions, less releases and deaths, plus transfers and adjustment.",
                "La del mes anterior, más ingresos, menos salidas y muertes, más traspasos y ajuste."]),
        "admissions" => new(words["Admissions", "Ingresos"]),
        "releases" => new(words["Releases", "Salidas"]),
        "deaths" => new(words["Deaths", "Muertes"], Format: Fine),
        "transfers" => new(
            words["Transfers", "Traspasos"],
            words["Net moves between categories, as people age.", "Paso neto entre categorías, al cumplir años."],
            Fine),
        "adjustment" => new(
            words["Adjustment", "Ajuste"],
            words[
                "What seasonal factors, overlays and groups without records add.",
                "Lo que añaden la estacionalidad, las plazas adicionales y los grupos sin registros."],
            Fine),
        "months" => new(
            words["Months", "Meses"],
            words[
                "The projected months in the year, which are all that its figures cover.",
                "Los meses proyectados del año, que son los que cubren sus cifras."]),
        "end" => new(words["Year end", "Cierre del año"]),
        "average" => new(words["Average", "Promedio"]),
        "peak" => new(words["Peak", "Máximo"]),
        "impact" => new(
            words["Impact", "Impacto"],
            words[
                "The scenario’s population less that of the scenario that it is compared to.",
                "La población del escenario menos la del escenario con el que se compara."],
            Fine),
        "compared_to" => new(words["Compared to", "Comparado con"]),
        "bed_years" => new(
            words["Bed-years", "Plazas-año"],
            words["The impact in each month, added up and divided by 12.", "La suma del impacto mensual, entre 12."],
            Fine),
        "cost" => new(words["Cost", "Costo"], words["A negative cost is a saving.", "Un costo negativo es un ahorro."]),
        "baseline" => new(words["Without the scenario", "Sin el escenario"]),
        "share" => new(words["Impact as a share", "Impacto relativo"], Format: Percent),
        "change" => new(words["Change", "Cambio"]),
        "people" => new(words["People reached", "Personas alcanzadas"]),
        "mean_days" => new(words["Mean change in stay (days)", "Cambio medio de estancia (días)"], Format: Fine),
        "impact_alone" => new(words["Impact alone", "Impacto por sí solo"], Format: Fine),
        "impact_share" => new(
            words["Share of the impact", "Parte del impacto"],
            words[
                "The change’s Shapley share. The shares add up to the joint effect of the changes.",
                "El valor de Shapley del cambio. Las partes suman el efecto conjunto de los cambios."],
            Fine),
        "overlap" => new(
            words["Overlap", "Solapamiento"],
            words["Its share less its impact alone.", "Su parte menos su impacto por sí solo."],
            Fine),
        "capacity" => new(words["Capacity", "Capacidad"]),
        "occupancy" => new(words["Occupancy", "Ocupación"], Format: Percent),
        "shortfall" => new(words["Beds short", "Déficit de plazas"]),
        "chance_over" => new(
            words["Chance of exceeding", "Probabilidad de exceso"],
            words[
                "The chance of having been over capacity by that date. It needs intervals.",
                "La probabilidad de haber superado la capacidad hasta esa fecha. Requiere intervalos."],
            Percent),
        "residents" => new(words["Residents", "Habitantes"]),
        "rate" => new(words["Per 100,000", "Por 100.000"], Format: Fine),
        "measure" => new(words["Measure", "Medida"]),
        "probability" => new(
            words["Probability", "Probabilidad"],
            words[
                "The chance of an outcome below the value. The 90% range runs from 5% to 95%.",
                "La probabilidad de un resultado inferior al valor. El rango del 90 % va del 5 % al 95 %."],
            Percent),
        "value" => new(words["Value", "Valor"], Format: Fine),
        "cause" => new(words["Cause", "Causa"]),
        "beds" => new(
            words["Beds", "Plazas"],
            words[
                "What a cause adds to the last edition’s total. On each date they add up to the difference.",
                "Lo que una causa suma al total de la edición anterior. En cada fecha suman la diferencia."]),
        "assumption" => new(words["Assumption", "Supuesto"]),
        "down" => new(words["Moved down by", "A la baja"]),
        "up" => new(words["Moved up by", "Al alza"]),
        "effect_down" => new(words["Effect when down", "Efecto a la baja"]),
        "effect_up" => new(words["Effect when up", "Efecto al alza"]),
        _ => BedHeadings.Of(column, words) ?? new(column),
    };
}
