using System.Text.RegularExpressions;

namespace Muster.Tables;

/// <summary>What a row or column of figures measures. Figures of two measures are never added together.</summary>
internal enum Measure
{
    People,
    Averages,
    Rates,
    Capacity,
    Flows,
    Supervision,
    Staff,

    /// <summary>Some of the people in another row: "of which women".</summary>
    Subset,
}

/// <summary>Tells from English and Spanish labels what figures measure, and what a column of labels lists.</summary>
internal static partial class Measures
{
    /// <summary>Words that go with any measure, so that "Total adults on parole" says no more than "parole".</summary>
    private const string Filler =
        "total|all|number|no|of|on|in|under|the|and|or|to|from|de|en|adults?|people|persons|offenders|population|pop"
        + "|count|annual|monthly|daily|year|end|state|federal|males?|females?|men|women";

    public static Measure Of(string label) => label.Contains('%', StringComparison.Ordinal) && !IsShareServed(label)
        ? Measure.Rates
        : WordsOf(label) switch
        {
            var words when Rate().IsMatch(words) => Measure.Rates,
            var words when Beds().IsMatch(words) => Measure.Capacity,
            var words when Subset().IsMatch(words) => Measure.Subset,
            var words when Flow().IsMatch(words) => Measure.Flows,
            var words when Supervised().IsMatch(words) => Measure.Supervision,
            var words when Staff().IsMatch(words) => Measure.Staff,
            var words when Average().IsMatch(words) => Measure.Averages,
            _ => Measure.People,
        };

    /// <summary>The measure as a message names it.</summary>
    public static string Words(this Measure measure) => measure switch
    {
        Measure.Averages => "an average",
        Measure.Rates => "a rate or percentage",
        Measure.Capacity => "capacity",
        Measure.Flows => "admissions or releases",
        Measure.Supervision => "people outside custody",
        Measure.Staff => "staff",
        Measure.Subset => "part of another row",
        _ => "a count",
    };

    /// <summary>Whether a column's name says that each of its labels is another statistic.</summary>
    public static bool AreListedIn(string column) => Statistics().IsMatch(WordsOf(column));

    /// <summary>Whether a column says why people are inside, so that its "Parole" is people who broke parole.</summary>
    public static bool AreReasons(string column) => Reasons().IsMatch(WordsOf(column));

    /// <summary>
    /// The label that is everyone though it does not say "total", as "Prisoners" is beside "Foreign prisoners". Beside
    /// jails or detainees it is only a part.
    /// </summary>
    public static string? EveryoneAmong(List<string> labels) =>
        labels.FindAll(label => Everyone().IsMatch(WordsOf(label))) is [var only]
        && !labels.Exists(label => OtherCustody().IsMatch(label))
            ? only
            : null;

    /// <summary>Whether a label names a sex, a legal status, a band of ages, or the people left over.</summary>
    public static bool IsPart(string label) => Part().IsMatch(WordsOf(label));

    /// <summary>Whether labels divide everyone twice: into men and women, and into remand and sentenced.</summary>
    public static bool DivideTwice(IEnumerable<string> labels)
    {
        var words = labels.Select(WordsOf).ToList();
        return words.Exists(Men().IsMatch) && words.Exists(Women().IsMatch) && words.Exists(Status().IsMatch);
    }

    private static string WordsOf(string text) => Field.NameFor(text).Replace('_', ' ');

    /// <summary>"85%" and "Truth in sentencing 85%" are categories of people.</summary>
    private static bool IsShareServed(string label) => NumberedPercent().IsMatch(label);

    [GeneratedRegex(@"\d ?%")]
    private static partial Regex NumberedPercent();

    [GeneratedRegex(@"\b(rates?|ratio|percent(age)?s?|per cent|pct|share|proportion|occupancy|per (100|1 ?000|capita)"
        + @"\w*|p hthab|tasas?|porcentajes?|hacinamiento|por (cada )?100\w*)\b|^pc$")]
    private static partial Regex Rate();

    [GeneratedRegex(@"\b(capacity|capacidad|cna|certified normal|cupos)\b"
        + $"|^(({Filler}|prison|available|funded|rated|operational) )*(beds|places|plazas)( available)?$")]
    private static partial Regex Beds();

    [GeneratedRegex(@"^(of (which|whom)|including|incl|de (los|las) cuales)\b")]
    private static partial Regex Subset();

    [GeneratedRegex($"^(({Filler}|prison|jail|first) )*(admissions|receptions|bookings|entries|releases|discharges"
        + $"|exits|deaths|escapes|ingresos|egresos|salidas)( ({Filler}|prison|jail|custody))*$")]
    private static partial Regex Flow();

    [GeneratedRegex($"^(({Filler}) )*(probation(ers)?|parole(es)?|community( (supervision|corrections|sentences?"
        + "|orders?))?|non custodial|supervision|supervised release|libertad (condicional|vigilada))"
        + $"( ({Filler}|probation|parole|supervision|caseload))*$")]
    private static partial Regex Supervised();

    [GeneratedRegex($"^(({Filler}|prison|custodial|correctional) )*(staff|officers|employees|funcionarios)$")]
    private static partial Regex Staff();

    [GeneratedRegex(@"\b(average|avg|mean|median|adp|promedio)\b")]
    private static partial Regex Average();

    [GeneratedRegex(@"^(measures?|measurements?|metrics?|statistics?|indicators?|indic( \w+)?|variables?|uom"
        + @"|units? of measure(ment)?|medidas?|indicador(es)?)( (name|label|type|code))?$")]
    private static partial Regex Statistics();

    [GeneratedRegex("admi|reason|revoc|violat|commit|entry|intake|offen[cs]e|charge|hold|motivo")]
    private static partial Regex Reasons();

    [GeneratedRegex("^((prison|inmate|prisoner) )?(population|head ?count)$|^(prisoners|inmates|poblaci.n)$")]
    private static partial Regex Everyone();

    [GeneratedRegex("jail|detainees", RegexOptions.IgnoreCase)]
    private static partial Regex OtherCustody();

    [GeneratedRegex(@"\b(men|males?|women|females?|hombres|mujeres|remand\w*|pre ?trial|untried|(un)?sentenced"
        + @"|(un)?convicted|sindicad.s|procesad.s|condenad.s|adults?|juveniles?|youths?|others?|unknown)\b"
        + @"|^(aged? )?(under |over )?\d\d\b")]
    private static partial Regex Part();

    [GeneratedRegex("^(total )?(men|males?|hombres)$")]
    private static partial Regex Men();

    [GeneratedRegex("^(total )?(women|females?|mujeres)$")]
    private static partial Regex Women();

    [GeneratedRegex("^(total )?(remand(ed)?|on remand|pre ?trial|untried|(un)?sentenced|(un)?convicted|sindicados"
        + "|condenados|foreign( nationals?)?|foreigners|extranjeros)$")]
    private static partial Regex Status();
}
