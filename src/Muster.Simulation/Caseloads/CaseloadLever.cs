namespace Muster.Simulation;

/// <summary>Acts on the people on one caseload, and on no stay in prison.</summary>
internal abstract class CaseloadLever(string caseload) : Lever
{
    public string Caseload => caseload;

    public override bool ActsOnStays => false;

    /// <summary>Changes the term, as another lever would change a stay.</summary>
    public sealed class OfTerm(string caseload, Lever asStay) : CaseloadLever(caseload)
    {
        public override string Key => "term";

        public override void Pull(List<Stay> stays, Moves moves) => asStay.Pull(stays, moves);
    }

    /// <summary>Multiplies the daily chance of being revoked, on the days on which it is in force.</summary>
    public sealed class OfRevocations(string caseload, double factor) : CaseloadLever(caseload)
    {
        /// <summary>The <see cref="Stay.Person"/> that it gives to the terms that it reaches.</summary>
        public const int Reached = 1;

        public override string Key => "revocations";

        public double Factor => factor;

        public override void Pull(List<Stay> stays, Moves moves)
        {
            foreach (var stay in stays)
            {
                var (share, day) = (moves.ShareOf(stay), Math.Max(moves.FirstDay, stay.Admitted));
                var reached = stay with { Weight = stay.Weight * share, Person = Reached };
                moves.Keep(stay with { Weight = stay.Weight * (1 - share) });
                moves.Keep(reached);
                moves.Touches?.Replace(reached, day);
                moves.Touches?.With(reached, day, feedback: null);
            }
        }
    }
}
