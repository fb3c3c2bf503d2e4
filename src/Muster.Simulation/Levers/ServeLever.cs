namespace Muster.Simulation;

/// <summary>Truth in sentencing: sets the share of every sentence that must be served.</summary>
internal sealed class ServeLever(Share share) : Lever
{
    public override string Key => "serve";

    public override void Pull(List<Stay> stays, Moves moves)
    {
        foreach (var stay in stays)
            moves.Resentence(stay, stay.Sentence.Serving(share.Value));
    }
}
