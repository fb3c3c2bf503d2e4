using System.Text.Json.Nodes;

namespace Muster.Reports;

/// <summary>Steps that lead from one figure to another, each starting where the last ended.</summary>
/// <param name="Title">What it is of.</param>
/// <param name="Unit">What its numbers count.</param>
/// <param name="Steps">Each step's name and size.</param>
/// <param name="Whole">The name of their sum, which is drawn last, from zero.</param>
internal sealed record Waterfall(
    string Title, string Unit, IReadOnlyList<(string Name, double People)> Steps, string Whole)
    : Chart(Title, Unit)
{
    private double Sum => Steps.Sum(step => step.People);

    public override PageTable Table(Words words) => new(
        Title,
        [words["Cause"], words["People"]],
        [.. Steps.Append((Name: Whole, People: Sum)).Select(step => (string[])[step.Name, words.Signed(step.People)])])
    {
        Unit = Unit,
        Strong = [Steps.Count],
    };

    protected override JsonObject Marks(Words words) => new()
    {
        ["labels"] = List(Steps.Select(step => step.Name).Append(Whole).Select(name => (JsonNode)name)),
        ["bars"] = List(
        [
            Bar(words["Adds people"], style: 1, sign: 1),
            Bar(words["Takes people away"], style: 0, sign: -1),
            Total(),
        ]),
        ["bases"] = Numbers([.. Steps.Select((_, at) => Steps.Take(at).Sum(step => step.People)), 0]),
        ["stacked"] = true,
        ["horizontal"] = true,
    };

    private JsonObject Bar(string name, int style, int sign) => new()
    {
        ["name"] = name,
        ["style"] = style,
        ["values"] = Numbers(
            [.. Steps.Select(step => (step.People < 0 ? -1 : 1) == sign ? step.People : double.NaN), double.NaN]),
    };

    private JsonObject Total() => new()
    {
        ["name"] = Whole,
        ["style"] = 2,
        ["values"] = Numbers([.. Steps.Select(_ => double.NaN), Sum]),
    };
}
