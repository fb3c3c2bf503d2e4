namespace Muster.Tests.Pairs;

/// <summary>
/// Whether a pair has a meaning. One that has must give the slow count, and one that has not must be refused or warned
/// of. No other refusal or warning excuses a wrong number.
/// </summary>
/// <param name="CanBeCounted">Whether the slow count is a right answer.</param>
/// <param name="Words">A refusal or warning that has one of these is a right answer.</param>
internal sealed record Meaning(bool CanBeCounted, string[] Words)
{
    /// <summary>The name of a change that is run by itself.</summary>
    public const string ChangeName = "the-bill";

    public bool CanBeRefused => Words.Length > 0;

    /// <summary>The words with which a whole system is refused; null if it has a meaning.</summary>
    public static string Refusal(StayMethod stay, Link link) =>
        stay.IsParole && link == Link.RecallToSentenceEnd ? "parole" : null;

    public static Meaning Of(Pair pair) => pair switch
    {
        { Lever.IsOnCaseload: true } => OnCaseload(pair),
        { Option.Key: "caseload" } => None("`caseload`"),
        { Option.Key: "to" } when pair.Lever.IsDriver || pair.Link != Link.Caseload => None("`to`", "no caseload"),
        _ => pair.Lever.IsDriver ? OfDriver(pair) : OfRecords(pair),
    };

    private static Meaning OnCaseload(Pair pair) => pair switch
    {
        { Option.Key: "feedback" or "typical-stay" or "of" or "to" } => None($"`{pair.Option.Key}`"),
        { Option.Key: "floor", Lever.Cuts: false } => None("`floor`"),
        { HasWhatIsMoved: false } => None("caseload"),
        { IsPassed: true } => None("after the origin"),
        _ => new(true, []),
    };

    private static Meaning OfDriver(Pair pair) => pair switch
    {
        { HasWhatIsMoved: false } => None(pair.Lever.Key),
        { Option.Key: "applies-to" or "floor" or "feedback" or "typical-stay" or "of" } => None(pair.Option.Key),
        { Change.StayOver: not null } => None(pair.Lever.Key, "stay"),
        { Change.IsPicked: true } when pair.Link.GroupOf(pair.Lever) is null => None(pair.Lever.Key),
        _ => new(true, []),
    };

    private static Meaning OfRecords(Pair pair) => pair switch
    {
        // It is for totals, whose own pairs are in LeversOnTotalsTests.
        { Option.Key: "typical-stay" } => None("typical-stay"),
        { Option.Key: "of", Lever.HasPercentOfStay: false } => None("`of`"),
        { Lever.Acts: "admissions", Change.New: false } => None("admissions"),
        { Lever.Acts: "admissions", Option.Key: "floor" } => None("floor"),
        { Lever: { Key: "admissions", Cuts: false }, Option.Key: "feedback" or "to" } => None(pair.Option.Key),

        // People who are added have no stay until their case mix has been picked.
        { Lever.Number: > 0, Change.StayOver: not null } => None("stay"),

        // The records show the law already, so nothing is left for it to do.
        { Option.Yaml: "in-records: yes" } => Either(pair.Lever.Key),
        { Lever.NeedsSentence: true, Stay.FollowsSentence: false } => None(pair.Lever.Acts),
        { Lever.ReadsStay: true, Stay.IsKnownInAdvance: false } => None(pair.Lever.Key),

        // The class that they join has sentences on record, but stays for life too.
        { Lever.Key: "reclassify", Stay.IsLife: true } => Either(pair.Lever.Key, ChangeName),
        { Lever: { Move: not null, EndsLife: false }, Stay.IsLife: true } => None(pair.Lever.Key, ChangeName),

        // Of a method that is not listed, it is not known which of the two is right.
        { Lever.NeedsSentence: true, Stay.FollowsSentence: null } => Either(pair.Lever.Acts),
        { Lever.ReadsStay: true, Stay.IsKnownInAdvance: null } => Either(pair.Lever.Key),

        // A longer stay has no cut to stop, and nobody to bring back.
        { Lever.Cuts: false, Option.Key: "floor" or "feedback" } => Either(pair.Option.Key),
        { Stay.IsParole: true, Option.Key: "feedback" } => Either("feedback"),
        _ => new(true, []),
    };

    private static Meaning None(params string[] words) => new(false, words);

    private static Meaning Either(params string[] words) => new(true, words);
}
