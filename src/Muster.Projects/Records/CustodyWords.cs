using System.Text.RegularExpressions;

namespace Muster.Projects;

/// <summary>The words, in English and Spanish, by which a file says that a person is inside or has left.</summary>
internal static partial class CustodyWords
{
    /// <summary>"In Custody" or "Unknown": there has been no release, or none is known of.</summary>
    public static bool MeanInside(string words) => words == "" || Inside().IsMatch(words);

    /// <summary>"Released" or "Discharged", but not "Discharged and recommitted".</summary>
    public static bool MeanLeft(string words) => Left().IsMatch(words) && !Undone().IsMatch(words);

    /// <summary>"Bond" or "Time served". As a status, such a word may describe someone who is inside.</summary>
    public static bool NameAWayOut(string words) => (Left().IsMatch(words) || WayOut().IsMatch(words))
        && !Undone().IsMatch(words);

    public static bool IsKnown(string cell) => PlainWords.Of(cell) is var words
        && (MeanInside(words) || NameAWayOut(words));

    /// <summary>Whether a column may say who has left: "Status", "Custody Status" or "Active".</summary>
    public static bool HeadsStatus(string words) => Status().IsMatch(words) || AsksIfLeft(words) || AsksIfInside(words);

    public static bool AsksIfLeft(string words) => LeftFlag().IsMatch(words);

    public static bool AsksIfInside(string words) => InsideFlag().IsMatch(words);

    /// <summary>Whether a column says why a stay ended: "Release Type" or "Motivo de egreso".</summary>
    public static bool HeadsReason(string words) => Reason().IsMatch(words);

    [GeneratedRegex(
        @"^((still|currently|presently|remains) )?(in ?(custody|jail|prison)|incarcerated|detained|held|inside|in$"
        + @"|active|current|serving|open|ongoing|present|confined|housed|booked|custody$|here)"
        + @"|^(not (yet )?(released|discharged|set|known|available|applicable)|no (release|date)|unreleased|pending"
        + @"|unknown|unk$|tb[dac]$|to be |none|null|nil$|n a$|na$|no$|n$|0$|life|indeterminate|indefinite|pre ?trial"
        + @"|unsentenced|remand|en (custodia|prision|reclusion)|recluid|activ[oa]|vigente|intern[oa]|detenid|pres[oa]$"
        + "|privad|sigue|pendiente|desconocid|sin (fecha|dato|salida|egreso)|no aplica|ningun)")]
    private static partial Regex Inside();

    [GeneratedRegex(
        "^(released|discharged|inactive|out$|out of custody|(not|no longer) in (custody|jail|prison)|left$|exited"
        + "|paroled|bonded|bailed|deceased|dead$|died|deported|rel$|liberad|egresad|excarcelad|en libertad|libre$"
        + "|inactiv[oa]|fallecid)")]
    private static partial Regex Left();

    [GeneratedRegex(
        @"^(releas|discharg|bond|bail|parole|probation|time served|transferred|escaped|death|expir|dismiss|acquit"
        + @"|ror\b|own recog|(sentence|charges?) (served|complet|expir|dismiss|dropped)|libertad|fianza|defuncion"
        + "|trasladad|fuga|pena cumplida)")]
    private static partial Regex WayOut();

    [GeneratedRegex(@"violat|revo[kc]|return|recall|recommit|readmit|pending|\bhold\b|denied|eligib|in error")]
    private static partial Regex Undone();

    [GeneratedRegex(
        "^((current|custody|custodial|inmate|offender|prisoner|person|booking|jail|detention|legal|release) ){0,2}"
        + "status( (code|desc|description))?$|^(estado|situacion|estatus)( (actual|del interno|juridica))?$"
        + "|^(booking )?(disposition|outcome)$|^(custody|custody state|in out)$")]
    private static partial Regex Status();

    [GeneratedRegex("^(is |has )?(released|discharged|liberado)( (flag|ind|indicator|y n|yn))?$")]
    private static partial Regex LeftFlag();

    [GeneratedRegex(
        "^(is |currently |still )?(in ?custody|in jail|active|incarcerated|activo)( (flag|ind|indicator|y n|yn))?$")]
    private static partial Regex InsideFlag();

    [GeneratedRegex(
        "^(release|discharge|exit) (reason|type)( (code|desc|description))?$|^(reason|type) (for|of) "
        + "(release|discharge|exit)$|^(motivo|causa|tipo) (de )?(egreso|salida|libertad|baja)$")]
    private static partial Regex Reason();
}
