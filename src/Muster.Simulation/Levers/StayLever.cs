using System.Runtime.InteropServices;

namespace Muster.Simulation;

/// <summary>Changes the time spent inside, whatever method gave it.</summary>
/// <param name="resize">What becomes of it.</param>
/// <param name="ofRemaining">Whether a percentage is of the time left when the change starts.</param>
internal sealed class StayLever(Resize resize, bool ofRemaining = false) : Lever
{
    public override string Key => "stay";

    public override void Pull(List<Stay> stays, Moves moves)
    {
        var least = resize.AtLeast.WholeDays;
        var edit = resize.Plus.Days != 0 ? Edit.Shift(resize.Plus.WholeDays)
            : !resize.AtMost.IsLife ? Edit.AtMost(resize.AtMost.WholeDays)
            : Edit.Stretch(1 + resize.Percent.Value);
        foreach (ref readonly var stay in CollectionsMarshal.AsSpan(stays))
        {
            if (ofRemaining)
                edit = Edit.Stretch(1 + resize.Percent.Value, moves.Reach.ServedBy(stay));
            if (stay.Review is not null && least > 0)
            {
                moves.Revise(stay, Edit.AtLeast(least), stay.Sentence, later: 0, resize.AtMost.WholeDays);
                continue;
            }

            if (stay.Length.Shortest >= least)
            {
                moves.Edit(stay, edit);
                continue;
            }

            var (tooShort, others) = stay.Split(least - 1);
            if (tooShort.Weight != 0)
                moves.Edit(tooShort, Edit.AtLeast(least));
            if (others.Weight != 0)
                moves.Edit(others, edit);
        }
    }
}
