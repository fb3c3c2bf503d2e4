namespace Muster.Tables;

/// <summary>What a column's distinct values say about two ways of reading it.</summary>
internal sealed class FormatClues
{
    /// <summary>A few cells against this many are slips, to be reported as such, rather than a second way.</summary>
    private const int Overwhelming = 20;

    private readonly List<int> onlyFirst = [];
    private readonly List<int> onlySecond = [];
    private readonly List<int> either = [];

    /// <summary>The number of values that the two ways read differently.</summary>
    public int Doubtful => either.Count;

    public int ForFirst => onlyFirst.Count;

    public int ForSecond => onlySecond.Count;

    /// <summary>Whether the first way is right; null if the column does not tell, or tells both.</summary>
    public bool? FavoursFirst =>
        ForFirst + ForSecond + Doubtful == 0 ? true
        : ForFirst > 0 && ForFirst >= ForSecond * Overwhelming ? true
        : ForSecond > 0 && ForSecond >= ForFirst * Overwhelming ? false
        : null;

    public void Add(int code, bool firstReads, bool secondReads, bool same)
    {
        if (firstReads != secondReads)
            (firstReads ? onlyFirst : onlySecond).Add(code);
        else if (firstReads && !same)
            either.Add(code);
    }

    /// <summary>The refusal cites lines and no values, since a value may be someone's date of birth.</summary>
    public InputException Refuse(ColumnInFile column, string first, string second, string remedy)
    {
        if (ForFirst == 0 || ForSecond == 0)
        {
            return new InputException(
                column.PlaceOfCode(either[0]),
                $"{column.Title} could be written {first} or {second}, and nothing in it tells which.",
                remedy);
        }

        var (one, other) = (column.PlaceOfCode(onlyFirst[0]), column.PlaceOfCode(onlySecond[0]));
        return new InputException(
            ForFirst < ForSecond ? one : other,
            $"{column.Title} is written {first} on line {one.Line}, but {second} on line {other.Line}.",
            $"Write it one way throughout. {remedy}");
    }
}
