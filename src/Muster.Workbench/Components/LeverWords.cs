namespace Muster.Workbench;

/// <summary>What the form calls each lever.</summary>
internal static class LeverWords
{
    /// <summary>What a choice does, for the list of levers.</summary>
    public static string Lever(this Words words, LeverChoice lever) => lever.Id switch
    {
        "stay" => words["Time inside, by a length"],
        "stay percent" => words["Time inside, by a percentage"],
        "stay remaining" => words["Time left to serve, by a percentage"],
        "earn" => words["Credit earned for time served"],
        "stay at-most" => words["Cap the time inside"],
        "stay at-least" => words["Set a minimum time inside"],
        "stay life" => words["Keep them inside for life"],
        "admissions percent" => words["Admissions, by a percentage"],
        "admissions" => words["Admissions, by a number a year"],
        "sentence" => words["Sentences, by a length"],
        "sentence percent" => words["Sentences, by a percentage"],
        "sentence at-most" => words["Cap sentences"],
        "sentence at-least" => words["Set a minimum sentence"],
        "sentence life" => words["Sentence them to life"],
        "serve percent" => words["Share of the sentence served"],
        "reclassify" => words["Sentence them like others"],
        "release-when" => words["Release when a condition is met"],
        "table" => words["A lever for each row of a table"],
        "term" => words["Term on a caseload, by a length"],
        "term percent" => words["Term on a caseload, by a percentage"],
        "term at-most" => words["Cap the term on a caseload"],
        "term at-least" => words["Set a minimum term on a caseload"],
        "term life" => words["Keep them on a caseload for life"],
        "revocations percent" => words["Revocations, by a percentage"],
        "population percent" => words["Head counts, by a percentage"],
        "population" => words["Head counts, by a number"],
        "cases percent" => words["Prosecutions, by a percentage"],
        "imprisonment-rate percent" => words["Imprisonment rate, by a percentage"],
        "share-remanded percent" => words["Rate of remand, by a percentage"],
        "time-on-remand percent" => words["Time on remand, by a percentage"],
        "sitting-days percent" => words["Sitting days, by a percentage"],
        "sitting-days" => words["Sitting days, by a number a year"],
        "guilty-pleas percent" => words["Guilty pleas, by a percentage"],
        "hearings percent" => words["Parole hearings, by a percentage"],
        "hearings" => words["Parole hearings, by a number a month"],
        "release-chance percent" => words["Chance of parole, by a percentage"],
        "recall-rate percent" => words["Rate of recall, by a percentage"],
        "entry-rate percent" => words["Entries to remand, by a percentage"],
        "trial-rate percent" => words["Rate of trial, by a percentage"],
        "conviction-rate percent" => words["Rate of conviction, by a percentage"],
        "release-rate percent" => words["Rate of release, by a percentage"],
        _ => lever.Id,
    };

    /// <summary>The label of a lever's slider; null for a key that is no such lever.</summary>
    public static string? Size(this Words words, string key) => key switch
    {
        "stay" => words["Change in time inside"],
        "sentence" => words["Change in sentences"],
        "admissions" => words["Change in admissions"],
        "serve" => words["Share served"],
        "earn" => words["Credit earned"],
        "term" => words["Change in the term"],
        "revocations" => words["Change in revocations"],
        "population" => words["Change in head counts"],
        "cases" => words["Change in prosecutions"],
        "imprisonment-rate" => words["Change in the imprisonment rate"],
        "share-remanded" => words["Change in the rate of remand"],
        "time-on-remand" => words["Change in time on remand"],
        "sitting-days" => words["Change in sitting days"],
        "guilty-pleas" => words["Change in guilty pleas"],
        "hearings" => words["Change in parole hearings"],
        "release-chance" => words["Change in the chance of parole"],
        "recall-rate" => words["Change in the rate of recall"],
        "entry-rate" => words["Change in entries to remand"],
        "trial-rate" => words["Change in the rate of trial"],
        "conviction-rate" => words["Change in the rate of conviction"],
        "release-rate" => words["Change in the rate of release"],
        _ => null,
    };
}
