namespace Muster.Reports;

/// <summary>The headings of the tables of beds needed and of units to build.</summary>
internal static class BedHeadings
{
    /// <summary>Null for any other column.</summary>
    public static ColumnHeading? Of(string column, Words words) => column switch
    {
        "beds_needed" => new(
            words["Beds needed", "Plazas necesarias"],
            words[
                "The people in the year’s fullest month, with the margin.",
                "Las personas del mes más lleno del año, con el margen."]),
        "beds_to_add" => new(
            words["Beds to add", "Plazas por añadir"],
            words[
                "The most by which the beds needed pass the capacity in that year, before any unit is built.",
                "El mayor exceso del año de las plazas necesarias sobre la capacidad, antes de construir nada."]),
        "beds_built" => new(
            words["Beds built", "Plazas construidas"],
            words["The new beds that are open at the year’s end.", "Las plazas nuevas abiertas al cierre del año."]),
        "capital_cost" => new(
            words["Capital cost", "Inversión"],
            words[
                "What the units cost to build. It falls in the year in which they are ordered.",
                "Lo que cuesta construir los módulos. Se imputa al año en que se encargan."]),
        "units" => new(words["Units", "Módulos"]),
        "new_beds" => new(words["New beds", "Plazas nuevas"]),
        "order_by" => new(
            words["Order by", "Fecha límite de encargo"],
            words[
                "The date needed, less the lead time. If it has passed, the units open late.",
                "La fecha en que se necesitan, menos el plazo de obra. Si ya pasó, los módulos abren tarde."]),
        "needed_by" => new(words["Needed by", "Necesarios en"]),
        "opens" => new(words["Opens", "Apertura"]),
        _ => null,
    };
}
