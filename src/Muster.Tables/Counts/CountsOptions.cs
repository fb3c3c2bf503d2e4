namespace Muster.Tables;

/// <summary>Which figures to take from a table of counts.</summary>
internal sealed record CountsOptions
{
    /// <summary><c>--value</c>: the column of counts. By default <c>count</c>, or the only one of numbers.</summary>
    public string? Value { get; init; }

    /// <summary>In its place, columns that each count a part of the population. They become a group.</summary>
    public IReadOnlyList<string> Parts { get; init; } = [];

    /// <summary>Further columns of numbers, which are added up just as the counts are.</summary>
    public IReadOnlyList<string> Also { get; init; } = [];

    /// <summary>
    /// Columns that follow <see cref="Also"/> and may go on after the counts end. One that is the same for every
    /// group, as a national population is, is taken once instead of being added up.
    /// </summary>
    public IReadOnlyList<string> Indicators { get; init; } = [];

    /// <summary>Whether the figures are people held, of whom a prison that has closed has none.</summary>
    public bool AreHeadcounts { get; init; } = true;

    /// <summary>Whether the groups in <see cref="By"/> are added up later, and so need every count.</summary>
    public bool IsTotalled { get; init; }

    /// <summary><c>--repeats</c>: what to do where a group has different counts for one date.</summary>
    public Repeats Repeats { get; init; }

    /// <summary>
    /// <c>--by</c>: the grouping columns to keep apart; the rest are added up. None gives one total, and null keeps
    /// every grouping column that the table has.
    /// </summary>
    public IReadOnlyList<string>? By { get; init; } = [];

    /// <summary><c>--row</c>: a row's label, or a path of labels such as <c>Females/North+South</c>.</summary>
    public string? Row { get; init; }

    /// <summary>The month in which a year such as 2016/17 ends. Without it, June is assumed, with a warning.</summary>
    public int? YearEnd { get; init; }

    /// <summary>Names for columns, as <see cref="Table.Rename"/> takes them.</summary>
    public IReadOnlyList<(string Ours, string Theirs, Place Place)> Columns { get; init; } = [];

    /// <summary>Whether a column of this name is grouped by, or renamed.</summary>
    public bool Names(string name) =>
        (By ?? []).Concat(Columns.Select(column => column.Theirs)).Any(header => Field.NameFor(header) == name);
}
