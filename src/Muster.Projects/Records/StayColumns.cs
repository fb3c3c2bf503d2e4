namespace Muster.Projects;

/// <summary>What decides whether two rows of a file are one stay, and which of them stands for it.</summary>
/// <param name="Table">The rows.</param>
/// <param name="Role">What they stand for.</param>
/// <param name="Admitted">Each row's day of admission.</param>
/// <param name="EndOf">A row's day of release: <see cref="Day.Never"/> if open, and below zero if unknown.</param>
internal sealed record StayColumns(Table Table, Role Role, int[] Admitted, Func<int, int> EndOf)
{
    public int[]? Born { get; init; }

    public double[]? Sentences { get; init; }

    /// <summary>Those of the named columns that the file has.</summary>
    public List<Field> Found(params string[] names) => [.. names.Select(Table.Find).OfType<Field>()];
}
