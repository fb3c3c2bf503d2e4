using System.Collections.Concurrent;

namespace Muster.Simulation;

/// <summary>One term that someone may have on a caseload.</summary>
/// <param name="Length">How long it lasts if they are not revoked.</param>
/// <param name="Share">The chance that it is theirs.</param>
internal readonly record struct TermPart(Length Length, double Share);

/// <summary>A way of saying how long people are on a caseload.</summary>
internal abstract class TermRule
{
    /// <summary>In place of the days served, for someone who was never admitted.</summary>
    public const int Diverted = -1;

    /// <summary>The most days that a term lasts, which is also a term for life.</summary>
    public const int Longest = 18_262;

    /// <summary>Every day up to 64, and then steps of 4%.</summary>
    private static readonly int[] Steps =
    [
        .. Enumerable.Range(0, 64),
        .. Enumerable.Range(0, 145).Select(step => Day.Round(64 * Math.Pow(1.04, step))), Longest,
    ];

    /// <summary>No term that it gives to a record is longer than this.</summary>
    public virtual int AtMost => Longest;

    /// <summary>Whether the term depends on the days served.</summary>
    public virtual bool DependsOnRelease => false;

    /// <summary>Adds the terms that someone may have. Whoever has none adds nothing.</summary>
    /// <param name="stay">Their stay in prison, or the one that they are spared.</param>
    /// <param name="served">The days that it lasted, or <see cref="Diverted"/>.</param>
    /// <param name="parts">Gets the terms.</param>
    public abstract void Add(in Stay stay, int served, List<TermPart> parts);

    /// <summary>Shares a term between the two nearest steps, which keeps the mean and leaves few to follow.</summary>
    public static void AddRounded(double days, double share, List<TermPart> parts)
    {
        days = Math.Clamp(days, 0, Longest);
        var above = Array.BinarySearch(Steps, (int)Math.Ceiling(days)) is var found && found < 0 ? ~found : found;
        var lower = above == 0 ? 0 : (Steps[above] - days) / (Steps[above] - Steps[above - 1]);
        if (lower > 0 && above > 1)
            parts.Add(new TermPart(Length.Exactly(Steps[above - 1]), share * lower));
        if (above > 0)
            parts.Add(new TermPart(Length.Exactly(Steps[above]), share * (1 - lower)));
    }

    private static void AddExact(double days, List<TermPart> parts)
    {
        if (Day.Round(Math.Min(days, Longest)) is > 0 and var whole)
            parts.Add(new TermPart(Length.Exactly(whole), 1));
    }

    /// <summary>Everyone has one term.</summary>
    public sealed class Fixed(Duration length) : TermRule
    {
        public override int AtMost => Day.Round(Math.Min(Longest, length.Days));
        public override void Add(in Stay stay, int served, List<TermPart> parts) => AddExact(length.Days, parts);
    }

    /// <summary>As long as the stay in prison was, or would have been.</summary>
    public sealed class AsStay : TermRule
    {
        public override bool DependsOnRelease => true;

        public override void Add(in Stay stay, int served, List<TermPart> parts)
        {
            if (served != Diverted)
                AddRounded(served, 1, parts);
            else if (stay.Review is not null || stay.Length.IsExact)
                AddRounded(stay.Review?.MeanDays(stay, stay.Admitted) ?? stay.Length.Shortest, 1, parts);
            else
                parts.Add(new TermPart(stay.Length, 1));
        }
    }

    /// <summary>To the end of the sentence.</summary>
    /// <param name="records">All the records.</param>
    /// <param name="usual">The days that it lasts where the sentence is not known.</param>
    public sealed class ToSentenceEnd(Records records, double usual) : TermRule
    {
        public override bool DependsOnRelease => true;

        public override void Add(in Stay stay, int served, List<TermPart> parts) => AddRounded(
            double.IsNaN(stay.Sentence.Days)
                ? usual
                : stay.Sentence.Days - stay.CreditIn(records) - Math.Max(0, served),
            1,
            parts);
    }

    /// <summary>By a formula on the record, which follows a sentence that a change has moved.</summary>
    /// <param name="records">All the records.</param>
    /// <param name="days">Each record's term; NaN where the formula gives none.</param>
    /// <param name="usual">The term that those have.</param>
    /// <param name="resentenced">A record's term with another sentence; null if that has no bearing.</param>
    public sealed class ByRecord(Records records, double[] days, double usual, Func<int, double, double>? resentenced)
        : TermRule
    {
        private const int MostKeptExact = 24;

        private readonly bool rounds = days.Distinct().Skip(MostKeptExact).Any();
        private readonly ConcurrentDictionary<(int Record, double Sentence), double> moved = [];

        /// <summary>Rounding may take a term to the next step.</summary>
        public override int AtMost => Day.Round(Math.Min(Longest, 1.05 * days.Append(usual).Max()));

        public override void Add(in Stay stay, int served, List<TermPart> parts)
        {
            var own = resentenced is null || stay.Sentence.Days.Equals(records.Sentence[stay.Record])
                ? days[stay.Record]
                : moved.GetOrAdd((stay.Record, stay.Sentence.Days), key => resentenced(key.Record, key.Sentence));
            if (rounds)
                AddRounded(double.IsNaN(own) ? usual : own, 1, parts);
            else
                AddExact(double.IsNaN(own) ? usual : own, parts);
        }
    }

    /// <summary>As a stay method has learned it for each record.</summary>
    public sealed class Learned(Func<int, TermPart[]> partsOf) : TermRule
    {
        public override void Add(in Stay stay, int served, List<TermPart> parts) =>
            parts.AddRange(partsOf(stay.Record));
    }
}
