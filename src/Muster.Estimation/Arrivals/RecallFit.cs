using MathNet.Numerics.RootFinding;

namespace Muster.Estimation;

/// <summary>Sets a group's recalls up from its settings and from past releases.</summary>
/// <param name="part">The group of the recalled.</param>
/// <param name="settings">Its arrivals.</param>
/// <param name="window">The days whose recalls give the case mix, and the rate unless that is stated.</param>
/// <param name="ruleFor">How long the recalled stay.</param>
/// <param name="mortality">Who dies; null if nobody does.</param>
internal sealed class RecallFit(
    GroupPart part, RecallSettings settings, Window window, Func<int, StayRule> ruleFor, Mortality? mortality)
{
    /// <summary>The most days back that licences of differing lengths are followed.</summary>
    private const double LongestFollowed = 20 * Duration.DaysInYear;

    private readonly Records records = part.Records;
    private readonly Timeline timeline = part.Fit.Timeline;

    /// <summary>The records of the groups whose releases start a licence.</summary>
    private IEnumerable<int> Sources => part.Fit.Groups.Zip(part.Fit.Members)
        .Where(group => settings.From.Any(name => name.Text == group.First.Name.Text))
        .SelectMany(group => group.Second);

    /// <param name="was">The group as the baseline has it; null if this is the baseline.</param>
    public Recalls Fit(Group? was)
    {
        var baseline = was?.Arrivals.OfType<Recalls>().FirstOrDefault();
        CheckSources();
        var like = new CaseMix(Replay.Year(records, part.Members, window, timeline), timeline);
        var stays = StaysOf(like, ruleFor);

        var mustRenew = settings.Chance is not null || settings.Licence.Length is { IsLife: true }
            || stays.Exists(stay => stay.Review is not null);
        if (settings.Licence.Length is null)
            CheckSentences();
        if (mustRenew && settings.Renews == false)
        {
            throw new InputException(
                settings.PlaceOf(nameof(settings.Renews)),
                "with `chance`, a life licence or the stay `parole`, every release starts a whole licence.",
                "Remove `renews`.");
        }

        var licence = settings.Licence.Length is { IsLife: true }
            ? LifeExpectancy(like)
            : settings.Licence.Length?.WholeDays;
        var recalls = new Recalls
        {
            From = Array.ConvertAll(settings.From, name => name.Text),
            Like = like,
            Licence = licence,
            Renews = settings.Renews ?? mustRenew,
            Rate = 0,
            OnLicence = settings.OnLicence,
            // A scenario's licence is for later releases only.
            Past = Past(baseline is null ? licence : baseline.Licence, stays),
            Control = new Control(Driver.RecallRate, CellTable.Whole.InGroup(part.Group)),
        };
        if (settings.Chance is { Value: >= 1 })
            throw Endless("every release ends in a recall", "Give a `chance` below 100%.");
        if (settings.Rate is { } rate)
            return recalls with { Rate = rate.Value / Duration.DaysInYear };
        if (settings.Chance is { } chance)
            return recalls with { Rate = -Math.Log(1 - chance.Value) / licence!.Value };
        if (baseline?.CalibratedTo?.Stretches.SequenceEqual(window.Stretches) == true)
            return recalls with { Rate = baseline.Rate, CalibratedTo = window };

        // The past happened under the baseline's rules, so another window is calibrated under them too.
        var asWas = baseline is null
            ? recalls
            : baseline with { Past = Past(baseline.Licence, StaysOf(like, was!.RuleFor)) };
        return recalls with { Rate = Calibrate(asWas), CalibratedTo = window };
    }

    private static List<Stay> StaysOf(CaseMix like, Func<int, StayRule> ruleFor)
    {
        var stays = new List<Stay>();
        foreach (var (record, _, weight) in like.Entrants)
        {
            if (ruleFor(record).Method is var method && method.Lacks(record) is null)
                method.Add(new Stay { Record = record, Admitted = 0, Weight = weight }, stays);
        }

        return stays;
    }

    private InputException Endless(string why, string remedy) =>
        new(settings.Place, $"the recalls of \"{part.Group}\" could never end: {why}.", remedy);

    private void CheckSources()
    {
        var groups = part.Fit.Groups;
        foreach (var name in settings.From)
        {
            var source = GroupSettings.Find(name, groups);
            var rival = Array.Find(groups, group => group.Name.Text != part.Group
                && group.Arrivals is RecallSettings other && other.From.Any(own => own.Text == name.Text));
            var fault = source.Level is not null ? "has only counts, and so no releases"
                : source.Arrivals is RecallSettings
                    ? "holds recalls itself, and a recall loop through it could never end. "
                        + "Releases after a recall always go back on licence"
                : rival is not null ? $"also feeds \"{rival.Name}\", which would put its releases on licence twice"
                : null;
            if (fault is not null)
                throw new InputException(name.Place, $"the group \"{name}\" {fault}.", "Take it out of `from`.");
        }
    }

    private void CheckSentences()
    {
        var place = settings.PlaceOf(nameof(settings.Licence));
        part.NeedSentences(place);
        var heard = Array.Find(
            part.Fit.Groups,
            group => group.Stay?.HasParole == true
                && (group.Name.Text == part.Group || settings.From.Any(name => name.Text == group.Name.Text)));
        if (heard is not null)
        {
            throw new InputException(
                place,
                $"a licence cannot run to the sentence's end with \"{heard.Name}\", whose stay is `parole`.",
                "Give its usual length, such as `licence: 2 years`.");
        }

        var unknown = Sources.Where(record => records.Weight[record] > 0)
            .ToLookup(record => double.IsNaN(records.Sentence[record]));
        if (!unknown[false].Any())
            throw new InputException(place, "no record in `from` has a sentence.", "Give the licence's usual length.");
        part.Findings.WarnOf(
            unknown[true].Select(records.PlaceOf), "no sentence", "Its licence is taken to be like the others'.");
    }

    /// <summary>
    /// The licences that began in each past month. Those before <paramref name="covered"/> are like all.
    /// </summary>
    private LicenceTerm[][] PastTerms(Timeline months, int covered)
    {
        var terms = new LicenceTerms(months);
        foreach (var record in Sources.Where(record => IsReleased(record)
            && months.PeriodOf(records.Released[record]) >= covered))
        {
            terms.Add(
                records.Admitted[record],
                records.Released[record] - records.Admitted[record],
                records.Sentence[record] - records.Credit[record],
                records.Weight[record]);
        }

        return Array.ConvertAll(Rows.All(months.Periods + 1), terms.In);
    }

    private bool IsReleased(int record) => records.HasEnded(record) && !records.Died[record];

    private int LongestPastTerm() => Day.Round(Math.Min(LongestFollowed, Sources
        .Where(record => IsReleased(record) && !double.IsNaN(records.Sentence[record]))
        .Select(record => records.Sentence[record] - (records.Released[record] - records.Admitted[record]))
        .Append(1).Max()));

    private int LifeExpectancy(CaseMix like)
    {
        var known = Array.FindAll(like.Entrants, one => records.Born[one.Record] != Day.Missing);
        if (mortality is null || known.Length == 0)
            throw Endless("the licence is for life, and nobody would ever die", MortalityFit.Remedy);
        var days = known.Sum(one => one.Weight * Math.Min(100 * Duration.DaysInYear, mortality.ExpectedDeath(
            new Stay { Record = one.Record, Admitted = 0, Weight = 1, Born = Anniversary.Of(records.Born[one.Record]) },
            records.Admitted[one.Record]) - records.Admitted[one.Record])) / known.Sum(one => one.Weight);
        part.Fit.Learn(new LifeLicence(part.Group, new Duration(days)));
        return Math.Max(1, Day.Round(days));
    }

    private PastReleases Past(int? length, List<Stay> stays)
    {
        var licence = length ?? LongestPastTerm();
        var (start, origin) = (Month.Of(Day.ToDate(window.First - licence)) - 2, Day.ToDate(records.Origin));
        var months = new Timeline(start.LastDay, Month.Of(origin) - start);
        var covered = Math.Max(1, months.PeriodOf(records.ReleasesFrom - 1) + 1);
        if (covered > months.Periods - 11)
        {
            throw new InputException(
                settings.Place,
                "recalls need 12 months of past releases, to know who is on licence.",
                "Give `exits` or `stays` for them.");
        }

        if (records.ReleasesFrom > records.Origin - licence && settings.OnLicence is null)
        {
            part.Findings.Warn(
                settings.PlaceOf(nameof(settings.Licence)),
                $"releases are complete only from {Day.Text(records.ReleasesFrom)}, so for the licence pool earlier "
                + "years are taken to have had as many as the first on file.",
                "`on-licence` can give the pool's size.");
        }

        // A recall falls on any day of its month, so its end is shared between two months.
        double Ended(double days) => stays.Sum(stay => stay.Weight * (1 - stay.Length.Beyond((int)days)));
        var ended = Array.ConvertAll(
            Rows.All(Math.Min(months.Periods, 240) + 1),
            month =>
                Enumerable.Range(0, 4).Average(quarter => Ended((month + (quarter + 0.5) / 4) * Duration.DaysInMonth)));
        return new PastReleases(
            months,
            Count(Sources),
            Count(part.Members),
            [ended[0], .. ended.Skip(1).Zip(ended, (a, b) => a - b)],
            length is null
                ? PastTerms(months, covered)
                : [.. Enumerable.Repeat<LicenceTerm[]>([new(licence, 1)], months.Periods + 1)]);

        double[] Count(IEnumerable<int> members)
        {
            var people = new double[months.Periods + 2];
            foreach (var record in members.Where(IsReleased))
                people[months.PeriodOf(records.Released[record])] += records.Weight[record];
            people.AsSpan(0, covered).Fill(people.Skip(covered).Take(12).Average());
            return people;
        }
    }

    /// <summary>The rate at which the past releases give as many recalls in the window as the records show.</summary>
    private double Calibrate(Recalls recalls)
    {
        var (months, most) = (recalls.Past.Timeline, 50 / Duration.DaysInYear);
        var actual = part.Members.Where(record => window.Contains(records.Admitted[record]))
            .Sum(record => records.Weight[record]);
        double[] watched =
        [
            .. from month in Enumerable.Range(1, months.Periods)
               let days = Enumerable.Range(
                   months.Ends[month - 1] + 1, Math.Min(months.Ends[month], records.Origin) - months.Ends[month - 1])
               select days.Average(day => window.Contains(day) ? 1.0 : 0),
        ];
        if (!Brent.TryFindRoot(Excess, 1e-12, most, 1e-9 * actual, 200, out var rate))
        {
            throw new InputException(
                settings.Place,
                $"no rate gives the {Phrase.Number(actual)} recalls of {window} from the releases of "
                + $"{string.Join(" and ", recalls.From)}.",
                "Check `from` and `licence`, or state the `rate`.");
        }

        part.Fit.Learn(new RecallRate(part.Group, rate * Duration.DaysInYear, actual, window));
        return rate;

        // A stated pool that is smaller than the past releases would leave needs a higher rate for the same recalls.
        double Excess(double daily)
        {
            var run = new LicenceRun(recalls with { Rate = daily, OnLicence = null }, timeline, DriverChanges.None);
            var resized = recalls.OnLicence is { } known && run.OnLicence[0] > 0 ? known / run.OnLicence[0] : 1;
            return resized * run.PastRecalls.Zip(watched, (people, share) => people * share).Sum() - actual;
        }
    }
}
