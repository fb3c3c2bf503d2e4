namespace Muster.Reports;

/// <summary>What a reader calls the parameters and parts of a fitted model.</summary>
internal static class FitWords
{
    /// <summary>A name as it is in <c>forecast.json</c>. Symbols such as <c>ar1</c> and users' columns stay.</summary>
    public static string FitTerm(this Words words, string name) => name.Split(' ') switch
    {
        [var part, "variance"] => words[$"{words.FitTerm(part)} variance"],
        [var rate, "drift"] => words[$"{words.FitTerm(rate)} drift"],
        [var stock, "noise"] => words[$"{words.FitTerm(stock)} noise"],
        [var rate, "band", "over", "prior"] => words[$"{words.FitTerm(rate)} band over prior"],
        ["ratio", "to", .. var column] => words[$"ratio to {string.Join(' ', column)}"],
        _ => words.Simple(name),
    };

    private static string Simple(this Words words, string name) => name switch
    {
        "level" => words["level"],
        "slope" => words["slope"],
        "season" => words["season"],
        "observation" => words["observation"],
        "variance" => words["variance"],
        "intercept" => words["intercept"],
        "drift" => words["drift"],
        "mean" => words["mean"],
        "error size" => words["error size"],
        "error growth" => words["error growth"],
        "remand" => words["remand"],
        "sentenced" => words["sentenced"],
        "entry" => words["entry"],
        "trial" => words["trial"],
        "conviction" => words["conviction"],
        "release" => words["release"],
        "annual growth" => words["annual growth"],
        "people a month" => words["people a month"],
        "share of the population a month" => words["share of the population a month"],
        "share of those on remand a month" => words["share of those on remand a month"],
        "share of those tried" => words["share of those tried"],
        "share of the sentenced a month" => words["share of the sentenced a month"],
        _ => name,
    };
}
