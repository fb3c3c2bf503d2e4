namespace Muster.Reports;

/// <summary>What a reader calls the assumptions that are moved to see how much they matter.</summary>
internal static class SensitivityWords
{
    /// <summary>An assumption that was moved, with words for its key if it is a common one.</summary>
    public static string Assumption(this Words words, Sensitivity moved)
    {
        (string Key, string Words)[] common =
        [
            (": admissions", words[": admissions", ": ingresos"]),
            (": length of stay", words[": length of stay", ": duración de la estancia"]),
            ("arrivals.growth", words["yearly growth in admissions", "crecimiento anual de los ingresos"]),
            ("arrivals.years", words["years of admissions used", "años de ingresos usados"]),
            ("stay.adjust.years", words["years of releases used", "años de salidas usados"]),
            ("stay.years", words["years of stays used", "años de estancias usados"]),
            ("stay.serve", words["share served", "parte cumplida"]),
            ("stay.length", words["fixed stay", "estancia fija"]),
            ("stay.overdue", words["further stay when overdue", "estancia adicional tras vencer"]),
            ("mortality.calibrate.years", words["years of deaths used", "años de muertes usados"]),
            ("stay.interval", words["time between hearings", "tiempo entre audiencias"]),
            ("stay.chance", words["chance of parole", "probabilidad de libertad condicional"]),
            ("stay.except where", words["where", "si"]),
            ("at-least", words["least share served", "parte mínima cumplida"]),
            ("arrivals.licence", words["length of licence", "duración de la libertad condicional"]),
            ("arrivals.on-licence", words["people on licence", "personas en libertad condicional"]),
            ("arrivals.cases.years", words["years of prosecutions used", "años de procesos usados"]),
            ("arrivals.rate.years",
                words["years of imprisonment rates used", "años de tasas de encarcelamiento usados"]),
            ("level.cases.years", words["years of prosecutions used", "años de procesos usados"]),
            ("level.share.years", words["years of remand rates used", "años de tasas de preventiva usados"]),
            ("level.time.years", words["years of remand times used", "años de duración de la preventiva usados"]),
            ("level.share", words["share that follows the court", "parte que sigue al tribunal"]),
            ("level.months", words["months averaged", "meses promediados"]),
            ("seasonal.years", words["years of seasons used", "años de estacionalidad usados"]),
            ("courts.guilty-pleas", words["guilty pleas", "aceptación de cargos"]),
            ("courts.sitting-days", words["sitting days", "jornadas del tribunal"]),
            ("courts.trial-hours", words["hours of a trial", "horas de un juicio"]),
            ("courts.plea-hours", words["hours of a guilty plea", "horas de una aceptación de cargos"]),
            ("courts.sentence-hours", words["hours of a sentencing", "horas de una audiencia de condena"]),
            ("courts.shortest-wait", words["shortest wait for the court", "espera mínima en el tribunal"]),
            ("parole-board.hearings", words["parole hearings a month", "audiencias de libertad condicional al mes"]),
            ("mortality.ratio", words["mortality against the table", "mortalidad respecto de la tabla"]),
        ];
        var name = common.Aggregate(
            moved.Assumption, (text, one) => text.Replace(one.Key, one.Words, StringComparison.Ordinal));
        return $"{name} → {moved.Down} {words["or", "o"]} {moved.Up}";
    }
}
