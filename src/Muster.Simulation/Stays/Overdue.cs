namespace Muster.Simulation;

/// <summary>What becomes of people who are inside at the origin although their stay should be over.</summary>
internal abstract class Overdue
{
    /// <summary>What is assumed, to follow "they are assumed to".</summary>
    public abstract string Assumption { get; }

    /// <param name="stay">The longest stay that the person's method allowed.</param>
    /// <param name="served">The days from admission to the origin.</param>
    public abstract Stay Extend(in Stay stay, int served);

    /// <summary>They leave the day after the origin.</summary>
    public sealed class Release : Overdue
    {
        public override string Assumption => "leave the day after the origin";

        public override Stay Extend(in Stay stay, int served) =>
            stay with { Length = Length.Exactly(served + 1), Observed = false };
    }

    /// <summary>They stay for a further time that is exponential with the given mean.</summary>
    public sealed class Further(Duration mean) : Overdue
    {
        private readonly DailyCurve further = DailyCurve.Exponential(mean.Days);

        public override string Assumption => $"stay a further {mean} on average";

        public override Stay Extend(in Stay stay, int served) =>
            stay with { Length = Length.Spread(further).Shift(served), Observed = false };
    }

    /// <summary>They outlast their date by as many days as others did.</summary>
    /// <param name="learn">
    /// Fits the days by which others outlasted theirs. It is not called if nobody is overdue.
    /// </param>
    public sealed class Observed(Func<KaplanMeier> learn) : Overdue
    {
        private readonly Lazy<KaplanMeier> overrun = new(learn);

        public override string Assumption =>
            $"stay on as others did who outlasted their date ({Phrase.Count(overrun.Value.Releases, "release")})";

        /// <summary>The time that each record spent inside from the day on which it was due out.</summary>
        public static List<Spell> Overruns(Records records, int[] peers, Func<int, int> longestStay)
        {
            var spells = new List<Spell>();
            foreach (var record in peers)
            {
                var due = records.Admitted[record] + longestStay(record);
                var released = records.Released[record];
                if (due < released && due <= records.Origin && records.Weight[record] > 0)
                {
                    spells.Add(
                        new Spell(
                            due, Math.Min(released, records.Origin), records.HasEnded(record), records.Weight[record]));
                }
            }

            return spells;
        }

        public override Stay Extend(in Stay stay, int served)
        {
            var due = stay.Length.Longest;
            return stay with { Length = overrun.Value.After(served - due).Shift(due), Observed = true };
        }
    }

    /// <summary>Where stays are themselves observed: they leave at the rate of others who had served as long.</summary>
    public sealed class AsLongStayers(ObservedStay method) : Overdue
    {
        public override string Assumption => "leave at the rate of others who had served as long";

        public override Stay Extend(in Stay stay, int served) =>
            stay with { Length = method.CurveOf(stay.Record).After(served) };
    }
}
