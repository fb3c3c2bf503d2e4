namespace Muster.Simulation;

/// <summary>
/// What a lever may do to a stay. Uptake, the floor and the rule that nobody leaves before a change starts are applied
/// here, so that every lever has them.
/// </summary>
internal sealed class Moves(StayContext context)
{
    private Change change = null!;
    private List<Stay> stays = null!;

    public StayContext Context => context;

    public Reach Reach => change.Reach;

    /// <summary>Gets the difference that each move makes, where that is wanted.</summary>
    public Tally? Tally { get; set; }

    /// <summary>Gets the people moved, where they are wanted.</summary>
    public Touches? Touches { get; set; }

    /// <summary>The first day on which anyone can leave because of the change.</summary>
    public int FirstDay => Math.Max(Reach.From, context.Timeline.Origin + 1);

    public void Begin(Change next, List<Stay> results) => (change, stays) = (next, results);

    /// <summary>Pulls the lever of one row of the change's table, with all the change's options.</summary>
    public void Pull(TableRow row, List<Stay> reached)
    {
        var whole = change;
        change = whole.With(row.Lever!, row.Reach);
        stays.AddRange(reached.Where(stay => ShareOf(change, stay) == 0));
        reached.RemoveAll(stay => ShareOf(change, stay) == 0);
        change.Lever.Pull(reached, this);
        change = whole;
    }

    /// <summary>The share that a change has yet to reach, among those whom it had not reached in the records.</summary>
    public double ShareOf(Change of, in Stay stay) =>
        of.Lever.Remaining(of.Reach.UptakeOn(stay.Admitted), of.Reach.Reflected(context.Records, stay));

    /// <summary>The same for the change in hand.</summary>
    public double ShareOf(in Stay stay) => ShareOf(change, stay);

    public void Keep(in Stay stay)
    {
        if (stay.Weight != 0)
            stays.Add(stay);
    }

    /// <summary>Admits more or fewer people like this: −0.8 multiplies the weight by 0.2.</summary>
    public void Reweigh(in Stay stay, double by)
    {
        // The population at the origin is a fact, whatever a law of the past should have done to admissions.
        var share = stay.Admitted > context.Timeline.Origin ? ShareOf(change, stay) : 0;
        var added = stay with { Weight = stay.Weight * by * share };
        Keep(stay with { Weight = stay.Weight + added.Weight });
        Tally?.Add(added);
        Touches?.Admit(stay, by * share, change.Feedback);
        if (change.To is { } to && by * share < 0)
            context.Diverted?.Invoke(added with { Weight = -added.Weight }, to);
    }

    /// <summary>Gives a stay new lengths and a new sentence.</summary>
    /// <param name="stay">The stay.</param>
    /// <param name="edit">What becomes of its lengths.</param>
    /// <param name="sentence">Its new sentence.</param>
    /// <param name="later">For a stay under review, the days by which its latest day of release moves.</param>
    public void Edit(in Stay stay, Edit edit, Sentence sentence, int later)
    {
        if (stay.Review is not null && !edit.IsCap)
            Revise(stay, edit, sentence, later);
        else
            EditEachLength(stay, edit, sentence);
    }

    /// <summary>Gives a stay new lengths.</summary>
    public void Edit(in Stay stay, in Edit edit)
    {
        if (stay.Review is not null && !edit.IsCap)
            Revise(stay, edit, stay.Sentence, later: 0);
        else if (stay.Length.IsExact && edit.Minimum < Day.Never)
            MoveTo(stay, edit.Apply(stay.Length.Shortest, Least(stay)), edit.Cuts);
        else
            EditEachLength(stay, edit, null);
    }

    private void EditEachLength(in Stay stay, Edit edit, Sentence? sentence)
    {
        var least = Least(stay);
        var (before, alone) = edit.Divide(stay, least);
        var share = ShareOf(change, stay);

        // A stay that is too short to cut still gets its new sentence, from which any later change starts.
        if (sentence is { } changed)
            Keep(Rebanded(alone with { Weight = alone.Weight * share }, changed) with { Sentence = changed });
        Keep(sentence is null ? alone : alone with { Weight = alone.Weight * (1 - share) });
        if (before.Weight == 0)
            return;

        Keep(before with { Weight = before.Weight * (1 - share) });
        before = before with { Weight = before.Weight * share };
        before = sentence is null ? before : Rebanded(before, sentence.Value);
        var after = before with { Length = edit.Apply(before.Length), Sentence = sentence ?? stay.Sentence };
        if (after.Length == before.Length)
        {
            Keep(after);
            return;
        }

        if (after is { Length.IsLife: true, Observed: true })
        {
            MakeMortal(before, after with { Observed = false });
            return;
        }

        after = Sent(after, edit.Cuts);
        var (stopped, free) = edit.Cuts ? after.Split(least) : (after with { Weight = 0 }, after);
        stopped = stopped with { Length = Length.Exactly(least) };
        var firstEnd = Math.Min(before.Length.Shortest, stopped.Weight != 0 ? least : free.Length.Shortest);
        var since = context.Timeline.PeriodOf(Math.Max(FirstDay, stay.Admitted + firstEnd));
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
        if (!context.RuleFor(stay.Record).Method.UsesSentence)
        {
            var (group, exception) = (context.RuleFor(stay.Record).Group, context.RuleFor(stay.Record).Exception);
            var whom = exception is null ? $"the group \"{group}\"" : $"those in \"{group}\" with `{exception}`";
            throw Refuse(
                $"`{change.Lever.Key}` has no meaning for {whom}, whose stays do not follow from sentences.",
                $"Use the lever `stay`, or leave {(exception is null ? "that group" : "them")} out with `where`.");
        }

        var (old, now, credit) = (stay.Sentence.ToServe, sentence.ToServe, stay.CreditIn(context.Records));
        if (double.IsNaN(old) || double.IsNaN(now))
        {
            Keep(stay);
            Touches?.Unsentenced += stay.Weight;
        }
        else if (double.IsInfinity(old) && double.IsFinite(now))
        {
            var days = Math.Max(0, Day.Round(now - credit));
            Edit(stay, Simulation.Edit.AtMost(days), sentence, later: 0);
        }
        else
        {
            // Credit that was more than the stay absorbs an increase first: 365 days less 400 is still no stay.
            var days = old == now ? 0 : now < old ? now - old : Math.Max(0, now - Math.Max(old, credit));
            var longer = sentence.Days - stay.Sentence.Days;
            var later = double.IsFinite(longer) ? Day.Round(longer) : 0;
            Edit(stay, Simulation.Edit.Shift(Day.Round(days)), sentence, later);
        }
    }

    public InputException Refuse(string message, string remedy) => new(change.Place, message, remedy);

    /// <summary>
    /// Edits a stay that is under review. Its latest day of release moves by <paramref name="later"/> days, is never
    /// before the earliest that the edit leaves, and is never after <paramref name="most"/> days.
    /// </summary>
    public void Revise(in Stay stay, Edit edit, Sentence sentence, int later, int most = Day.Never)
    {
        var (least, day) = (Least(stay), Math.Max(FirstDay, stay.Admitted));
        var review = stay.Review!.Edited(stay, edit, Reach.From, least);
        var delayed = review.Earliest(stay) > stay.Review.Earliest(stay) ? review.Earliest(stay) : edit.Minimum;
        var latest = Math.Max(Math.Min(most, stay.Length.Shift(later).Shortest), Math.Min(least, stay.Length.Shortest));
        var before = Rebanded(stay with { Weight = stay.Weight * ShareOf(change, stay) }, sentence);
        var after = before with
        {
            Review = review,
            Length = Length.Exactly(Math.Max(delayed, latest)),
            Sentence = sentence,
        };
        Keep(stay with { Weight = stay.Weight - before.Weight });
        after = Sent(after, edit.Cuts && (after.Length != before.Length || review != stay.Review));
        Keep(after);
        if (after.Length != before.Length)
        {
            var since = context.Timeline.PeriodOf(FirstDay);
            Tally?.Add(before, -1, since);
            Tally?.Add(after, 1, since);
        }

        if (after.Length == before.Length && review == stay.Review)
            return;
        Touches?.Replace(before, day);
        Touches?.With(after, day, feedback: null);
        if (change.Feedback is { } feedback && edit.Cuts)
            Touches?.ReturnAfterReview(before, after, day, feedback);
    }

    /// <summary>
    /// A learned length has its deaths in it, but a life stay ends by the life table. That runs from the origin, so the
    /// weight is raised by the deaths that it would give before the month in which the change starts.
    /// </summary>
    private void MakeMortal(in Stay before, Stay after)
    {
        var (start, day) = (Math.Max(after.Admitted, context.Timeline.Origin), Math.Max(FirstDay, after.Admitted));
        var since = context.Timeline.PeriodOf(day);
        var eve = Math.Max(start, context.Timeline.Ends[since - 1]);
        var alive = context.Mortality?.Of(after, start).Alive(after.Born, start, eve) ?? 1;
        (after, since) = alive > Length.Negligible ? (after with { Weight = after.Weight / alive }, since) : (after, 0);
        stays.Add(after);
        Tally?.Add(before, -1, since);
        Tally?.Add(after, 1, since);
        Touches?.Replace(before, day);
        Touches?.With(after, day, feedback: null);
    }

    /// <summary>Moves a stay, with the length that it still has, to the band of a new sentence.</summary>
    private Stay Rebanded(in Stay stay, in Sentence sentence)
    {
        if (context.Records.SentenceBands is not { } bands || stay.Weight == 0
            || sentence.Days.Equals(stay.Sentence.Days) || double.IsNaN(context.Records.Sentence[stay.Record]))
        {
            return stay;
        }

        var day = Math.Max(FirstDay, stay.Admitted);
        var moved = stay with { Resentenced = Resentencing.After(stay.Resentenced, day, bands.Of(sentence.Days)) };
        if (moved.Resentenced != stay.Resentenced)
        {
            Tally?.Add(stay, -1, context.Timeline.PeriodOf(day));
            Tally?.Add(moved, 1, context.Timeline.PeriodOf(day));
        }

        return moved;
    }

    private Stay Sent(in Stay stay, bool early) => early && change.To is { } to ? stay with { SentTo = to } : stay;

    private int Least(in Stay stay) => Math.Max(Reach.Floor, FirstDay - stay.Admitted);

    /// <summary>Most stays have one length, which need not be divided before it is edited.</summary>
    private void MoveTo(in Stay stay, int days, bool cuts)
    {
        if (days == stay.Length.Shortest)
        {
            stays.Add(stay);
            return;
        }

        var share = ShareOf(change, stay);
        var moved = stay with { Weight = stay.Weight * (1 - share) };
        Keep(moved);
        moved = moved with { Weight = stay.Weight * share };
        var firstEnd = stay.Admitted + Math.Min(days, stay.Length.Shortest);
        var since = context.Timeline.PeriodOf(Math.Max(FirstDay, firstEnd));
        var takesHold = change.Lever.TakesHoldOnRelease ? firstEnd : Math.Max(FirstDay, stay.Admitted);
        Tally?.Add(moved, -1, since);
        Touches?.Replace(moved, takesHold);
        moved = Sent(moved with { Length = Length.Exactly(days) }, cuts);
        Keep(moved);
        Tally?.Add(moved, 1, since);
        Touches?.With(moved, takesHold, cuts ? change.Feedback : null);
    }
}
