namespace Muster.Tables;

/// <summary>A proportion: of a sentence, of people, or of growth. 0.85 is 85%.</summary>
internal readonly record struct Share(double Value)
{
    public static Share All => new(1);

    public override string ToString() => $"{Numeral.Text(Value * 100)}%";
}
