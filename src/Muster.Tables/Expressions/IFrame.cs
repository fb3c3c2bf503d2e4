namespace Muster.Tables;

/// <summary>The rows that an expression is evaluated on.</summary>
internal interface IFrame
{
    int Count { get; }

    /// <summary>The named column; throws, citing <paramref name="usedAt"/>, if there is none.</summary>
    Column Column(string name, Place usedAt);
}
