namespace Muster.Workbench;

/// <summary>What the form for a first project calls its controls, kinds of file and meanings of columns.</summary>
internal static class SetUpWords
{
    /// <summary>The label of the control for a flag of <c>muster init</c>; null if there is no such control.</summary>
    public static string? Flag(this Words words, string flag) => flag switch
    {
        "sheet" => words["Sheet", "Hoja"],
        "header-line" => words["Line of the headers", "Línea de los encabezados"],
        "dates" => words["A date such as 01/02/2024 is", "Una fecha como 01/02/2024 es"],
        "decimal" => words["The decimal mark is", "El signo decimal es"],
        "kind" => words["It holds", "Contiene"],
        "column" => words["Columns", "Columnas"],
        "date-column" => words["Column of dates", "Columna de fechas"],
        "row" => words["Row to read", "Fila que se lee"],
        "origin" => words["Last day with data", "Último día con datos"],
        "admissions" => words["Admissions in the last year", "Ingresos en el último año"],
        "count" => words["People inside on the last day", "Personas recluidas el último día"],
        _ => null,
    };

    public static string Holding(this Words words, FileKind kind) => kind switch
    {
        FileKind.Stays => words["stays, each with its admission and release", "estancias, con su ingreso y su salida"],
        FileKind.Movements => words["movements in and out", "movimientos de entrada y salida"],
        FileKind.Population =>
            words["a roster of the people inside on one day", "un listado de las personas recluidas un día"],
        FileKind.Admissions => words["admissions, one by one", "ingresos, uno a uno"],
        FileKind.Exits => words["exits, one by one", "salidas, una a una"],
        FileKind.Sentences => words["sentences, one by one", "penas, una a una"],
        FileKind.Flows => words["totals of admissions and releases", "totales de ingresos y salidas"],
        FileKind.Counts => words["head counts by date", "recuentos por fecha"],
        FileKind.Capacity => words["numbers of beds", "números de plazas"],
        _ => words["nothing of use", "nada útil"],
    };

    /// <summary>What a column with a meaning holds; null for a name that is no meaning.</summary>
    public static string? ColumnOf(this Words words, string meaning) => meaning switch
    {
        "born" => words["date of birth", "fecha de nacimiento"],
        Vocabulary.Snapshot => words["the day on which the file was drawn up", "el día en que se generó el archivo"],
        "scheduled_release" => words["the date on which release is expected", "la fecha prevista de salida"],
        "admitted" => words["date of admission", "fecha de ingreso"],
        "released" => words["date of release", "fecha de salida"],
        "custody_from" => words["the date from which custody counts", "la fecha desde la que cuenta la detención"],
        "credit_days" => words["days of credit for earlier custody", "días abonados por detención previa"],
        Vocabulary.Share =>
            words["the share of the sentence to be served", "la parte de la pena que debe cumplirse"],
        "sentence" => words["length of sentence, with its unit", "duración de la pena, con su unidad"],
        "sentence_years" => words["years of sentence", "años de pena"],
        "sentence_months" => words["months of sentence", "meses de pena"],
        "sentence_days" => words["days of sentence", "días de pena"],
        "age" => words["age in years", "edad en años"],
        "sex" => words["sex", "sexo"],
        "race" => words["race or ethnicity", "raza o etnia"],
        "release_reason" => words["why the stay ended", "motivo de la salida"],
        "admission_type" => words["kind of admission", "tipo de ingreso"],
        "status" => words["legal status", "situación jurídica"],
        "class" => words["class of offence", "clase de delito"],
        "offence" => words["offence", "delito"],
        "weight" => words["how many people the row stands for", "cuántas personas representa la fila"],
        "id" => words["the person’s number", "el número de la persona"],
        "date" => words["the date of the row", "la fecha de la fila"],
        "movement" => words["whether the row is an entry or an exit", "si la fila es una entrada o una salida"],
        "consecutive" => words["whether a sentence follows the others", "si una pena sigue a las otras"],
        "count" or "population" => words["the number of people held", "el número de personas recluidas"],
        "admissions" => words["the number admitted", "el número de ingresos"],
        "releases" => words["the number released", "el número de salidas"],
        "capacity" => words["the number of beds", "el número de plazas"],
        _ => null,
    };
}
