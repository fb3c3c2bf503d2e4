namespace Muster.Estimation;

/// <summary>
/// Refuses caseloads that would make people or keep them for ever, and warns of those that may mislead.
/// </summary>
internal sealed class CaseloadChecks(Estimator fit, Stock prison, List<Caseload> caseloads)
{
    /// <summary>A chance this near to certain is taken for it.</summary>
    private const double Certain = 1 - 1e-9;

    private readonly Records records = fit.Records;

    public void Run(TransferLink? transfers)
    {
        foreach (var (caseload, settings) in caseloads.Zip(fit.Project.Caseloads))
        {
            CheckShares(caseload, settings);
            if (transfers?.Sources.Where(record => caseload.Takes[record]).ToList() is [var moving, ..])
            {
                fit.Findings.Error(
                    settings.PlaceOf(nameof(settings.From)),
                    $"some of those whom \"{caseload.Name}\" takes pass to another category inside, as at "
                    + $"{records.PlaceOf(moving)}.",
                    "Leave that category out with `where`.");
            }

            if (settings.Revocations is not { } revocations)
                continue;
            CheckLoop(caseload, revocations);
            WarnOfTail(caseload, revocations);
            var target = fit.Groups.First(group => group.Name.Text == revocations.To.Text);
            if (target.Arrivals is not NoArrivalsSettings and { } own)
            {
                fit.Findings.Warn(
                    own.Place,
                    $"\"{revocations.To}\" gets the revoked of \"{caseload.Name}\" on top of these arrivals. If these "
                    + "are revocations too, they are counted twice.",
                    "Use `arrivals: none`.");
            }
        }

        fit.Findings.StopOnErrors();
    }

    /// <summary>Whether the record alone says who joins. Conditions on stays may divide one record's.</summary>
    private static bool IsSettled(Caseload caseload) =>
        caseload.Where.Expression?.Columns.Any(StayFrame.Own.Contains) != true;

    private void CheckShares(Caseload caseload, CaseloadSettings settings)
    {
        var earlier = caseloads.TakeWhile(other => other != caseload).ToList();
        for (var record = 0; earlier.Count > 0 && record < records.Count; record++)
        {
            if (!caseload.Takes[record]
                || earlier.Sum(other => other.Takes[record] ? other.Share : 0) + caseload.Share < 1 + 1e-9)
            {
                continue;
            }

            var others = earlier.FindAll(other => other.Takes[record]);
            if (!others.Append(caseload).All(IsSettled) && !Overlap([.. others, caseload], record))
                continue;
            fit.Findings.Error(
                settings.Place,
                $"\"{caseload.Name}\" and {string.Join(" and ", others.Select(other => $"\"{other.Name}\""))} take "
                + $"more than 100% of the same releases, such as {records.PlaceOf(record)}.",
                "Divide them with `where` or `share`.");
            return;
        }
    }

    /// <summary>
    /// Whether some stay of a record meets the conditions of caseloads that take more than all of it.
    /// </summary>
    private bool Overlap(Caseload[] takers, int record)
    {
        var (method, stays) = (prison.RuleFor(record).Method, new List<Stay>());
        if (method.Lacks(record) is null)
            method.Add(prison.Person(record, 1), stays);
        return takers.Sum(caseload =>
        {
            List<Stay> meeting = [.. stays];
            caseload.Where.Sift(meeting, 0, []);
            return caseload.Share * meeting.Sum(stay => stay.Weight);
        }) > 1 + 1e-9;
    }

    /// <summary>
    /// The loop cannot end if all of someone's releases lead, by any caseloads, back to the same group.
    /// </summary>
    private void CheckLoop(Caseload caseload, RevocationSettings settings)
    {
        var (returners, parts) = (fit.Evidence.Returners, new List<TermPart>());
        var within = new Dictionary<(RevocationRisk, int Days), double>();
        if (!Rows.All(returners.Kinds).Any(kind => Returns(settings.To.Text, kind, returners.FirstOf.Count)))
            return;
        fit.Findings.Error(
            settings.Place,
            $"the revocations of \"{caseload.Name}\" could never end: everyone who is released is revoked again.",
            "Give shares below 100%, or take the revoked out of `from`.");

        bool Returns(string group, int kind, int rounds)
        {
            var record = returners.FirstOf[group] + kind;
            var certain = from next in caseloads
                          where rounds > 0 && next.Takes[record] && next.RevokesTo is not null
                          where IsCertain(next, record) && Returns(next.RevokesTo!, kind, rounds - 1)
                          select next.Share;
            return rounds == 0 || certain.Sum() > Certain;
        }

        bool IsCertain(Caseload next, int record)
        {
            parts.Clear();
            next.Term.Add(Stay.Of(records, record), TermRule.Longest, parts);
            var (risk, days) = (next.RiskOf(record), parts.Min(part => (int?)part.Length.Shortest) ?? 0);
            if (!within.TryGetValue((risk, days), out var share))
                within[(risk, days)] = share = risk.Within(days);
            return share > Certain;
        }
    }

    private void WarnOfTail(Caseload caseload, RevocationSettings settings)
    {
        var joiners = caseload.Start.Concat(caseload.Arrivals).Select(one => (one.Record, Length: one.Term)).Distinct()
            .ToList();
        foreach (var own in settings.All.Where(own => own.Within.Length > 0))
        {
            var (points, last) = (own.Points, own.Points[^1].Days);
            var rises = points[^1].Share > (points.Length > 1 ? points[^2].Share : 0);
            if (rises
                && joiners.Exists(one => one.Length.Beyond(last + 31) > 0.1 && caseload.RiskOf(one.Record).Later > 0))
            {
                fit.Findings.Warn(
                    own.Within[^1].Name.Place,
                    $"some terms on \"{caseload.Name}\" run beyond {own.Within[^1].Name}, so the last daily chance of "
                    + "revocation is carried on.",
                    "Add a later time. With the same share, nobody is revoked after this one.");
            }
        }
    }
}
