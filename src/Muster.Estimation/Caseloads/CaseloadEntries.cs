namespace Muster.Estimation;

/// <summary>Says who is on a caseload at the origin, and who will join it from outside prison.</summary>
/// <param name="fit">The evidence and the settings.</param>
/// <param name="settings">The caseload's.</param>
/// <param name="prison">The prison.</param>
/// <param name="caseload">The caseload, with its terms and revocations.</param>
/// <param name="own">Its own records or flows; null if it has none.</param>
internal sealed class CaseloadEntries(
    Estimator fit, CaseloadSettings settings, Stock prison, Caseload caseload, OwnTerms? own)
{
    private readonly Records records = fit.Records;
    private readonly Timeline timeline = fit.Timeline;
    private readonly PastEntries past = new(caseload);

    public List<Joiners> Arrivals()
    {
        if (own is null)
            return settings.Entries is > 0 and var aYear ? [.. Evenly(aYear, Rows.All(timeline.Periods + 1)[1..])] : [];

        var people = new Dictionary<Joiners, double>();
        foreach (var cohort in own.Stock.Cohorts.Where(cohort => cohort.Year > 0))
        {
            foreach (var stay in cohort.Batches(own.Stock.Context).SelectMany(batch => batch))
            {
                foreach (var one in stay.Admitted > timeline.LastDay ? [] : Own(stay, TermsOf(stay)))
                {
                    people[one with { People = 0 }] = people.GetValueOrDefault(one with { People = 0 })
                        + cohort.Scale * one.People;
                }
            }
        }

        return [.. people.Select(one => one.Key with { People = one.Value })];
    }

    public List<Joiners> Start()
    {
        var count = settings.Count ?? (own is null ? Counted() : null);
        var source = settings.Count is not null ? StartSource.Count
            : settings.Data is not null ? StartSource.OwnData
            : settings.From.Length > 0 ? StartSource.PastReleases
            : StartSource.Entries;
        if (count != 0 && own is not null)
        {
            count ??= own.Stock.Records.Weight.SumAt(
                Rows.Where(own.Stock.Records.Recorded, own.Stock.Records.IsInside));
            FromOwnData();
        }
        else if (count != 0)
        {
            FromReleases(isCounted: count is not null);
            if (settings.Entries > 0 || (count > 0 && settings.From.Length == 0))
                Steadily(settings.Entries is > 0 and var aYear ? aYear : 1);
        }

        if (count > 0 && past.People == 0)
        {
            throw new InputException(
                settings.PlaceOf(nameof(settings.Count)),
                $"nobody who joined \"{caseload.Name}\" in the past would still be on it, so its count cannot be "
                + "placed.",
                "Check its `from`, `where` and `term`.");
        }

        if (count > 0 && own is null && settings is { From: [], Entries: null })
        {
            fit.Findings.Warn(
                settings.Place,
                $"nobody joins \"{caseload.Name}\" unless a change sends them, so it drains.",
                "Give its yearly `entries`, or `entries: 0` if that is meant.");
        }

        if ((count ?? past.People) is > 0 and var people)
            fit.Learn(new CaseloadStart(caseload.Name, people, source));
        return past.ToList(count);
    }

    /// <summary>Its latest head count; null if it has no counts.</summary>
    private double? Counted()
    {
        if (fit.Evidence.Caseloads.GetValueOrDefault(caseload.Name)?.Counts is not { } counts)
            return null;
        var place = settings.Data!.Counts!.Place;
        if (counts.Count == 0)
            throw new InputException(place, $"there are no counts up to the origin, {Day.Text(timeline.Origin)}.");
        if (counts.Keys[^1] < timeline.Origin - Duration.DaysInMonth)
        {
            fit.Findings.Warn(
                place,
                $"the last count of \"{caseload.Name}\" is of {Day.Text(counts.Keys[^1])}. It is taken for the "
                + "origin's.");
        }

        return counts.Values[^1];
    }

    private void FromOwnData()
    {
        var (stock, overdue) = (own!.Stock, 0.0);
        var data = stock.Records;

        // Totals do not say how long anyone has served, so their people are what a stated term leaves of each entry.
        if (data.StandForTotals && !caseload.HasLearnedTerms)
        {
            AddSince(
                data.AdmissionsFrom,
                Rows.Where(data.Recorded, data.IsAdmission).Select(record => stock.Person(record, data.Weight[record]))
                    .SelectMany(stay => Own(stay, TermsOf(stay))));
            return;
        }

        foreach (var stay in stock.Cohorts.Where(cohort => cohort.Year == 0)
            .SelectMany(cohort => cohort.Batches(stock.Context)).SelectMany(batch => batch))
        {
            // People who share a curve share its course, however long each has served.
            var (parts, served) = (new List<TermPart>(), timeline.Origin - stay.Admitted);
            if (caseload.HasLearnedTerms && stay.Observed && !stay.Overdue)
                own.AddOnJoining(stay.Record, caseload.RiskOf(own.RecordOf(stay.Record)), parts);
            if (parts is not [var only] || only.Length.Beyond(served) < 1e-6)
                parts = TermsOf(stay with { Observed = false });
            overdue += parts.TrueForAll(part => part.Length.Longest <= served) && settings.Term.Length is null
                ? stay.Weight
                : 0;
            Own(stay, parts.Count > 0 ? parts : [new(Length.Exactly(0), 1)], whole: true).ForEach(past.Hold);
        }

        if (overdue > 0)
        {
            fit.Findings.Warn(
                settings.Term.Written.Place,
                $"{Phrase.People(overdue)} on \"{caseload.Name}\" at the origin should have finished their term. They "
                + "are assumed to leave in the first month.");
        }
    }

    private void FromReleases(bool isCounted)
    {
        if (settings.From.Length == 0)
            return;

        var (parts, known) = (new List<TermPart>(), records.ReleasesFrom);
        var hasYear = Course.MonthOf(known - 1, timeline) <= -12;

        // A whole month joins together, so the month in which the longest term would have begun is needed too.
        var since = timeline.Origin - caseload.Term.AtMost - 31;
        var isGuessed = hasYear
            ? AddSince(known, PastEntries.Releases(records, caseload.Takes, caseload.Where, since).SelectMany(Released))
            : AsProjected();
        if (isGuessed && !isCounted)
        {
            fit.Findings.Warn(
                settings.Place,
                hasYear
                    ? $"releases are complete only from {Day.Text(known)}, so for the people on \"{caseload.Name}\" "
                        + "earlier years are taken to have had as many as the first on file."
                    : $"the files hold less than a year of releases, so for the people on \"{caseload.Name}\" past "
                        + "years are taken to have had as many as the first projected one.",
                "`count` can give their number.");
        }

        IEnumerable<Joiners> Released(Stay stay)
        {
            parts.Clear();
            caseload.Term.Add(stay, stay.Length.Shortest, parts);
            var month = Course.MonthOf(records.Released[stay.Record], timeline);
            return parts.ConvertAll(part => Of(stay.Record, stay, month, part, stay.Weight * caseload.Share));
        }
    }

    /// <summary>
    /// Adds the entries of the whole months since a day, and the first year's again for the years before.
    /// </summary>
    private bool AddSince(int day, IEnumerable<Joiners> entries)
    {
        var (first, repeats) = (Course.MonthOf(day - 1, timeline) + 1, false);
        foreach (var joiners in entries.Where(joiners => joiners.Month >= first))
        {
            past.Add(joiners);
            repeats |= joiners.Month < first + 12 && past.Repeat(joiners);
        }

        return repeats;
    }

    /// <summary>Takes each past year to have had the releases of the first projected one.</summary>
    private bool AsProjected()
    {
        // After an origin in mid-month, the rest of that month belongs to the month of the origin.
        var (shift, scale, repeats) = (timeline.ShareOfMonth(1) < 1 ? 1 : 0, 1.0, false);
        var year = new Timeline(Day.ToDate(timeline.Origin), 12);
        if (timeline.Periods < year.Periods)
        {
            throw new InputException(
                settings.Place,
                $"without a year of past releases, the people on \"{caseload.Name}\" follow from the first projected "
                + "year.",
                "Give a `horizon` of at least a year, or `count: 0`.");
        }

        var leavers = new Leavers(prison.Context, [caseload], (_, in stay, term, people) =>
        {
            foreach (var (period, size) in people)
            {
                if (period <= year.Periods && period > shift)
                    repeats |= past.Repeat(Of(stay.Record, stay, period - shift, term, scale * size));
                else if (period == shift)
                    repeats |= past.Repeat(Of(stay.Record, stay, 0, term, scale * size));
            }
        });
        foreach (var cohort in prison.Cohorts.Where(cohort => cohort.Year <= 1 + shift))
        {
            scale = cohort.Scale;
            leavers.Follow(cohort);
        }

        return repeats;
    }

    private void Steadily(double aYear)
    {
        foreach (var joiners in Evenly(aYear, [.. Enumerable.Range(1 - Course.MostPastMonths, Course.MostPastMonths)]))
            past.Add(joiners);
    }

    /// <summary>People of whom nothing is known, the same number on every day.</summary>
    private IEnumerable<Joiners> Evenly(double aYear, int[] months)
    {
        if (settings.Term.Length is null || fit.Evidence.Stranger is not { } record)
        {
            throw new InputException(
                settings.Term.Written.Place,
                $"nothing is known of the people whom \"{caseload.Name}\" only counts, so they have no such term.",
                "Give a duration here, with `entries` in the baseline. A change's `to` can have a `term` of its own.");
        }

        var parts = new List<TermPart>();
        caseload.Term.Add(Stay.Of(records, record), 0, parts);
        return from month in months
               let days = Course.DaysOf(month, timeline)
               select new Joiners(
                   record, 1, month, parts[0].Length, aYear * (days.Last - days.First + 1) / Duration.DaysInYear);
    }

    private List<TermPart> TermsOf(in Stay stay)
    {
        var (parts, record) = (new List<TermPart>(), own!.RecordOf(stay.Record));
        if (settings.Term.AsStay)
        {
            throw new InputException(
                settings.Term.Written.Place,
                "the people in its own data have no stay in prison.",
                "Use `observed` here, and `term: stay` under a change's `to`.");
        }

        if (caseload.HasLearnedTerms)
            own.Add(stay, caseload.RiskOf(record), 1, parts);
        else
            caseload.Term.Add(Stay.Of(records, record), 0, parts);
        return parts;
    }

    /// <param name="stay">One of its own stays.</param>
    /// <param name="parts">Its terms.</param>
    /// <param name="whole">Whether everyone must be kept, although some have a term of no days.</param>
    private List<Joiners> Own(Stay stay, List<TermPart> parts, bool whole = false)
    {
        var people = stay.Weight / (whole ? parts.Sum(part => part.Share) : 1);
        return parts.ConvertAll(
            part => Of(own!.RecordOf(stay.Record), stay, Course.MonthOf(stay.Admitted, timeline), part, people));
    }

    /// <summary>People of one kind and group are alike on a caseload, so one record stands for them.</summary>
    private Joiners Of(int record, in Stay stay, int month, TermPart term, double people) => new(
        record < records.Recorded ? fit.Evidence.Returners.Examples[fit.Evidence.Returners.KindOf[record]] : record,
        stay.Born.Year,
        month,
        term.Length,
        people * term.Share);
}
