namespace Muster.Simulation;

/// <summary>
/// What a lever may do to a stay. Uptake, the floor and the rule that nobody leaves before a change starts are applied
/// here, so that every lever has them.
/// </summary>
internal sealed class Moves(Model model)
{
    private Change change = null!;
    private List<Stay> stays = null!;

    public Model Model => model;

    public Reach Reach => change.Reach;

    /// <summary>Gets the difference that each move makes, where that is wanted.</summary>
    public Tally? Tally { get; set; }

    /// <summary>Gets the people moved, where they are wanted.</summary>
    public Touches? Touches { get; set; }

    /// <summary>The first day on which anyone can leave because of the change.</summary>
    public int FirstDay => Math.Max(Reach.From, model.Timeline.Origin + 1);

    public void Begin(Change next, List<Stay> results) => (change, stays) = (next, results);

    /// <summary>The share that a change has yet to reach, among those whom it had not reached in the records.</summary>
    public double ShareOf(Change of, in Stay stay) =>
        of.Lever.Remaining(of.Reach.UptakeOn(stay.Admitted), of.Reach.Reflected(model.Records, stay));

    public void Keep(in Stay stay)
    {
        if (stay.Weight > 0)
            stays.Add(stay);
    }

    /// <summary>Admits more or fewer people like this: −0.8 multiplies the weight by 0.2.</summary>
    public void Reweigh(in Stay stay, double by)
    {
        // The population at the origin is a fact, whatever a law of the past should have done to admissions.
        var share = stay.Admitted > model.Timeline.Origin ? ShareOf(change, stay) : 0;
        var added = stay with { Weight = stay.Weight * by * share };
        Keep(stay with { Weight = stay.Weight + added.Weight });
        Tally?.Add(added);
        Touches?.Admit(added, change.Feedback);
    }

    /// <summary>Gives a stay new lengths, and perhaps a new sentence.</summary>
    public void Edit(in Stay stay, Edit edit, Sentence? sentence = null)
    {
        var least = Math.Max(Reach.Floor, FirstDay - stay.Admitted);
        if (stay.AwaitsBoard && !edit.IsCap)
        {
            EditTariff(stay, edit, sentence ?? stay.Sentence, least);
            return;
        }

        var (before, alone) = edit.Divide(stay, least);
        var share = ShareOf(change, stay);

        // A stay that is too short to cut still gets its new sentence, from which any later change starts.
        if (sentence is { } changed)
            Keep(alone with { Weight = alone.Weight * share, Sentence = changed });
        Keep(sentence is null ? alone : alone with { Weight = alone.Weight * (1 - share) });
        if (before.Weight == 0)
            return;

        Keep(before with { Weight = before.Weight * (1 - share) });
        before = before with { Weight = before.Weight * share };
        var after = before with { Length = edit.Apply(before.Length), Sentence = sentence ?? stay.Sentence };
        if (after.Length == before.Length)
        {
            Keep(after);
            return;
        }

        var (stopped, free) = edit.Cuts ? after.Split(least) : (after with { Weight = 0 }, after);
        stopped = stopped with { Length = Length.Exactly(least) };
        var firstEnd = Math.Min(before.Length.Shortest, stopped.Weight > 0 ? least : free.Length.Shortest);
        var since = model.Timeline.PeriodOf(Math.Max(FirstDay, stay.Admitted + firstEnd));
        var takesHold = change.Lever.TakesHoldOnRelease ? stay.Admitted + firstEnd : Math.Max(FirstDay, stay.Admitted);

        Tally?.Add(before, -1, since);
        Touches?.Replace(before, takesHold);
        foreach (var piece in (ReadOnlySpan<Stay>)[stopped, free])
        {
            if (piece.Weight == 0)
                continue;
            stays.Add(piece);
            Tally?.Add(piece, 1, since);
            Touches?.With(piece, takesHold, edit.Cuts ? change.Feedback : null);
        }
    }

    /// <summary>Moves a stay by the difference that a new sentence makes to share × sentence.</summary>
    public void Resentence(in Stay stay, Sentence sentence)
    {
        if (!model.RuleFor(stay.Record).Method.UsesSentence)
        {
            var (group, exception) = (model.GroupOf(stay.Record).Name, model.RuleFor(stay.Record).Exception);
            var whom = exception is null ? $"the group \"{group}\"" : $"those in \"{group}\" with `{exception}`";
            throw Refuse(
                $"`{change.Lever.Key}` has no meaning for {whom}, whose stays do not follow from sentences.",
                $"Use the lever `stay`, or leave {(exception is null ? "that group" : "them")} out with `where`.");
        }

        var (old, now) = (stay.Sentence.ToServe, sentence.ToServe);
        if (double.IsNaN(old) || double.IsNaN(now))
        {
            Keep(stay);
            Touches?.Unsentenced += stay.Weight;
        }
        else if (double.IsInfinity(old) && double.IsFinite(now))
        {
            var days = Math.Max(0, Day.Round(now - model.Records.Credit[stay.Record]));
            Edit(stay, Simulation.Edit.AtMost(days), sentence);
        }
        else
        {
            Edit(stay, old == now ? Simulation.Edit.Shift(0) : Simulation.Edit.Shift(Day.Round(now - old)), sentence);
        }
    }

    public InputException Refuse(string message, string remedy) => new(change.Place, message, remedy);

    /// <summary>
    /// Before the parole board, any edit but a cap moves a tariff that has not yet ended. A latest day of release moves
    /// with the sentence, and is never before the tariff's end.
    /// </summary>
    private void EditTariff(in Stay stay, Edit edit, Sentence sentence, int least)
    {
        var tariff = stay with { Length = Length.Exactly(stay.Tariff) };
        var isOver = stay.Admitted < Reach.From && stay.Admitted + stay.Tariff <= Reach.From;
        var days = isOver || edit.Divide(tariff, least).Reached.Weight == 0
            ? stay.Tariff
            : Math.Max(edit.Cuts ? least : 0, edit.Apply(tariff.Length).Shortest);
        var longer = sentence.Days - stay.Sentence.Days is var by && double.IsFinite(by) ? Day.Round(by) : 0;
        var latest = Math.Max(stay.Length.Shift(longer).Shortest, Math.Min(least, stay.Length.Shortest));

        var before = stay with { Weight = stay.Weight * ShareOf(change, stay) };
        var after = before with
        {
            Tariff = days,
            Length = Length.Exactly(days > stay.Tariff ? Math.Max(days, latest) : latest),
            Sentence = sentence,
        };
        Keep(stay with { Weight = stay.Weight - before.Weight });
        Keep(after);
        if (after.Length != before.Length)
        {
            var since = model.Timeline.PeriodOf(FirstDay);
            Tally?.Add(before, -1, since);
            Tally?.Add(after, 1, since);
        }

        if (after.Length != before.Length || days != stay.Tariff)
        {
            Touches?.Replace(before, Math.Max(FirstDay, stay.Admitted));
            Touches?.With(after, Math.Max(FirstDay, stay.Admitted), null);
        }
    }
}
