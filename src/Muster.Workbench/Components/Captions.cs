namespace Muster.Workbench;

/// <summary>The page's words for settings and criteria. A control and a message about it use the same.</summary>
internal sealed class Captions(Words words)
{
    /// <summary>The sides of a limit.</summary>
    public IReadOnlyDictionary<string, string> Signs => new OrderedDictionary<string, string>
    {
        [">="] = words["at least", "al menos"],
        [">"] = words["over", "más de"],
        ["<="] = words["at most", "como máximo"],
        ["<"] = words["under", "menos de"],
    };

    /// <summary>The label of the control for a setting's path or a flag's name; null if there is no control.</summary>
    public string? Control(string path) => path.Split('.') switch
    {
        [var key] when words.Size(key) is { } size => size,
        [LeverChoice.Earn, "at-most"] => words["Most credit in one stay", "Abono máximo en una estancia"],
        [LeverChoice.Earn, _] or ["rate"] => words.Size(LeverChoice.Earn),
        ["stay", "at-most"] => words["Longest stay", "Estancia máxima"],
        ["stay", "at-least"] => words["Shortest stay", "Estancia mínima"],
        ["sentence", "at-most"] => words["Longest sentence", "Pena máxima"],
        ["sentence", "at-least"] => words["Shortest sentence", "Pena mínima"],
        [LeverChoice.Term, "at-most"] => words["Longest term", "Plazo máximo"],
        [LeverChoice.Term, "at-least"] => words["Shortest term", "Plazo mínimo"],
        ["at-most"] => words["The cap", "El máximo"],
        ["at-least"] => words["The minimum", "El mínimo"],
        ["where"] => words["Who is affected", "A quién afecta"],
        ["where", var column] =>
            words[$"Who is affected: {words.Breakdown(column)}", $"A quién afecta: {words.Breakdown(column)}"],
        [LeverChoice.ReleaseWhen] => words["Release by", "Liberar según"],
        [LeverChoice.ReleaseWhen, var column] =>
            words[$"Release at: {words.Breakdown(column)}", $"Liberar según: {words.Breakdown(column)}"],
        [LeverChoice.Reclassify] => words["Like those with", "Como quienes tienen"],
        ["uptake"] => words["Uptake", "Alcance"],
        ["from"] => words["Start date", "Fecha de inicio"],
        ["until"] => words["End date", "Fecha de fin"],
        ["applies-to"] => words["Applies to", "Se aplica a"],
        ["phase-in"] => words["Phased in over", "Implantación gradual en"],
        ["lag"] => words["Time from offence to admission", "Tiempo entre el delito y el ingreso"],
        ["floor"] => words["Cut nobody below", "No reducir a menos de"],
        ["typical-stay"] =>
            words["Their mean stay, if it is not the average", "Su estancia media, si no es la general"],
        ["caseload"] => words["Caseload", "Población fuera de prisión"],
        ["to"] => words["Those kept out or let out join", "Quienes no entran o salen antes pasan a"],
        ["to", "share"] => words["Share who join", "Parte que pasa"],
        ["to", LeverChoice.Term] => words["Their term, if it is not the usual", "Su plazo, si no es el habitual"],
        ["feedback"] => words["Some of them come back", "Algunos vuelven"],
        ["feedback", "share"] => words["Share who come back", "Parte que vuelve"],
        ["share"] => words["The share", "La parte"],
        [.., "delay"] => words["Time until they do", "Tiempo hasta que vuelven"],
        [.., "like"] => words["They are like admissions with", "Son como los ingresos con"],
        ["name"] => words["Short name", "Nombre corto"],
        ["title"] => words["Title, for the report", "Título, para el informe"],
        ["compare-to"] => words["Compared with", "Se compara con"],
        ["include"] => words["Includes", "Incluye"],
        ["assume"] => words["Assumes", "Supone"],
        ["discount"] => words["Effect lost to inertia", "Efecto perdido por inercia"],
        ["preferred"] => words["The projection to plan on", "Proyección para planificar"],
        ["in-records"] => words["Already in the records", "Ya consta en los registros"],
        _ => null,
    };

    /// <summary>A setting's label, or else its key.</summary>
    public string Setting(string path) => Control(path) ?? path;

    public string Audience(Audience audience) => audience switch
    {
        Settings.Audience.New => words["people who enter from then on", "quienes entren desde entonces"],
        Settings.Audience.Current => words["people already there then", "quienes ya estén entonces"],
        _ => words["both", "ambos"],
    };

    /// <summary>"Class: 3 or 4; age at least 60".</summary>
    public string Who(Criteria criteria)
    {
        var parts = criteria.Parts.Where(part => part.Text.Length > 0).Select(part => part switch
        {
            Criterion.Among among =>
                $"{words.Breakdown(among.Column)}: {string.Join($" {words["or", "o"]} ", among.Values.Select(Value))}",
            Criterion.Bound bound =>
                $"{words.Breakdown(bound.Column)} {Signs[bound.Sign]} {new TypedAmount(words).Shown(bound.Amount)}",
            _ => part.Text,
        });
        string[] all = [Words.Capital(string.Join("; ", parts)), criteria.Typed.Trim()];
        return criteria.Text.Length == 0
            ? words["Everyone", "Todos"]
            : string.Join("; ", all.Where(text => text.Length > 0));
    }

    public string Value(string text) => text.Length > 0 ? text : words["(missing)", "(sin dato)"];

    public string Change(int position) => words[$"Change {position + 1}", $"Cambio {position + 1}"];

    /// <summary>A scenario's title, or else its name.</summary>
    public string Scenario(ScenarioResult scenario) => scenario.Scenario.Title ?? words.Scenario(scenario.Name);
}
