namespace Muster.Projects;

/// <summary>
/// The headers that agencies use, in English and Spanish. Stems also match run-together ones: ADMITDT.
/// </summary>
internal static class Vocabulary
{
    public const string Snapshot = "snapshot_date";
    public const string Share = "truth_in_sentencing";

    public const string Admission = @"admi[st]|\badm(dt|date|n)?\b|recep|intake|ingres|\bing\b";
    public const string Release =
        @"releas|\brel(dt|date)?\b|\brlse?|exit|disch|egres|salida|libert|liberac|excarcel|\bbaja\b|\begr\b";

    public const string Date = @"date|dt\b|\bday\b|\bon\b|fecha|\bfec|\bf\b|year|yr\b|\bano\b";

    /// <summary>The day on which people were counted.</summary>
    public const string DrawnUp = @"snapshot|\bas (of|at)\b|asof|census|(stock|roster|report) (date|month)|corte|censo";

    /// <summary>Dates of other things than a stay's start and end.</summary>
    public const string OtherEvents = @"offen[cs]e|crime|delito|hecho|hearing|audiencia|review|updat|modif|actualiz"
        + @"|creat|transfer|traslad|eligib|elegib|\bped\b|arrest|convict|sentenc|conden|court|visit|program|class";

    private const string Birth =
        @"birth|\bborn\b|\bd ?o ?b\b|\byob\b|\bb(rth)? ?(dt|date|day)\b|nacim|\bnac\b|fe?c?nac";
    public const string Planned = @"proj|\bprj|sched|expect|anticip|estimat|\best\b|tentat|planned|earliest|\bdue\b"
        + "|prevista|probable|programad|estimad|proyect|posible";

    private const string Sentence = @"sentenc|\bsent|(max|min|agg|tot)sent|\bsnt|\bterm\b|conden|\bpena\b";
    private const string NotSentence = @"served|remain|left|credit|suspend|probation|supervis|parole|\bage\b|\bedad\b"
        + @"|cumplid|restante|redim|\bcount\b|counts|county"
        + @"|\b(number|num|no)\b(?! (of|de) (y|m|d|a))|date|fecha|type|tipo";

    private const string Least = @"\bmin|min\b|tariff|non parole";
    private const string Earlier = @"orig|first|initial|prior|prev|primer|anterior|inicial";
    private const string Elsewhere = "offen[cs]e|crime|delito|hecho|incident|program|probation|supervis|employ|visit";

    public const string Sort = "type|reason|categ|status|code|desc|tipo|motivo|causa|razon|forma";

    /// <summary>A column takes the first meaning that claims it, so the narrower ones come first.</summary>
    public static readonly IReadOnlyList<Meaning> Records =
    [
        new("born", "date of birth", IsDate, Birth) { Lesser = @"year|\bano\b|\byr\b|yob" },
        new(Snapshot, "the day on which the file was drawn up", column => IsDate(column) && column.Distinct == 1,
            $@"{DrawnUp}|extract|report|\brun\b|\bfile\b|^(date|fecha)$"),
        new("scheduled_release", "the date on which release is expected", IsDate,
            $"({Planned}).*({Release}|parole|msr|out)|({Release}).*({Planned})|\\b(prd|erd|crd|eprd|msr|ard)\\b",
            @"(mandatory|conditional|automatic).*releas|good time",
            $@"{Planned}|expir|max(imum)? ?(out|date|rel)|\b(sed|sled|eos)\b|({Sentence}).*\bend|end of sent"
            + @"|cumplimiento|vencimiento|(fin|termino) (de )?(la )?(conden|pena)")
        {
            Never = "eligib|elegib|hearing|review|audiencia", Lesser = "disch",
        },
        new("admitted", "date of admission", IsDate,
            Admission,
            @"receiv|\brec(v|vd|d)?\b|book|entry|enter|entrad|commit|incarcerat|imprison|arriv|\bin (date|dt)\b"
            + @"|\b(date|dt) in\b|^(in|indate|datein|doa)$|reclusion|internamiento|encarcel|\balta\b",
            @"start|begin|^from\b|inicio|desde|custod|detain|detenc|captura",
            @"sentenc|conden")
        {
            Never = $@"{Release}|{Planned}|\bage\b|\bedad\b|\bend\b|\bmax|expir|eligib|elegib|vencim|cumplim"
                + $"|^(?!.*({Admission}|book)).*({Elsewhere})",
            Lesser = $@"{Earlier}|year|\bano\b|\byr\b|month|\bmes\b",
        },
        new("released", "date of release", IsDate,
            $"actual.*({Release})|({Release}).*(actual|real|efectiv)",
            Release,
            @"\bout\b|outdate|dateout|depart|\bleft\b|separat|terminat|\bend|^to\b|\bdor\b|\bfin\b|hasta|termino")
        {
            Never = $"{Planned}|eligib|elegib|{Earlier}|^(?!.*({Release})).*({Elsewhere})",
            Lesser = @"year|\bano\b|\byr\b|month|\bmes\b",
        },
        new("custody_from", "the date from which custody counts towards the sentence", IsDate,
            @"custod|remand|detenc|captura|aprehens|privacion", $"({Sentence}).*(begin|start|effective|inicio)"
            + "|inicio.*(conden|pena)")
        {
            Never = Release,
        },
        new("credit_days", "days of custody before admission that count towards the sentence", IsNumber,
            @"(jail|custody|pre ?trial|pre ?sentence|remand|served).*credit|credit.*(day|served|jail)|^credits?$"
            + "|(remand|pre ?trial) days|days (on )?remand|abono|dias.*(preventiva|detencion)")
        {
            Never = @"good|earned|month|year|\bmes|\bano",
        },
        new(Share, "the share of the sentence that must be served", column => column.Distinct is > 0 and <= 200,
            @"truth|\btis\b|must serve|(share|percent|pct|proportion|fraction) (to |of sentence to )(be )?serve"
            + "|porcentaje.*cumplir"),
        new("sentence", "length of sentence, with its unit", IsLength, Sentence, "length|duracion")
        {
            Never = "served|remain|stay|cumplid|estancia|credit|suspend|probation|supervis",
            Lesser = Least,
            Shows = column => column.Mostly(cell => SentenceWords.IsLength(cell)),
        },
        Part("sentence_years", "years", @"years?\b|yrs?\b|\by\b|\banos\b|\banios\b"),
        Part("sentence_months", "months", @"months?\b|mos?\b|mths?\b|mnths?\b|\bm\b|meses"),
        Part("sentence_days", "days", @"days?\b|dys\b|\bd\b|dias"),
        new("age", "age in years", column => IsNumber(column) && column.Median is >= 10 and <= 90, @"\bage|age$|edad")
        {
            Never = $"{Release}|offen[cs]e|arrest|first|group|band|range|rango|grupo|(aver|percent|langu)age|agency",
        },
        new("sex", "sex", column => column.Distinct is > 0 and <= 12, @"\bsex(o|cd|code)?\b|gender|genero")
        {
            Never = "offen|crime|regist|victim|delito",
            Shows = column => column.Distinct > 1 && column.Mostly(cell => (Sex.Standard(cell) ?? cell) is Sex.Male
                or Sex.Female or "H") && !column.Mostly(cell => cell is "H" or "M"),
        },
        Category("race", "race or ethnicity", @"\brace|\braza\b", "ethnic|etni[ac]|indigen"),
        Category(
            "release_reason", "why the stay ended", $"({Release}).*({Sort})|({Sort}).*({Release})|^rel(type|rsn)")
            with { Never = Planned },
        Category(
            "admission_type",
            "the kind of admission",
            $"({Admission}|commit|entry).*({Sort})|({Sort}).*({Admission}|commit|entry)|^admtype"),
        Category(
            "status",
            "legal status",
            "(legal|custody|inmate|sentence|detention) (status|type)|situacion|condicion jur|calidad (procesal|jur)",
            "^(status|legal)$"),
        Category("class", "class of offence", @"(crime|offen[cs]e|felony|charge) (class|level|grade|degree)|severity"
            + "|seriousness|gravedad|^(felony|clase)$"),
        Category(
            "offence",
            "offence",
            "(offen[cs]e|crime|charge).*(type|group)|^off ?(gro?u?p|cat|type|gen)|(tipo|grupo).*delito",
            "(offen[cs]e|crime|charge).*categ|categ.*delito",
            "offen[cs]e|crime|charge\\b|delito|\\bmso\\b") with
        {
            Never = "discharge|sex offen|prior|number|count", Lesser = @"\bcod(e|igo)\b",
        },
        new("weight", "how many people the row stands for", IsNumber,
            "^(count|n|freq|frequency|people|persons|number of (people|persons)|cantidad|personas|frecuencia)$"),
        new("id", "the person's number", column => column.Distinct * 10 > column.Filled && !IsProse(column),
            @"(person|inmate|offender|prisoner|detainee|client|subject|resident|interno|reo|ppl|doc|dc)"
            + @".*(id|num(ber|ero)?|no|nbr|key|code)$"
            + @"|^(id|num(ero)?|no|nro|cod(igo)?) .*(intern|person|reo|ppl|reclus)",
            @"\b(din|sid|nysid|prn|nui|n u|nis|dni|rut|curp|cedula|documento|identificacion|identifier|expediente)\b",
            @"\bid\b|[a-z]id$|\b(number|num|no|nbr|nro|numero|ref|folio)\b|^(person|inmate|offender|prisoner|interno)$")
        {
            Never = @"\b(case|docket|cell|bed|phone|facility|county|court|statute|offen[cs]e|charge"
                + @"|row|line|of|celda)\b",
            Lesser = "book|admi|stay|ingres|record",
        },
    ];

    /// <summary>The columns of a log of movements, beside those of <see cref="Records"/>.</summary>
    public static readonly IReadOnlyList<Meaning> Log =
    [
        new("date", "the day of the movement", IsDate),
        new("movement", "whether the row is an entry or an exit", column => column.HoldsCategories),
    ];

    /// <summary>A sentence in bare numbers, whose unit its header leaves unsaid.</summary>
    public static readonly Meaning BareSentence =
        new("sentence", "", IsAmount, Sentence, "^(length|duracion)$") { Never = NotSentence, Lesser = Least };

    /// <summary>The column that marks a table with a row for each sentence.</summary>
    public static readonly Meaning Consecutive = new(
        "consecutive", "whether a sentence follows the others", column => column.Distinct <= 4, "^consec");

    /// <summary>The figures in a table of counts.</summary>
    public static readonly Meaning Count = new(
        "count",
        "the number of people held",
        IsNumber,
        @"^(total )?(prison |jail |inmate |custody )?(population|pop|count|head ?count|adp)( total)?$"
        + @"|^(total )?(de )?(poblacion|internos|reclusos|presos|ppl)( (total|penitenciaria|reclusa|carcelaria))?$",
        "prisoners|inmates|detainees|incarcerated|custody|muster|privad.s de (la )?libertad|internos|reclusos|presos",
        @"^(total|n|number|value|people|persons|cantidad|personas|valor)$",
        @"population|poblacion|\bcount\b|total")
    {
        Never = NotCounts,
    };

    /// <summary>Columns of numbers that do not count the people held.</summary>
    public const string NotCounts = $@"{Admission}|releas|exit|disch|egres|salida|capaci|\bbeds\b|cupos|plazas|\brate\b"
        + @"|tasa|percent|\bpct\b|nation|nacional|general|resident|\bplus\b|project|forecast|receipt|disposal";

    public static readonly Meaning Capacity =
        new("capacity", "the number of beds", IsNumber, @"capaci|\bbeds\b|\bplaces\b|cupos|plazas");

    private static Meaning Part(string name, string unit, string words) => new(
        name,
        $"{unit} of sentence",
        IsAmount,
        $"({Sentence}|\\bmax).*({words})|({words}).*({Sentence})",
        $"^({unit}|{words.Split('|')[^1]})$")
    {
        Never = NotSentence + @"|\b(year|month|day|mes|dia) (of|de)\b",
        Lesser = Least,
    };

    private static Meaning Category(string name, string description, params string[] headers) =>
        new(name, description, column => column.HoldsCategories, headers);

    private static bool IsDate(Profile column) => column.Days is not null;

    private static bool IsNumber(Profile column) => column.HoldsNumbers;

    private static bool IsProse(Profile column) =>
        column.Mostly(cell => !cell.Any(char.IsAsciiDigit) && cell.Contains(' '));

    private static bool IsLength(Profile column) => !column.HoldsNumbers && column.Mostly(SentenceWords.IsSentence);

    /// <summary>Numbers among words such as LIFE, and not the calendar years in which sentences were passed.</summary>
    private static bool IsAmount(Profile column) => column.Numbers.Length > 0
        && column.Mostly(cell => LocalNumeral.IsNumber(cell) || SentenceWords.SuggestsLife(cell))
        && !(column.Numbers[0] > 1900 && column.Numbers[^1] < 2100) && column.Median < 20_000;
}
