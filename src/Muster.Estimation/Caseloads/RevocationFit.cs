namespace Muster.Estimation;

/// <summary>Gives a caseload its chances of revocation, as stated or as learned.</summary>
/// <param name="fit">The evidence and the settings.</param>
/// <param name="caseload">The caseload.</param>
/// <param name="takes">For each record, whether its release may put it on the caseload.</param>
internal sealed class RevocationFit(Estimator fit, CaseloadSettings caseload, bool[] takes)
{
    /// <summary>A day's chance is learned only if at least so many people were watched on it.</summary>
    private const int EnoughWatched = 30;

    private readonly Records records = fit.Records;

    private enum Ending
    {
        StillOn,
        Revoked,
        Other,
    }

    /// <summary>The chances for each record.</summary>
    /// <param name="term">The terms, beyond which nobody is watched; null if they are learned too.</param>
    public Func<int, RevocationRisk> Fit(TermRule? term)
    {
        if (caseload.Revocations is not { } settings)
            return _ => RevocationRisk.None;

        var (partOf, tests) = (new int[records.Count], Array.ConvertAll(settings.Except, one => fit.Test(one.Where)));
        for (var record = 0; tests.Length > 0 && record < partOf.Length; record++)
            partOf[record] = tests.TakeWhile(holds => !holds[record]).Count();
        RevocationRisk[] risks =
        [
            .. settings.All.Select((own, part) => own.Within.Length > 0
                ? RevocationRisk.Through(own.Points)
                : Learn(
                    own,
                    settings.Except.ElementAtOrDefault(part)?.Where,
                    own.Returns is { } file ? InStudy(file)
                    : own.IsFromPrison ? InPrison(own, term, record => partOf[record] == part)
                    : InOwnRecords(own, record => partOf[record] == part))),
        ];
        return record => risks[partOf[record]];
    }

    /// <summary>Each day's two chances are the shares of those then watched who left in each way.</summary>
    private RevocationRisk Learn(RevocationSettings settings, Expression? where, List<Watched> people)
    {
        var longest = people.Count == 0 ? 0 : people.Max(person => person.Last);
        var (watched, revoked, other) = (new double[longest + 2], new double[longest + 1], new double[longest + 1]);
        foreach (var (first, last, ending, weight) in people.Where(person => person.First <= person.Last))
        {
            (watched[first], watched[last + 1]) = (watched[first] + weight, watched[last + 1] - weight);
            if (ending != Ending.StillOn)
                (ending == Ending.Revoked ? revoked : other)[last] += weight;
        }

        for (var day = 1; day <= longest; day++)
            watched[day] += watched[day - 1];
        var known = Math.Max(0, Array.FindLastIndex(watched, longest, count => count >= EnoughWatched - 1e-6));
        var events = revoked.Take(known + 1).Sum();
        if (events < StaySettings.EnoughReleases)
        {
            throw new InputException(
                settings.Place,
                $"{Phrase.Count(events, "revocation")} from \"{caseload.Name}\" "
                + $"{(where is null ? "" : $"with {where} ")}are too few to learn from.",
                "Use more `years`, or give the shares under `within`.");
        }

        // Beyond what was watched, the chances are those of its last quarter.
        var (days, late) = (Rows.All(known + 1)[1..], Rows.All(known + 1)[(known - known / 4)..]);
        var risk = new RevocationRisk(
            [.. days.Select(day => Ratio(revoked[day], watched[day])), Ratio(revoked.SumAt(late), watched.SumAt(late))],
            [
                .. days.Select(day => Ratio(other[day], watched[day] - revoked[day])),
                Ratio(other.SumAt(late), watched.SumAt(late)),
            ]);
        int[] times = [.. ((int[])[183, 365, 730, 1_095]).Where(time => time < known), known];
        fit.Learn(new RevocationShares(
            caseload.Name.Text, [.. times.Take(4).Select(time => (time, new Share(risk.Within(time))))], events)
        {
            Where = where,
        });
        return risk;

        static double Ratio(double part, double whole) => part > 0 ? Math.Min(1, part / whole) : 0;
    }

    private List<Watched> InStudy(ReturnsSettings file)
    {
        var table = fit.Evidence.Figures.Table(file, fit.Findings).Whole();
        var (time, outcome, weight) = (table.Require("days"), table.Require("outcome"), table.Find("weight"));
        RefuseUnseen(outcome.Values, file.Revoked, file.PlaceOf(nameof(file.Revoked)));
        RefuseUnseen(outcome.Values, file.Other, file.PlaceOf(nameof(file.Other)));
        var endings = outcome.Values.Read(value => Has(file.Revoked, value) ? Ending.Revoked
            : Has(file.Other, value) ? Ending.Other
            : Ending.StillOn);
        var (days, weights) = (table.ReadNumbers(time), weight is null ? null : table.ReadNumbers(weight));
        var (people, bad) = (new List<Watched>(), new List<Place>());
        for (var row = 0; row < table.Count; row++)
        {
            var last = time.Values.IsMissing(row) && endings[row] == Ending.StillOn
                ? file.Followed?.Days ?? double.NaN
                : days[row];
            if (last is >= 0 and <= TermRule.Longest && (weights?[row] ?? 1) is >= 0 and < double.MaxValue and var size)
                people.Add(new Watched(1, Math.Max(1, Day.Round(last)), endings[row], size));
            else
                bad.Add(table.PlaceOf(row, time));
        }

        if (bad is [var first, ..])
        {
            throw new InputException(
                first,
                $"{Phrase.Count(bad.Count, "row has", "rows have")} no usable "
                + $"`days`{(weight is null ? "" : " or `weight`")} "
                + $"({Phrase.Lines(bad.ConvertAll(place => place.Line))}).",
                "Give the days from release to the outcome. For those who never returned, `followed` can give them.");
        }

        var stillOn = Rows.Where(table.Count, row => endings[row] == Ending.StillOn);
        var unlisted = stillOn.Select(row => outcome.Values[row]).Distinct().Select(Phrase.Quote).ToList();
        if (unlisted.Count > 1 || (file.Followed is not null && !stillOn.All(time.Values.IsMissing)))
        {
            fit.Findings.Warn(
                file.Place,
                $"people whose outcome is {Phrase.Some(unlisted, 4)} are taken to have been still out when last seen.",
                "If they had left the caseload, as for a new offence, list those outcomes under `other`.");
        }

        return people;
    }

    private List<Watched> InOwnRecords(RevocationSettings settings, Func<int, bool> belongs)
    {
        var evidence = fit.Evidence.Caseloads[caseload.Name.Text];
        var own = evidence.Own!.Records;
        var reasons = own.Column("release_reason", settings.PlaceOf(nameof(settings.Reasons))).ToText();
        if (!fit.Evidence.IsPast)
            RefuseUnseen(reasons, settings.Reasons, settings.PlaceOf(nameof(settings.Reasons)));
        var (isRevoked, opens) = (reasons.Read(reason => Has(settings.Reasons, reason)), Opens(settings, own));
        return
        [
            .. from record in Rows.All(own.Recorded)
               where own.Released[record] != Day.Missing && belongs(evidence.RecordOf[record])
               select Watch(
                   own.Admitted[record],
                   opens,
                   Math.Min(own.Released[record], own.Origin),
                   isRevoked[record] && own.HasEnded(record) ? Ending.Revoked : Ending.StillOn,
                   own.Weight[record]),
        ];
    }

    /// <summary>
    /// Each release is watched until the same person's next admission, the end of the term, or the origin.
    /// </summary>
    private List<Watched> InPrison(RevocationSettings settings, TermRule? term, Func<int, bool> belongs)
    {
        if (records.Attributes.GetValueOrDefault("id") is not TextColumn ids || records.StandForTotals)
        {
            throw new InputException(
                settings.Place,
                "revocations are learned by following people from one stay to the next, and the records have no `id`.",
                "Give the shares under `within`, or a study under `returns`.");
        }

        var (groups, opens) = (records.Attributes[Trait.Group].ToText(), Opens(settings, records));
        var (people, parts) = (new List<Watched>(), new List<TermPart>());
        var order = Rows.Where(records.Recorded, record => !ids.IsMissing(record));
        Array.Sort(
            Array.ConvertAll(order, record => (long)ids.Codes[record] << 32 | (uint)records.Admitted[record]), order);
        var joined = PastEntries.Releases(records, takes, new Condition(records, caseload.Where))
            .ToDictionary(stay => stay.Record);
        foreach (var (at, record) in order.Index().Where(one => belongs(one.Item) && joined.ContainsKey(one.Item)))
        {
            var (stay, released) = (joined[record], records.Released[record]);
            var next = at + 1 < order.Length && ids.Codes[order[at + 1]] == ids.Codes[record] ? order[at + 1] : -1;
            var ending = next < 0 ? Ending.StillOn : groups[next] == settings.To.Text ? Ending.Revoked : Ending.Other;
            var day = next < 0 ? records.Origin : records.Admitted[next];
            parts.Clear();
            (term ?? new TermRule.Fixed(Duration.Life)).Add(stay, stay.Length.Shortest, parts);
            foreach (var (length, share) in parts)
            {
                // Only those who joined can be revoked, and the records do not say which of the releases they were.
                var (end, weight) = (released + length.Shortest, share * stay.Weight);
                var part = ending == Ending.Revoked && day <= end ? 1 : caseload.Share.Value;
                people.Add(
                    Watch(released, opens, Math.Min(day, end), day <= end ? ending : Ending.StillOn, weight * part));
                var surplus = weight * (part - caseload.Share.Value);
                people.Add(Watch(released, opens, Math.Min(records.Origin, end), Ending.StillOn, -surplus));
            }
        }

        return people;
    }

    private static int Opens(RevocationSettings settings, Records records) =>
        Math.Max(Day.AddYears(records.Origin, -settings.Years) + 1, records.ReleasesFrom);

    private static Watched Watch(int joined, int opens, int last, Ending ending, double weight) =>
        new(Math.Max(1, opens - joined), last < opens ? 0 : Math.Max(1, last - joined), ending, weight);

    private static bool Has(string[] words, ReadOnlySpan<char> value) =>
        words.Contains(value.ToString(), StringComparer.OrdinalIgnoreCase);

    private static void RefuseUnseen(TextColumn column, string[] words, Place place)
    {
        var seen = column.ReadDistinct(value => value.ToString());
        foreach (var word in words.Where(word => !Has(seen, word)))
            throw new InputException(place, $"nobody has {Phrase.Quote(word)}. {Spelling.Suggest(word, seen[1..])}");
    }

    /// <summary>Some people who were watched from one day since entry to another, both included.</summary>
    private readonly record struct Watched(int First, int Last, Ending Ending, double Weight);
}
