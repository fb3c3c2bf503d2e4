namespace Muster.Workbench;

/// <summary>What the form for a first project calls its controls, kinds of file and meanings of columns.</summary>
internal static class SetUpWords
{
    /// <summary>The label of the control for a flag of <c>muster init</c>; null if there is no such control.</summary>
    public static string? Flag(this Words words, string flag) => flag switch
    {
        "sheet" => words["Sheet"],
        "header-line" => words["Line of the headers"],
        "dates" => words["A date such as 01/02/2024 is"],
        "decimal" => words["The decimal mark is"],
        "kind" => words["It holds"],
        "column" => words["Columns"],
        "date-column" => words["Column of dates"],
        "row" => words["Row to read"],
        "origin" => words["Last day with data"],
        "admissions" => words["Admissions in the last year"],
        "count" => words["People inside on the last day"],
        _ => null,
    };

    public static string Holding(this Words words, FileKind kind) => kind switch
    {
        FileKind.Stays => words["stays, each with its admission and release"],
        FileKind.Movements => words["movements in and out"],
        FileKind.Population => words["a roster of the people inside on one day"],
        FileKind.Admissions => words["admissions, one by one"],
        FileKind.Exits => words["exits, one by one"],
        FileKind.Sentences => words["sentences, one by one"],
        FileKind.Flows => words["totals of admissions and releases"],
        FileKind.Counts => words["head counts by date"],
        FileKind.Capacity => words["numbers of beds"],
        _ => words["nothing of use"],
    };

    /// <summary>What a column with a meaning holds; null for a name that is no meaning.</summary>
    public static string? ColumnOf(this Words words, string meaning) => meaning switch
    {
        "born" => words["date of birth"],
        Vocabulary.Snapshot => words["the day on which the file was drawn up"],
        "scheduled_release" => words["the date on which release is expected"],
        "admitted" => words["date of admission"],
        "released" => words["date of release"],
        "custody_from" => words["the date from which custody counts"],
        "credit_days" => words["days of credit for earlier custody"],
        Vocabulary.Share => words["the share of the sentence to be served"],
        "sentence" => words["length of sentence, with its unit"],
        "sentence_years" => words["years of sentence"],
        "sentence_months" => words["months of sentence"],
        "sentence_days" => words["days of sentence"],
        "age" => words["age in years"],
        "sex" => words["sex"],
        "race" => words["race or ethnicity"],
        "release_reason" => words["why the stay ended"],
        "admission_type" => words["kind of admission"],
        "status" => words["legal status"],
        "class" => words["class of offence"],
        "offence" => words["offence"],
        "weight" => words["how many people the row stands for"],
        "id" => words["the person’s number"],
        "date" => words["the date of the row"],
        "movement" => words["whether the row is an entry or an exit"],
        "consecutive" => words["whether a sentence follows the others"],
        "count" or "population" => words["the number of people held"],
        "admissions" => words["the number admitted"],
        "releases" => words["the number released"],
        "capacity" => words["the number of beds"],
        _ => null,
    };
}
