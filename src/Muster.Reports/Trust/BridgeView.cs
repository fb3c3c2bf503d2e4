namespace Muster.Reports;

/// <summary>What takes the last edition's total to this one's, on the last date that they share.</summary>
internal sealed class BridgeView(Bridge bridge, Words words)
{
    private readonly BridgeStep last = bridge.Steps[^1];

    public Waterfall Chart => new(
        words["From the last edition to this one", "De la edición anterior a esta"],
        words[$"People on {words.Date(last.Date)}", $"Personas el {words.Date(last.Date)}"],
        Steps,
        words["The whole difference", "Diferencia total"])
    {
        Notation = Notation.Change,
    };

    private List<(string Name, double People)> Steps =>
    [
        (words["Starting count", "Recuento inicial"], last.Data.Start),
        .. bridge.HasFlows
            ? [(words["Admissions", "Ingresos"], last.Data.Admissions), (words["Stays", "Estancias"], last.Data.Stays)]
            : Array.Empty<(string, double)>(),
        .. new (string Name, double People)[]
        {
            (words["New law", "Leyes nuevas"], last.Law),
            (words["Method", "Método"], last.Method),
            (bridge.HasFlows ? words["Other", "Otros"] : words["Not divided", "Sin desglosar"], last.Data.Other),
        }.Where(step => Math.Abs(step.People) >= 0.5),
    ];

    public string Sentences()
    {
        var parts = words.List(Steps.Select(step => $"{step.Name.ToLowerInvariant()} {words.Signed(step.People)}"));
        var whole = words.Signed(last.All.Sum());
        return words[
                $"The difference of {whole} is made of: {parts}.",
                $"La diferencia de {whole} se compone de: {parts}."]
            + (bridge.HasFlows ? "" : words[
                " The last edition has no admissions and releases, so their parts cannot be told apart.",
                " La edición anterior no tiene ingresos ni salidas, así que no pueden separarse sus efectos."])
            + (bridge.KnowsMethod ? "" : words[
                " Its methods cannot be run again, so any change of method is within the other parts.",
                " Sus métodos no pueden repetirse, así que un cambio de método queda dentro de las otras partes."]);
    }
}
