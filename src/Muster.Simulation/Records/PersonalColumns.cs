namespace Muster.Simulation;

/// <summary>Judges a column of the records by its name, by its values and by what it was derived from.</summary>
internal static class PersonalColumns
{
    /// <summary>Whether a column's values could tell who someone is. Totals hold nobody's.</summary>
    public static bool Reveals(this Records records, string name) =>
        name is "id" or "born" || records.Personal.Contains(name)
        || (name is not (Trait.Group or Layout.Age) && !records.StandForTotals
            && records.Find(name) is { Kind: not (Kind.YesNo or Kind.Duration) } column && column.ToText() is var values
            && Privacy.Reveals(name, values, () => records.PeopleWith(values)));

    /// <summary>Refuses to divide results by a column that would name people.</summary>
    public static void RefuseToReportBy(this Records records, string name, Place place)
    {
        if (records.Reveals(name))
        {
            throw new InputException(
                place,
                $"`{name}` could identify people, so nothing is reported by it: "
                + (records.Personal.Contains(name)
                    ? "it is derived from names, ids or dates of birth."
                    : "few people share each of its values."),
                "Put its values into categories with `derive`.");
        }
    }

    /// <summary>The people who have a value. Someone who comes back ten times is still one person.</summary>
    public static double PeopleWith(this Records records, TextColumn column)
    {
        var ids = records.Attributes.GetValueOrDefault("id") as TextColumn;
        var (seen, people) = (new bool[ids?.Pool.Count ?? 1], 0.0);
        for (var record = 0; record < records.Count; record++)
        {
            var id = ids?.Codes[record] ?? 0;
            if (column.IsMissing(record) || (id > 0 && seen[id]))
                continue;
            seen[id] = true;
            people += records.Weight[record];
        }

        return people;
    }
}
