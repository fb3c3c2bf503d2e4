namespace Muster.Simulation;

/// <summary>Changes how many people are admitted.</summary>
internal abstract class AdmissionsLever : Lever
{
    public override string Key => "admissions";

    public override Lever? BesidesAdmissions => null;

    /// <summary>By a percentage: −80% multiplies weights by 0.2.</summary>
    public sealed class ByShare(Share by) : AdmissionsLever
    {
        /// <summary>The recorded admissions are already (1 + by × reflected) times what they would have been.</summary>
        public override double Remaining(double uptake, double reflected) =>
            1 + by.Value * reflected <= 0 ? 0 : (uptake - reflected) / (1 + by.Value * reflected);

        public override void Pull(List<Stay> stays, Moves moves)
        {
            foreach (var stay in stays)
                moves.Reweigh(stay, by.Value);
        }
    }

    /// <summary>So many more a year, evenly over it, with a borrowed case mix.</summary>
    public sealed class More(double aYear, CaseMix like) : AdmissionsLever
    {
        public override bool ActsOnStays => false;

        public CaseMix Like => like;

        /// <summary>The people added in each period.</summary>
        public double[] ByPeriod(Reach reach, Records records, Timeline timeline)
        {
            var reflected = like.Entrants.Sum(entrant => entrant.Weight
                * reach.Reflected(records, new Stay { Record = entrant.Record, Admitted = Day.Never, Weight = 1 }));
            return timeline.Spread(aYear, day => day < reach.From ? 0 : Math.Max(0, reach.UptakeOn(day) - reflected));
        }
    }

    /// <summary>So many fewer a year. It becomes a share of each year's admissions once those are known.</summary>
    /// <param name="aYear">How many fewer.</param>
    /// <param name="shares">The share diverted in each period, once known.</param>
    public sealed class Fewer(double aYear, double[]? shares = null) : AdmissionsLever
    {
        public bool IsSized => shares is not null;

        /// <summary>Whether some year has too few admissions to lose so many.</summary>
        public bool RunsOut => shares?.Any(share => share > 1 + 1e-9) ?? false;

        public override bool DependsOnDate(Reach reach) => true;

        /// <param name="admissions">The people in each period whom the change could divert.</param>
        /// <param name="reach">When it is in force.</param>
        /// <param name="timeline">The periods.</param>
        public Fewer Among(double[] admissions, Reach reach, Timeline timeline)
        {
            var wanted =
                timeline.Spread(aYear, day => day >= reach.FirstAdmission && day <= reach.LastAdmission ? 1 : 0);
            var byPeriod = new double[timeline.Periods + 2];
            foreach (var year in Enumerable.Range(1, timeline.Periods).Where(period => wanted[period] > 0).Chunk(12))
            {
                var there = admissions.SumAt(year);
                Array.ForEach(year, period => byPeriod[period] = there > 0 ? wanted.SumAt(year) / there : 0);
            }

            return new Fewer(aYear, byPeriod);
        }

        public override void Pull(List<Stay> stays, Moves moves)
        {
            foreach (var stay in stays)
                moves.Reweigh(stay, -Math.Min(1, shares![moves.Context.Timeline.PeriodOf(stay.Admitted)]));
        }
    }
}
