namespace Muster.Estimation;

/// <summary>Sets a caseload up from its settings, its own data and the prison's past releases.</summary>
/// <param name="fit">The evidence and the settings.</param>
/// <param name="settings">The caseload's.</param>
/// <param name="prison">The prison.</param>
/// <param name="own">The people in its own data, and those who will join it from outside prison; null if none.</param>
internal sealed class CaseloadFit(Estimator fit, CaseloadSettings settings, Stock prison, Stock? own)
{
    private readonly Records records = fit.Records;
    private readonly CaseloadEvidence? evidence = fit.Evidence.Caseloads.GetValueOrDefault(settings.Name.Text);

    /// <summary>Null if the project has no caseloads.</summary>
    /// <param name="fit">The evidence and the settings.</param>
    /// <param name="prison">The prison.</param>
    /// <param name="transfers">Its moves between categories of totals, if any.</param>
    /// <param name="stockOf">Fits a caseload's own data.</param>
    /// <param name="baseline">The baseline's caseloads; null while they are being fitted.</param>
    public static CaseloadSystem? All(
        Estimator fit,
        Stock prison,
        TransferLink? transfers,
        Func<CaseloadSettings, Evidence, Stock> stockOf,
        CaseloadSystem? baseline)
    {
        if (fit.Project.Caseloads.Length == 0)
            return null;

        var fitted = fit.Project.Caseloads.Select((settings, index) => fit.Findings.Try(() =>
        {
            var data = fit.Evidence.Caseloads.GetValueOrDefault(settings.Name.Text)?.Own;
            return new CaseloadFit(fit, settings, prison, data is null ? null : stockOf(settings, data))
                .Fit(baseline?.All[index]);
        })).ToList();
        fit.Findings.StopOnErrors();
        List<Caseload> caseloads = [.. fitted.OfType<Caseload>()];
        new CaseloadChecks(fit, prison, caseloads).Run(transfers);
        return new CaseloadSystem(prison, fit.Evidence.Returners, caseloads);
    }

    private Caseload Fit(Caseload? baseline)
    {
        if (settings.Revocations?.To is { } to && !fit.Evidence.Returners.FirstOf.ContainsKey(to.Text))
        {
            throw new InputException(
                to.Place,
                $"a scenario cannot send the revoked to \"{to}\", since the baseline sends none there.",
                "Give the baseline `revocations` to that group, with `within: { 1 day: 0% }` if there are none.");
        }

        var (where, takes) = (Where(), new bool[records.Count]);
        foreach (var group in prison.Groups.Where(group => settings.From.Any(name => name.Text == group.Name)))
            Array.ForEach(group.Members, record => takes[record] = where.MayHold(record));

        var outside = (evidence?.RecordOf ?? []).ToHashSet();
        var given = settings.Term.Method is not null ? null : TermFit.Of(
            settings.Term, records, record => takes[record] || outside.Contains(record), fit.Findings);
        var riskOf = new RevocationFit(fit, settings, takes).Fit(given);
        var terms = new OwnTerms(own, evidence, riskOf);
        var caseload = new Caseload
        {
            Name = settings.Name.Text,
            Layout = baseline?.Layout ?? CaseloadLayouts.Of(fit, settings),
            Context = prison.Context with { Mortality = null },
            Takes = takes,
            Where = where,
            Share = settings.Share.Value,
            Term = given ?? terms.ForPrisoners(fit.Evidence.Returners, settings.Term.Method!.Place),
            RevokesTo = settings.Revocations?.To.Text,
            RiskOf = riskOf,
        };
        var entries = new CaseloadEntries(fit, settings, prison, caseload, own is null ? null : terms);
        caseload.Arrivals = entries.Arrivals();

        // A scenario cannot change the past, so it starts from the same people.
        caseload.Start = baseline?.Start ?? entries.Start();
        return caseload;
    }

    private Condition Where()
    {
        if (settings.Where is not { } where)
            return new Condition(records, null);
        if (where.Columns.FirstOrDefault(StayFrame.Daily.Contains) is { } late)
        {
            throw new InputException(
                where.Place,
                $"who joins a caseload is settled on admission, so this cannot use `{late}`.",
                "Use `age_at_admission`, `sentence`, `stay` or `admitted`.");
        }

        fit.Evidence.RefuseUnknowable(where);
        return new Condition(records, where);
    }
}
