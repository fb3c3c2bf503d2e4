namespace Muster.Reports;

/// <summary>One tidy table of results.</summary>
/// <param name="Name">The name of its file, without the extension.</param>
/// <param name="Title">What it holds, for people.</param>
/// <param name="Columns">Its columns' names.</param>
/// <param name="Write">Gives its rows, cell by cell.</param>
internal sealed record ResultTable(string Name, string Title, string[] Columns, Action<IRows> Write)
{
    public ResultTable(string name, string title, string columns, Action<IRows> write)
        : this(name, title, columns.Split(','), write)
    {
    }
}

/// <summary>Takes a table's cells from left to right.</summary>
internal interface IRows
{
    IRows Text(string text);

    IRows Date(DateOnly date);

    /// <summary>NaN leaves the cell empty.</summary>
    IRows Number(double value);

    /// <summary>A number that <c>suppress-below</c> hides.</summary>
    IRows Hidden() => Number(double.NaN);

    void End();
}
