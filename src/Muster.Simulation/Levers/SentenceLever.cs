namespace Muster.Simulation;

/// <summary>Changes the length of each sentence imposed.</summary>
internal sealed class SentenceLever(Resize resize) : Lever
{
    private readonly Func<double, double> change = resize.Apply;

    public override string Key => "sentence";

    public override bool Resentences => true;

    public override void Pull(List<Stay> stays, Moves moves)
    {
        foreach (var stay in stays)
            moves.Resentence(stay, stay.Sentence.WithLengths(change));
    }
}
