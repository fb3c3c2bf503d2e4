using System.Runtime.InteropServices;

namespace Muster.Simulation;

/// <summary>
/// A condition on stays. What a record settles, such as the offence, is worked out once; what depends on the stay or
/// the date is worked out for the stays that pass.
/// </summary>
internal sealed class Condition
{
    /// <summary>No stay or life is searched beyond this many days.</summary>
    public const int Century = 36_525;

    private readonly Records records;
    private readonly bool[]? passes;
    private readonly Expression[] varying;
    private readonly Dictionary<string, Column> settled;
    private readonly TurningPoints byLength;
    private readonly TurningPoints byDay;

    /// <param name="records">All the records.</param>
    /// <param name="expression">Null for everyone.</param>
    /// <param name="knowsRemaining">Whether it may read the time until release.</param>
    public Condition(Records records, Expression? expression, bool knowsRemaining = false)
    {
        (this.records, Expression) = (records, expression);
        string[] own = knowsRemaining ? [.. StayFrame.Own, StayFrame.Remaining] : StayFrame.Own;
        var parts = (expression?.Conjuncts() ?? []).ToLookup(part =>
            part.Columns.Any(name => own.Contains(name) || records.SentenceFormulas.ContainsKey(name)));
        foreach (var answers in parts[false].Select(part => part.Test(records)))
        {
            passes ??= answers;
            for (var record = 0; record < answers.Length; record++)
                passes[record] &= answers[record];
        }

        varying = [.. parts[true]];
        settled = (from part in varying
                   from name in part.Root.Flatten().OfType<Syntax.Name>()
                   where !own.Contains(name.Column)
                   select (name.Column, Place: part.PlaceOf(name)))
            .DistinctBy(use => use.Column)
            .ToDictionary(use => use.Column, use => records.Column(use.Column, use.Place));
        (byLength, byDay) = (new TurningPoints(varying, ["stay"]), new TurningPoints(varying, StayFrame.Daily));
        (UsesStay, UsesDates) = (Uses("stay"), Uses(StayFrame.Dated));

        // Finds a mistake of kinds now, not when the first stay happens to reach it.
        Test(Frame([], [], [], [], knowsRemaining ? [] : null));
    }

    private Condition(Records records, bool[]? passes)
        : this(records, expression: null) => this.passes = passes;

    public Expression? Expression { get; }

    /// <summary>Only what a record settles, without what depends on the stay or the date.</summary>
    public Condition OnRecords => new(records, passes);

    /// <summary>The parts of it, joined by <c>and</c>, that a record does not settle.</summary>
    public Expression[] Varying => varying;

    public bool UsesStay { get; }

    public bool UsesDates { get; }

    public bool MayHold(int record) => passes?[record] ?? true;

    /// <summary>Keeps in <paramref name="stays"/> the lengths that meet it, and moves the rest out.</summary>
    /// <param name="stays">Stays for which it <see cref="MayHold"/>.</param>
    /// <param name="from">Ages and time served are taken on this day, or on admission if that is later.</param>
    /// <param name="others">Gets the rest.</param>
    public void Sift(List<Stay> stays, int from, List<Stay> others)
    {
        if (varying.Length == 0 || stays.Count == 0)
            return;

        var runs = new List<Run>(stays.Count);
        for (var index = 0; index < stays.Count; index++)
        {
            var (shortest, longest) = UsesStay ? stays[index].Lengths : default;
            runs.Add(new Run(index, shortest, Math.Min(longest, shortest + Century)));
        }

        runs = byLength.Cut(runs, At);
        var holds = Test(At([.. runs.Select(run => run.Stay)], [.. runs.Select(run => run.Low)]));
        var whole = stays.Count;
        var rest = default(Stay);
        for (var index = 0; index < runs.Count; index++)
        {
            var run = runs[index];
            var piece = index > 0 && runs[index - 1].Stay == run.Stay ? rest : stays[run.Stay];
            if (index + 1 < runs.Count && runs[index + 1].Stay == run.Stay)
                (piece, rest) = piece.Divide(run.High);
            if (piece.Weight != 0)
                (holds[index] ? stays : others).Add(piece);
        }

        stays.RemoveRange(0, whole);

        IFrame At(int[] which, int[] lengths) =>
            Frame(stays, which, lengths, Array.ConvertAll(which, index => Math.Max(from, stays[index].Admitted)));
    }

    /// <summary>For each stay, the first day inside on which it holds; <see cref="Day.Never"/> if none.</summary>
    public int[] FirstDays(List<Stay> stays, int from, int until)
    {
        var (runs, ends) = (new List<Run>(stays.Count), new Dictionary<Length, int>());
        var all = CollectionsMarshal.AsSpan(stays);
        for (var index = 0; index < all.Length; index++)
        {
            ref readonly var stay = ref all[index];
            var first = Math.Max(from, stay.Admitted);
            var last = Math.Min(Math.Min(until, first + Century), stay.Admitted + Longest(stay.Length) - 1);
            if (first <= last && MayHold(stay.Record))
                runs.Add(new Run(index, first, last));
        }

        runs = byDay.Cut(byDay.Possible(runs, On), On);
        var holds = Test(On([.. runs.Select(run => run.Stay)], [.. runs.Select(run => run.Low)]));
        var days = new int[stays.Count];
        Array.Fill(days, Day.Never);
        for (var index = runs.Count - 1; index >= 0; index--)
        {
            if (holds[index])
                days[runs[index].Stay] = runs[index].Low;
        }

        return days;

        // An endless tail is followed only while anyone is left in it.
        int Longest(in Length length) => length.IsExact ? length.Longest
            : ends.TryGetValue(length, out var end) ? end
            : ends[length] = length.Quantile(1 - Length.Negligible);

        IFrame On(int[] which, int[] dates) =>
            Frame(stays, which, UsesStay ? Array.ConvertAll(which, index => stays[index].Lengths.Shortest) : [], dates);
    }

    public StayFrame Frame(List<Stay> stays, int[] which, int[] lengths, int[] days, int[]? remaining = null) =>
        new(records, settled, stays, which, lengths, days, remaining);

    /// <summary>Whether it holds in each row of a <see cref="Frame"/>, given that it <see cref="MayHold"/>.</summary>
    public bool[] Test(IFrame frame)
    {
        var holds = new bool[frame.Count];
        Array.Fill(holds, true);
        foreach (var answers in varying.Select(part => part.Test(frame)))
        {
            for (var row = 0; row < holds.Length; row++)
                holds[row] &= answers[row];
        }

        return holds;
    }

    private bool Uses(params string[] names) => varying.Any(part => part.Columns.Any(names.Contains));
}
