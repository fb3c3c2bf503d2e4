namespace Muster.Tables.Tests;

/// <summary>Four invented people, a to d. Nothing is known of d.</summary>
internal sealed class People : IFrame
{
    private static readonly Dictionary<string, Column> Columns = new()
    {
        ["name"] = TextColumn.Of(["Ann", "Bob", "Cy", ""]),
        ["offence"] = TextColumn.Of(["Armed Robbery", "Theft", "O'Hare fraud", ""]),
        ["class"] = TextColumn.Of(["X", "4", "2", ""]),
        ["violent"] = TextColumn.Of(["Y", "N", "N", ""]),
        ["must_serve"] = TextColumn.Of(["85%", "0.5", "1/2", ""]),
        ["sentence"] = TextColumn.Of(["LIFE", "18 months", "2y 6m", ""]),
        ["admitted"] = TextColumn.Of(["2020-01-01", "2020-03-01", "2021-01-01", ""]),
        ["stay"] = new NumberColumn(Kind.Duration, [1000, 60, 61, double.NaN]),
        ["age"] = new NumberColumn(Kind.Number, [50, 17, 30, double.NaN]) { UnitDays = 365.25 },
    };

    public int Count => 4;

    public static Expression Parse(string text) => Expression.Parse(text, at => new Place("project", 1, at + 1));

    public static Column? Find(string name) => Columns.GetValueOrDefault(name);

    public Column Column(string name, Place usedAt) =>
        Find(name) ?? throw new InputException(usedAt, $"there is no column {name}.");
}
