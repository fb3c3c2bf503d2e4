namespace Muster.Projects;

/// <summary>A value of a column, with the people who have it. Empty text is a missing value.</summary>
/// <param name="Text">The value.</param>
/// <param name="Inside">Those inside at the origin; null for a value of a driver, which is not people.</param>
/// <param name="Admitted">Those admitted in the year up to it.</param>
internal sealed record FacetValue(string Text, double? Inside, double Admitted);

/// <summary>A column that sorts people into categories.</summary>
internal sealed record CategoryFacet(string Column, IReadOnlyList<FacetValue> Values);

/// <summary>A column that is measured, with an amount to start from.</summary>
internal sealed record MeasureFacet(string Column, string Usual);

/// <summary>
/// What people can be picked by: every column of the records, whether or not the project uses it, but for those by
/// which a person could be known.
/// </summary>
internal sealed class Facets
{
    private const int MostValues = 2_000;

    /// <summary>On average a category is shared by at least so many people. Names and numbers are not.</summary>
    private const int FewestSharing = 3;

    private readonly Records records;
    private readonly DriverFacets drivers;

    public Facets(Records records, DriverFacets drivers)
    {
        (this.records, this.drivers) = (records, drivers);
        var columns = records.Attributes.Where(column => MayOffer(column.Key) && column.Key != Records.CellOfTotals)
            .Where(column => !records.Personal.Contains(column.Key))
            .OrderBy(column => column.Key, StringComparer.Ordinal).ToList();
        Categories =
        [
            .. from column in columns
               where column.Value.Kind is Kind.Text or Kind.YesNo
               let values = column.Value.ToText()
               where column.Key is Trait.Group or "sex" || records.StandForTotals || IsShared(values)
               select new CategoryFacet(column.Key, Count(values)) into facet
               where facet.Values.Count > 1 || facet.Column == Trait.Group
               select facet,
        ];

        List<MeasureFacet> measures = records.HasAges ? [new("age", "50")] : [];
        if (!Array.TrueForAll(records.Sentence, double.IsNaN))
            measures.Add(new MeasureFacet("sentence", "2 years"));
        if (records.Count > 0 && !records.StandForTotals)
            measures.AddRange([new("stay", "12 months"), new("served", "10 years")]);
        Measures =
        [
            .. measures,
            .. from column in columns
               where column.Value.Kind is Kind.Number or Kind.Duration
               select new MeasureFacet(column.Key, column.Value.Kind == Kind.Number ? "1" : "12 months"),
        ];
    }

    private Facets(Facets all, Driver driver) =>
        (records, drivers, Categories, Measures) = (all.records, all.drivers, [.. all.drivers.Of(driver)], []);

    public IReadOnlyList<CategoryFacet> Categories { get; }

    public IReadOnlyList<MeasureFacet> Measures { get; }

    /// <summary>Whether a column of a file is worth loading. The id is, but only for looking a person up.</summary>
    public static bool Wants(string column) =>
        column == "id" || !(Privacy.Identifies(column) || Records.Computed.Contains(column));

    /// <summary>
    /// Those that a lever can pick by. A driver has its own figures, and knows nothing of the records.
    /// </summary>
    public Facets For(LeverChoice lever) => lever.Moves is { } driver ? new Facets(this, driver) : this;

    public CategoryFacet? Category(string column) => Categories.FirstOrDefault(facet => facet.Column == column);

    public MeasureFacet? Measure(string column) => Measures.FirstOrDefault(facet => facet.Column == column);

    private static bool MayOffer(string column) =>
        column is "sex" or "race"
        || !(Privacy.Identifies(column) || RecordFile.Known.Contains(column) || StayFrame.Own.Contains(column));

    /// <summary>A header need not say that it holds names or birthdays, so the values are judged too.</summary>
    private bool IsShared(TextColumn column)
    {
        var values = column.Pool.Count - 1;
        if (values > MostValues || column.Apparent() == Kind.Date)
            return false;

        return records.PeopleWith(column) >= FewestSharing * values;
    }

    /// <summary>Numbers rise, words follow, and the missing value comes last.</summary>
    private FacetValue[] Count(TextColumn column)
    {
        var (inside, admitted) = (new double[column.Pool.Count], new double[column.Pool.Count]);
        var yearBefore = Day.AddYears(records.Origin, -1);
        for (var record = 0; record < records.Count; record++)
        {
            inside[column.Codes[record]] += records.IsInside(record) ? records.Weight[record] : 0;
            admitted[column.Codes[record]] += records.Admitted[record] > yearBefore ? records.Weight[record] : 0;
        }

        var (rows, yesNo) = (column.Tally(), column.IsYesNo());
        var texts = column.ReadDistinct(
            cell => yesNo && YesNo.Parse(cell) is { } answer ? YesNo.Text(answer) : cell.ToString());
        return
        [
            .. Rows.Where(rows.Length, code => rows[code] > 0)
                .GroupBy(code => texts[code], StringComparer.OrdinalIgnoreCase)
                .Select(codes => new FacetValue(codes.Key, inside.SumAt([.. codes]), admitted.SumAt([.. codes])))
                .OrderBy(value => value.Text.Length == 0)
                .ThenBy(value => Numeral.TryParse(value.Text, out var number) ? number : double.MaxValue)
                .ThenBy(value => value.Text, StringComparer.OrdinalIgnoreCase),
        ];
    }
}
