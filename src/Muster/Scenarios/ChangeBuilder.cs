namespace Muster;

/// <summary>Turns the settings of changes into levers on one model.</summary>
internal sealed class ChangeBuilder(Estimates estimates, Findings findings)
{
    private readonly Evidence evidence = estimates.Evidence;
    private readonly Stock prison = estimates.System.Prison;
    private readonly Dictionary<Place, Condition> conditions = [];

    /// <summary>For each change as it was last built, and so not for a solver's earlier trials.</summary>
    private readonly Dictionary<Place, Problem?> doubts = [];

    private DriverLevers Drivers { get; } = new(estimates, findings);

    private CaseloadChanges Caseloads { get; } = new(estimates, findings);

    /// <summary>Throws with the mistakes of them all.</summary>
    public Change[] Build(IEnumerable<Proposal> proposals)
    {
        var errors = new Findings();
        var changes = proposals.Select(proposal => errors.Try(() => Build(proposal.Name, proposal.Settings))).ToList();
        errors.StopOnErrors();
        return [.. changes.OfType<Change>()];
    }

    /// <summary>A condition on stays, as a change has them; everyone if there is no expression.</summary>
    public Condition ConditionOf(Expression? where)
    {
        if (conditions.TryGetValue(where?.Place ?? default, out var known) && $"{known.Expression}" == $"{where}")
            return known;
        if (where is not null)
            evidence.RefuseUnknowable(where);
        return conditions[where?.Place ?? default] = new Condition(prison.Records, where);
    }

    /// <summary>What the reader must be told of an outcome's law, or of its proposed changes.</summary>
    public IEnumerable<Problem> Alerts(Change[] changes, Outcome outcome) =>
    [
        .. changes.SelectMany(change => Alerts(change, outcome.Touches[change])),
        .. BillChecks.Spillovers(changes, outcome, prison),
    ];

    /// <summary>What the reader must be told of a change that does less than its author would expect.</summary>
    public IEnumerable<Problem> Alerts(Change change, Touches touches)
    {
        var (reach, timeline, name) = (change.Reach, prison.Timeline, Phrase.Quote(change.Name));
        if ((reach.Current ? reach.From : reach.FirstAdmission) > timeline.LastDay)
        {
            yield return new Problem(
                change.Place,
                $"the change {name} starts after the horizon, {Day.Text(timeline.LastDay)}, so it has NO EFFECT here.",
                "Lengthen `horizon`, or check `from`.");
        }
        else if (reach.From <= timeline.Origin && reach.InRecords)
        {
            yield return new Problem(
                change.Place,
                $"the change {name} was in force before the origin, so the records that it reached are taken to "
                + "show it "
                + "already, and are not changed again.",
                "If they do not show it, add `in-records: no`.");
        }
        else if (change.Lever is not DriverLever && touches.People.Take(timeline.Periods + 1).Sum() == 0)
        {
            yield return new Problem(
                change.Place,
                $"the change {name} touches nobody within the horizon, so it has NO EFFECT.",
                reach.Current
                    ? "Check `where` and the lever."
                    : "Check `where` and the lever. People already inside need `applies-to: all`.");
        }

        foreach (var problem in BillChecks.Of(change, prison))
            yield return problem;
        if (change.Lever is AdmissionsLever.Fewer { RunsOut: true })
        {
            yield return new Problem(
                change.Place, $"the change {name} would divert more people than are admitted, so it diverts them all.");
        }

        if (change.Lever is DriverLever { WasClipped: true })
        {
            yield return new Problem(
                change.Place,
                $"the change {name} would take `{change.Lever.Key}` below 0 or above 100%, and stops there.");
        }

        if (change.Lever is not (DriverLever or CaseloadLever)
            && estimates.System.Links.OfType<TransferLink>().Any(link => link.Sources.Any(reach.Where.MayHold)))
        {
            yield return new Problem(
                change.Place,
                $"the change {name} reaches people who go on to another category inside. "
                + (change.Lever.BesidesAdmissions is null
                    ? "Their later stay comes and goes with their admission. If they would be held for it either way, "
                    : "Their later stay keeps its length. If time in the first counts towards it, as on remand, ")
                + "the effect is overstated.",
                "A second change, to the later category, can allow for that.");
        }

        if (doubts.GetValueOrDefault(change.Place) is { } doubt)
            yield return doubt;
        foreach (var (group, columns) in change.Conditions.SelectMany(Unlearned).Distinct())
        {
            yield return new Problem(
                change.Place,
                $"the change {name} picks people by {columns}, but the stays of \"{group}\" are inferred without that. "
                + "If those people's stays differ from the others', its effect is wrong.",
                "Add that to `by` in the group's `stay`.");
        }

        if (touches.Unsentenced > 0)
        {
            yield return new Problem(
                change.Place,
                $"the change {name} misses {Phrase.People(Math.Round(touches.Unsentenced))} whose record gives no "
                + "sentence.");
        }
    }

    private Change Build(string name, ChangeSettings settings)
    {
        if (settings.ActsOnRecords)
        {
            Drivers.CheckCounted(settings);
            Drivers.CheckRecalled(settings, ConditionOf);
            Caseloads.CheckRevoked(settings, ConditionOf(settings.Where));
        }

        var reach = new Reach
        {
            Where = ConditionOf(settings.ActsOnRecords || settings.ActsOnCaseload ? settings.Where : null),
            From = settings.From.DayNumber,
            Until = settings.Until?.DayNumber ?? Day.Never,
            New = settings.AppliesTo != Audience.Current,
            Current = settings.Parts.Any(ReachesThoseInside),
            Uptake = settings.Uptake,
            PhaseIn = settings.PhaseIn ?? default,
            Lag = settings.Lag?.WholeDays ?? 0,
            Floor = settings.Floor?.WholeDays ?? 0,
            InRecords = settings.Parts.Any(IsInRecords),
        };
        if (settings.Feedback is not null && settings.Admissions is null && estimates.Settings.ParoleBoard is not null
            && prison.Groups.Any(group => group.Members.Any(
                record => reach.Where.MayHold(record) && group.RuleFor(record).Method is ParoleStay)))
        {
            findings.Warn(
                settings.PlaceOf(nameof(settings.Feedback)),
                "`feedback` dates each release on parole as if the board had no queue. Where it has one, people come "
                + "back too soon, and the beds freed are understated at first.",
                "See `awaiting-hearing` in system.csv, and add the usual wait to `delay`.");
        }

        if (settings.PhaseIn is not null && reach.Current)
        {
            findings.Warn(
                settings.PlaceOf(nameof(settings.PhaseIn)),
                "`phase-in` slows new admissions only. People already inside are reached at once.");
        }

        if (settings is { Of: StayPart.Remaining, AppliesTo: Audience.New })
        {
            findings.Warn(
                settings.PlaceOf(nameof(settings.Of)),
                "`of: remaining` makes no difference to new admissions, who have their whole stay left.",
                "To reach people already inside, add `applies-to: all`.");
        }

        if (prison.Mortality is null
            && settings.Parts.Any(part => (part.Stay ?? part.Sentence)?.Resize.AtLeast.IsLife == true))
        {
            throw new InputException(
                settings.Place, "this change gives life stays, but nobody would ever die.", MortalityFit.Remedy);
        }

        var feedback = settings.Feedback is { } back
            ? new Feedback(back.Share, back.Delay.WholeDays, Mix(back.Like, back.Place))
            : null;
        (var typical, doubts[settings.Place]) = TypicalStays.Of(settings, reach.Where, prison);
        var lever = settings.Table is null ? LeverOf(settings, typical) : TableOf(settings, reach);
        return new Change(name, settings.Place, reach, lever, feedback)
        {
            Typical = typical,
            To = Caseloads.DestinationOf(settings, reach.Where),
        };
    }

    private static bool ReachesThoseInside(ChangeSettings change) =>
        change.AppliesTo != Audience.New && change.Admissions is null;

    private static bool IsInRecords(ChangeSettings change) =>
        change.InRecords ?? (change.Serve is null && change.ReleaseWhen is null);

    /// <summary>Throws with the mistakes of every row.</summary>
    private TableLever TableOf(ChangeSettings change, Reach reach)
    {
        var (file, errors) = (change.Table!.Name, new Findings());
        if (change.Grid?.Cells is null)
        {
            throw new InputException(
                file.Place,
                $"there is no file {Phrase.Quote(file.Text)}.",
                "A path starts at the folder of the file in which it is written.");
        }

        TableRow?[] rows = [.. change.Grid.Rows.Select(row => errors.Try(() => RowOf(row, change.For(row))))];
        errors.StopOnErrors();
        var table = new TableLever([.. rows.OfType<TableRow>()], prison.Records);
        return table.BesidesAdmissions is { } rest && rest != table && estimates.System.Links.Any(Transfers)
            ? throw new InputException(
                file.Place,
                "where people go on from one category to another, a table cannot mix `admissions` with other levers.",
                "Write two changes, and put the table of `admissions` first.")
            : table;

        static bool Transfers(ILink link) => link is TransferLink;

        TableRow RowOf(GridRow row, ChangeSettings? own) => own is null
            ? new(row.Place, ConditionOf(row.Where), reach, null)
            : new(
                row.Place,
                ConditionOf(row.Where),
                reach with
                {
                    New = own.AppliesTo != Audience.Current,
                    Current = ReachesThoseInside(own),
                    InRecords = IsInRecords(own),
                },
                LeverOf(own, typical: null));
    }

    private Lever LeverOf(ChangeSettings change, Curve? typical) => change switch
    {
        { MovedDriver: var (driver, size) } => Drivers.Build(change, driver, size),
        { ActsOnCaseload: true } => Caseloads.LeverOf(change),
        { Admissions.Percent: { } by } => new AdmissionsLever.ByShare(by),
        { Admissions.Number: > 0 and var more } =>
            new AdmissionsLever.More(more, Staying(Mix(change.Where, change.Place), typical)),
        { Admissions.Number: var fewer } => new AdmissionsLever.Fewer(-fewer),
        { Stay: { } stay } => new StayLever(stay.Resize, change.Of == StayPart.Remaining && stay.Amount is Share),
        { Earn: { } earn } => new EarnLever(earn.Rate.ADay, earn.AtMost ?? Duration.Life),
        { Sentence: { } sentence } => new SentenceLever(sentence.Resize),
        { Serve: { } share } => new ServeLever(share),
        { ReleaseWhen: { } when } => new ReleaseLever(ConditionOf(when)),
        _ => new ReclassifyLever(
            Class(Ranked(change), change.Where, change.Place),
            Class(Mix(change.Reclassify, change.Place), change.Reclassify, change.Place)),
    };

    /// <summary>The columns by which a condition divides a group whose stays come from a roster without them.</summary>
    private IEnumerable<(string Group, string Columns)> Unlearned(Condition picks) =>
        from own in prison.Groups
        from stay in own.Rules.Select(rule => rule.Method).OfType<RosterStay>().TakeLast(1)
        let known = stay.By.Select(trait => trait.Name).Concat([.. StayFrame.Own, Trait.Group])
        let columns = (picks.Expression?.Columns ?? []).Except(known).ToList()
        where columns.Count > 0 && own.Members.Any(picks.MayHold) && !own.Members.All(picks.MayHold)
        select (own.Name, string.Join(" and ", columns));

    private CaseMix Staying(CaseMix mix, Curve? typical)
    {
        if (typical is null)
            return mix;
        var own = new OwnStay(prison.Person(0, 1) with { Length = Length.Spread(typical), Observed = true });
        return new CaseMix(mix.Entrants.Select(entrant => entrant with { Own = own }), prison.Timeline);
    }

    /// <summary>The admissions among whom a sentence has its rank. What only a stay can settle is left out.</summary>
    private CaseMix Ranked(ChangeSettings change)
    {
        var condition = ConditionOf(change.Where);
        return (condition.UsesStay ? null : prison.MixOf(condition))
            ?? prison.MixOf(condition.OnRecords)
            ?? Mix(change.Where, change.Place);
    }

    private SentenceClass Class(CaseMix recorded, Expression? where, Place place) =>
        new(Sentenced(recorded, where, place), prison.MixOf(ConditionOf(where).OnRecords)!, ConditionOf(where));

    private CaseMix Sentenced(CaseMix mix, Expression? where, Place place)
    {
        var sentences = Array.ConvertAll(mix.Entrants, entrant => prison.Records.Sentence[entrant.Record]);
        return sentences.All(double.IsNaN)
            ? throw new InputException(
                where?.Place ?? place, "`reclassify` needs sentences, and these records have none.")
            : prison.Mortality is null && sentences.Any(double.IsInfinity)
                ? throw new InputException(
                    where?.Place ?? place,
                    "some of these sentences are for life, but nobody would ever die.",
                    MortalityFit.Remedy)
            : mix;
    }

    private CaseMix Mix(Expression? where, Place place)
    {
        var condition = ConditionOf(where);
        place = where?.Place ?? place;
        if (condition.UsesStay)
        {
            throw new InputException(
                place, "a case mix is picked from records, so this cannot use `stay`.", "Use `sentence`.");
        }

        return prison.MixOf(condition) ?? throw new InputException(
            place,
            "no record meets this condition, so there is no case mix to borrow.",
            "Pick records like those you expect.");
    }
}
