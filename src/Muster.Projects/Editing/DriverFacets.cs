namespace Muster.Projects;

/// <summary>
/// The cells among which a lever on a driver can choose, and the people in them where those are known.
/// </summary>
internal sealed class DriverFacets(IEnumerable<Control> controls, CellFigures counts)
{
    /// <summary>The columns by which a driver differs. Only the lever <c>population</c> has people to count.</summary>
    public IEnumerable<CategoryFacet> Of(Driver driver)
    {
        var cells = driver == Driver.Population
            ? counts.Cells
            : CellTable.Join([.. controls.Where(control => control.Driver == driver).Select(control => control.Cells)]);
        return from column in cells.Names.Where(name => !name.StartsWith('#')).Order(StringComparer.Ordinal)
               select new CategoryFacet(column, [.. Values(column)]) into facet
               where facet.Values.Count > 1
               select facet;

        IEnumerable<FacetValue> Values(string column) =>
            from cell in Rows.All(cells.Count)
            group cell by cells.ValueOf(cell, column) into same
            where same.Key != Trait.Unknown
            select new FacetValue(same.Key, driver == Driver.Population ? same.Sum(Latest) : null, 0);
    }

    /// <summary>The people who are only counted, and meet a condition.</summary>
    public double Counted(Expression? where) =>
        counts.Cells.Meet(where).Select((meets, cell) => meets ? Latest(cell) : 0).Sum();

    private double Latest(int cell) => counts.Rows[cell].LastOrDefault(row => row.Count is not null)?.Count ?? 0;
}
