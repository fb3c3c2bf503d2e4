namespace Muster.Estimation;

/// <summary>Gives a group that has only counts the method that its settings name.</summary>
internal static class LevelFit
{
    public static ILevel Of(CountedGroup group, LevelSettings settings, CourtFit? courts) => settings switch
    {
        SeriesLevelSettings series => new SeriesLevel(group, series),
        ConstantLevelSettings constant => Constant(group, constant),
        CaseloadLevelSettings caseload => Caseload(group, caseload, courts),
        LittleSettings little => new LittleFit(little).Fit(group),
        _ => throw new NotSupportedException($"{settings.GetType().Name} needs a case in {nameof(LevelFit)}."),
    };

    private static ILevel Constant(CountedGroup group, ConstantLevelSettings settings)
    {
        var atOrigin = group.AtOrigin();
        var later = settings.Count is { } count
            ? Array.ConvertAll(
                atOrigin, people => count * (atOrigin.Sum() > 0 ? people / atOrigin.Sum() : 1.0 / atOrigin.Length))
            : Array.ConvertAll(group.Counts.Rows, own => own
                .Where(
                    row => Month.Of(row.Date) > Month.Of(own.Last(one => one.Count is not null).Date) - settings.Months)
                .Average(row => row.Count)!.Value);
        return new ConstantLevel(
            atOrigin, settings.Count is null && settings.Months == 1 ? atOrigin : later, group.Fit.Timeline);
    }

    private static ILevel Caseload(CountedGroup group, CaseloadLevelSettings settings, CourtFit? fitted)
    {
        if (fitted?.Courts is not { Higher.Open: > 0 } courts)
        {
            throw new InputException(
                settings.Place,
                "this level needs `courts` with open cases at the origin.",
                "Add `courts: { caseload: FILE }` at the top level.");
        }

        var (timeline, open) = (group.Fit.Timeline, courts.Run(DriverChanges.None).Open);
        if (Array.FindIndex(open, 0, timeline.Periods + 1, cases => cases < 1e-6 * open[0]) is >= 0 and var period)
        {
            group.Fit.Findings.Warn(
                settings.Place,
                $"the higher court has no open case left in {timeline.MonthOf(period)}, so nobody in "
                + $"\"{group.Name}\" waits for it.",
                "Give `shortest-wait` under `courts`: the time that a case takes even without a queue.");
        }

        return new CaseloadLevel(courts, group.AtOrigin(), settings.Share, timeline)
        {
            CreditedTo = settings.CreditedTo.Length == 0 ? null : group.Credited(settings.CreditedTo, settings.Place),
            PastPace = fitted.PastPace,
        };
    }
}
