namespace Muster.Workbench;

/// <summary>What the form calls each lever.</summary>
internal static class LeverWords
{
    /// <summary>What a choice does, for the list of levers.</summary>
    public static string Lever(this Words words, LeverChoice lever) => lever.Id switch
    {
        "stay" => words["Time inside, by a length", "Tiempo en prisión, en una duración"],
        "stay percent" => words["Time inside, by a percentage", "Tiempo en prisión, en un porcentaje"],
        "stay remaining" => words["Time left to serve, by a percentage", "Tiempo por cumplir, en un porcentaje"],
        "earn" => words["Credit earned for time served", "Abono por tiempo cumplido"],
        "stay at-most" => words["Cap the time inside", "Limitar el tiempo en prisión"],
        "stay at-least" => words["Set a minimum time inside", "Fijar un tiempo mínimo en prisión"],
        "stay life" => words["Keep them inside for life", "Mantenerlos en prisión de por vida"],
        "admissions percent" => words["Admissions, by a percentage", "Ingresos, en un porcentaje"],
        "admissions" => words["Admissions, by a number a year", "Ingresos, en un número al año"],
        "sentence" => words["Sentences, by a length", "Penas, en una duración"],
        "sentence percent" => words["Sentences, by a percentage", "Penas, en un porcentaje"],
        "sentence at-most" => words["Cap sentences", "Limitar las penas"],
        "sentence at-least" => words["Set a minimum sentence", "Fijar una pena mínima"],
        "sentence life" => words["Sentence them to life", "Condenarlos a cadena perpetua"],
        "serve percent" => words["Share of the sentence served", "Parte de la pena que se cumple"],
        "reclassify" => words["Sentence them like others", "Condenarlos como a otros"],
        "release-when" => words["Release when a condition is met", "Liberar al cumplirse una condición"],
        "table" => words["A lever for each row of a table", "Una medida por cada fila de una tabla"],
        "term" => words["Term on a caseload, by a length", "Plazo fuera de prisión, en una duración"],
        "term percent" => words["Term on a caseload, by a percentage", "Plazo fuera de prisión, en un porcentaje"],
        "term at-most" => words["Cap the term on a caseload", "Limitar el plazo fuera de prisión"],
        "term at-least" => words["Set a minimum term on a caseload", "Fijar un plazo mínimo fuera de prisión"],
        "term life" => words["Keep them on a caseload for life", "Fijar un plazo de por vida"],
        "revocations percent" => words["Revocations, by a percentage", "Revocaciones, en un porcentaje"],
        "population percent" => words["Head counts, by a percentage", "Recuentos, en un porcentaje"],
        "population" => words["Head counts, by a number", "Recuentos, en un número"],
        "cases percent" => words["Prosecutions, by a percentage", "Procesos, en un porcentaje"],
        "imprisonment-rate percent" =>
            words["Imprisonment rate, by a percentage", "Tasa de encarcelamiento, en un porcentaje"],
        "share-remanded percent" =>
            words["Rate of remand, by a percentage", "Tasa de prisión preventiva, en un porcentaje"],
        "time-on-remand percent" =>
            words["Time on remand, by a percentage", "Duración de la preventiva, en un porcentaje"],
        "sitting-days percent" => words["Sitting days, by a percentage", "Jornadas del tribunal, en un porcentaje"],
        "sitting-days" => words["Sitting days, by a number a year", "Jornadas del tribunal, en un número al año"],
        "guilty-pleas percent" => words["Guilty pleas, by a percentage", "Aceptaciones de cargos, en un porcentaje"],
        "hearings percent" =>
            words["Parole hearings, by a percentage", "Audiencias de libertad condicional, en un porcentaje"],
        "hearings" =>
            words["Parole hearings, by a number a month", "Audiencias de libertad condicional, en un número al mes"],
        "release-chance percent" =>
            words["Chance of parole, by a percentage", "Probabilidad de libertad condicional, en un porcentaje"],
        "recall-rate percent" => words["Rate of recall, by a percentage", "Tasa de reingreso, en un porcentaje"],
        "entry-rate percent" => words["Entries to remand, by a percentage", "Entradas en preventiva, en un porcentaje"],
        "trial-rate percent" => words["Rate of trial, by a percentage", "Tasa de juicios, en un porcentaje"],
        "conviction-rate percent" => words["Rate of conviction, by a percentage", "Tasa de condena, en un porcentaje"],
        "release-rate percent" => words["Rate of release, by a percentage", "Tasa de salida, en un porcentaje"],
        _ => lever.Id,
    };

    /// <summary>The label of a lever's slider; null for a key that is no such lever.</summary>
    public static string? Size(this Words words, string key) => key switch
    {
        "stay" => words["Change in time inside", "Cambio del tiempo en prisión"],
        "sentence" => words["Change in sentences", "Cambio de las penas"],
        "admissions" => words["Change in admissions", "Cambio de los ingresos"],
        "serve" => words["Share served", "Parte cumplida"],
        "earn" => words["Credit earned", "Abono ganado"],
        "term" => words["Change in the term", "Cambio del plazo"],
        "revocations" => words["Change in revocations", "Cambio de las revocaciones"],
        "population" => words["Change in head counts", "Cambio de los recuentos"],
        "cases" => words["Change in prosecutions", "Cambio de los procesos"],
        "imprisonment-rate" => words["Change in the imprisonment rate", "Cambio de la tasa de encarcelamiento"],
        "share-remanded" => words["Change in the rate of remand", "Cambio de la tasa de prisión preventiva"],
        "time-on-remand" => words["Change in time on remand", "Cambio de la duración de la preventiva"],
        "sitting-days" => words["Change in sitting days", "Cambio de las jornadas del tribunal"],
        "guilty-pleas" => words["Change in guilty pleas", "Cambio de las aceptaciones de cargos"],
        "hearings" => words["Change in parole hearings", "Cambio de las audiencias de libertad condicional"],
        "release-chance" =>
            words["Change in the chance of parole", "Cambio de la probabilidad de libertad condicional"],
        "recall-rate" => words["Change in the rate of recall", "Cambio de la tasa de reingreso"],
        "entry-rate" => words["Change in entries to remand", "Cambio de las entradas en preventiva"],
        "trial-rate" => words["Change in the rate of trial", "Cambio de la tasa de juicios"],
        "conviction-rate" => words["Change in the rate of conviction", "Cambio de la tasa de condena"],
        "release-rate" => words["Change in the rate of release", "Cambio de la tasa de salida"],
        _ => null,
    };
}
