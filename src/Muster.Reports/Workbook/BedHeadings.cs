namespace Muster.Reports;

/// <summary>The headings of the tables of beds needed and of units to build.</summary>
internal static class BedHeadings
{
    /// <summary>Null for any other column.</summary>
    public static ColumnHeading? Of(string column, Words words) => column switch
    {
        "beds_needed" => new(words["Beds needed"], words["The people in the year’s fullest month, with the margin."]),
        "beds_to_add" => new(
            words["Beds to add"],
            words["The most by which the beds needed pass the capacity in that year, before any unit is built."]),
        "beds_built" => new(words["Beds built"], words["The new beds that are open at the year’s end."]),
        "capital_cost" => new(
            words["Capital cost"],
            words["What the units cost to build. It falls in the year in which they are ordered."]),
        "units" => new(words["Units"]),
        "new_beds" => new(words["New beds"]),
        "order_by" => new(
            words["Order by"],
            words["The date needed, less the lead time. If it has passed, the units open late."]),
        "needed_by" => new(words["Needed by"]),
        "opens" => new(words["Opens"]),
        _ => null,
    };
}
