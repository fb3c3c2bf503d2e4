namespace Muster;

/// <summary>Turns what a change says of the caseloads into levers and destinations.</summary>
internal sealed class CaseloadChanges(Estimates estimates, Findings findings)
{
    private readonly CaseloadSettings[] caseloads = estimates.Settings.Caseloads;
    private readonly Stock prison = estimates.System.Prison;

    public Lever LeverOf(ChangeSettings change)
    {
        change.CheckAmong(caseloads, Day.ToDate(prison.Timeline.Origin));
        var name = change.CaseloadAmong(caseloads).Name.Text;
        return change.Term is { } term
            ? new CaseloadLever.OfTerm(name, new StayLever(term.Resize))
            : new CaseloadLever.OfRevocations(name, 1 + change.Revocations!.Percent!.Value.Value);
    }

    public Destination? DestinationOf(ChangeSettings change, Condition where)
    {
        if (change.To is not { } to)
            return null;

        var own = CaseloadSettings.Find(to.Caseload, caseloads);
        if (change.Feedback is not null && own.Revocations is not null)
        {
            findings.Warn(
                change.PlaceOf(nameof(change.Feedback)),
                $"those sent to \"{own.Name}\" come back by its revocations, and by `feedback` as well.",
                "Keep `feedback` only for returns that are not revocations, such as new offences.");
        }

        // The caseload's own rule is checked against these people too, who may lack what it needs.
        var term = to.Term ?? own.Term;
        var rule = term.Method is not null ? null : TermFit.Of(term, prison.Records, where.MayHold, findings);
        return new Destination(own.Name.Text, to.Share.Value, rule);
    }

    /// <summary>The revoked follow from the releases, so what is worked out before those cannot reach them.</summary>
    public void CheckRevoked(ChangeSettings change, Condition where)
    {
        var returners = estimates.Evidence.Returners;
        var reached = returners.FirstOf.Keys.Where(group => returners.In(group).Any(where.MayHold)).ToList();
        if (reached.Count == 0)
            return;

        var revoked = $"those revoked to {string.Join(" and ", reached.Select(Phrase.Quote))}";
        var (message, remedy) = (change.Parts.FirstOrDefault(part => part.Admissions is not null) ?? change) switch
        {
            { Admissions: { Percent: null, Number: < 0 } } =>
                ($"a number of admissions does not reach {revoked}.", "Use the lever `revocations`."),
            { Admissions.Percent.Value: < 0, To: null } => (
                $"this also keeps {revoked} out of prison. They have left their caseload, and are then counted "
                + "nowhere.",
                "To keep them on it, use the lever `revocations`. To leave them out, narrow `where`."),
            { Admissions.Percent.Value: > 0 } => (
                $"this also admits more like {revoked}, who come from no caseload.",
                "For more revocations, use the lever `revocations`. To leave them out, narrow `where`."),
            { Feedback: not null } => ($"`feedback` does not reach {revoked}.", "They return by their caseload."),
            _ => (null, null),
        };
        if (message is not null)
            findings.Warn(change.Place, message, remedy);
    }
}
