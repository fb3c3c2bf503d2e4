namespace Muster.Reports;

/// <summary>What takes the last edition's total to this one's, on the last date that they share.</summary>
internal sealed class BridgeView(Bridge bridge, Words words)
{
    private readonly BridgeStep last = bridge.Steps[^1];

    public Waterfall Chart => new(
        words["From the last edition to this one"],
        words[$"People on {words.Date(last.Date)}"],
        Steps,
        words["The whole difference"])
    {
        Notation = Notation.Change,
    };

    private List<(string Name, double People)> Steps =>
    [
        (words["Starting count"], last.Data.Start),
        .. bridge.HasFlows
            ? [(words["Admissions"], last.Data.Admissions), (words["Stays"], last.Data.Stays)]
            : Array.Empty<(string, double)>(),
        .. new (string Name, double People)[]
        {
            (words["New law"], last.Law),
            (words["Method"], last.Method),
            (bridge.HasFlows ? words["Other"] : words["Not divided"], last.Data.Other),
        }.Where(step => Math.Abs(step.People) >= 0.5),
    ];

    public string Sentences()
    {
        var parts = words.List(Steps.Select(step => $"{step.Name.ToLowerInvariant()} {words.Signed(step.People)}"));
        var whole = words.Signed(last.All.Sum());
        return words[$"The difference of {whole} is made of: {parts}."]
            + (bridge.HasFlows ? "" : words[
                " The last edition has no admissions and releases, so their parts cannot be told apart."])
            + (bridge.KnowsMethod ? "" : words[
                " Its methods cannot be run again, so any change of method is within the other parts."]);
    }
}
