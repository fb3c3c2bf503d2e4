namespace Muster.Tables;

/// <summary>What a column holds.</summary>
internal enum Kind
{
    Text,
    Number,
    Duration,
    Date,
    YesNo,
}

/// <summary>One value for each row, any of which may be missing. A column is never changed once made.</summary>
internal abstract class Column
{
    public abstract int Count { get; }

    public abstract Kind Kind { get; }

    /// <summary>The days in one unit, where plain numbers are lengths of time: 365.25 for an age.</summary>
    public double? UnitDays { get; init; }

    public abstract bool IsMissing(int row);

    /// <summary>The given rows, in the given order.</summary>
    public abstract Column Take(int[] rows);

    /// <summary>The values as categories.</summary>
    public abstract TextColumn ToText();
}
