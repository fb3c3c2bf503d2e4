namespace Muster.Reports;

/// <summary>What a reader calls the parameters and parts of a fitted model.</summary>
internal static class FitWords
{
    /// <summary>A name as it is in <c>forecast.json</c>. Symbols such as <c>ar1</c> and users' columns stay.</summary>
    public static string FitTerm(this Words words, string name) => name.Split(' ') switch
    {
        [var part, "variance"] => words[$"{words.FitTerm(part)} variance", $"varianza: {words.FitTerm(part)}"],
        [var rate, "drift"] => words[$"{words.FitTerm(rate)} drift", $"deriva: {words.FitTerm(rate)}"],
        [var stock, "noise"] => words[$"{words.FitTerm(stock)} noise", $"ruido: {words.FitTerm(stock)}"],
        [var rate, "band", "over", "prior"] => words[
            $"{words.FitTerm(rate)} band over prior", $"banda respecto de la previa: {words.FitTerm(rate)}"],
        ["ratio", "to", .. var column] =>
            words[$"ratio to {string.Join(' ', column)}", $"razón respecto de {string.Join(' ', column)}"],
        _ => words.Simple(name),
    };

    private static string Simple(this Words words, string name) => name switch
    {
        "level" => words["level", "nivel"],
        "slope" => words["slope", "pendiente"],
        "season" => words["season", "estacionalidad"],
        "observation" => words["observation", "observación"],
        "variance" => words["variance", "varianza"],
        "intercept" => words["intercept", "constante"],
        "drift" => words["drift", "deriva"],
        "mean" => words["mean", "media"],
        "error size" => words["error size", "tamaño del error"],
        "error growth" => words["error growth", "crecimiento del error"],
        "remand" => words["remand", "sindicados"],
        "sentenced" => words["sentenced", "condenados"],
        "entry" => words["entry", "entrada"],
        "trial" => words["trial", "juicio"],
        "conviction" => words["conviction", "condena"],
        "release" => words["release", "salida"],
        "annual growth" => words["annual growth", "crecimiento anual"],
        "people a month" => words["people a month", "personas al mes"],
        "share of the population a month" => words["share of the population a month", "parte de la población al mes"],
        "share of those on remand a month" =>
            words["share of those on remand a month", "parte de los sindicados al mes"],
        "share of those tried" => words["share of those tried", "parte de las personas juzgadas"],
        "share of the sentenced a month" => words["share of the sentenced a month", "parte de los condenados al mes"],
        _ => name,
    };
}
