namespace Muster.Reports;

/// <summary>The sentences for each way of saying who will be admitted.</summary>
internal sealed partial class SettingsWords
{
    private void TellArrivals(ArrivalsSettings section, Said said)
    {
        switch (section)
        {
            case NoArrivalsSettings:
                said.Add(words["Nobody is admitted."]);
                break;
            case ReplaySettings replay:
                said.Add(words[$"Each future year repeats the yearly admissions of {Days(replay)}."], WindowKeys);
                said.Add(Growth(replay, replay.Growth), nameof(replay.Growth));
                break;
            case RosterArrivalsSettings roster:
                TellRoster(roster, said);
                break;
            case AutoArrivalsSettings auto:
                said.Add(
                    words[
                        $"Admissions go on smoothly from their level in {Days(auto)}. They have a season only if the "
                            + $"past shows a clear one."],
                    WindowKeys);
                said.Add(Growth(auto, auto.Growth), nameof(auto.Growth));
                break;
            case DriversSettings drivers:
                TellDrivers(drivers, said);
                break;
            case RecallSettings recall:
                TellRecall(recall, said);
                break;
            case CourtArrivalsSettings courts:
                TellSentences(courts, said);
                break;
            case ForecastArrivalsSettings forecast:
                said.Add(
                    words[
                        $"Monthly admissions are forecast{Apart(forecast.By)} from up to {forecast.History} years of "
                            + $"their past, by {Model(forecast)}."],
                    [nameof(forecast.By), nameof(forecast.History), .. ModelKeys]);
                break;
            case TableArrivalsSettings table:
                said.Add(
                    words[$"Monthly admissions are given{Apart(table.By)} in `{table.File.File}`."],
                    nameof(table.By),
                    nameof(table.File));
                said.Add(table.Repeat ? words["Its last year is repeated."] : null, nameof(table.Repeat));
                break;
        }

        if (section is MonthlyArrivalsSettings monthly)
        {
            said.Add(monthly.Smooth ? words["They are smoothed over 12 months."] : null, nameof(monthly.Smooth));
        }

        if (section is RecentArrivalsSettings recent and (DriversSettings or MonthlyArrivalsSettings))
        {
            said.Add(words[$"The people admitted are like those of {Days(recent)}."], WindowKeys);
        }
    }

    private string? Growth(ArrivalsSettings arrivals, Share growth)
    {
        var by = Share(new Share(Math.Abs(growth.Value))) + AsRange(arrivals.Written["growth"]);
        return !arrivals.Gives(nameof(ReplaySettings.Growth)) ? null
            : growth.Value < 0 ? words[$"They fall by {by} a year."]
            : words[$"They grow by {by} a year."];
    }

    private void TellRoster(RosterArrivalsSettings roster, Said said)
    {
        said.Add(words[
            "Admissions are inferred from the people inside who came in the last year. Each stands for more admissions "
            + "the shorter their stay is, since most people with short stays have already left."]);
        var total = roster.Total is { } admitted ? Number(roster, nameof(roster.Total), admitted) : null;
        said.Add(total is null ? null : words[$"There are {total} a year in all."], nameof(roster.Total));
        said.Add(Growth(roster, roster.Growth), nameof(roster.Growth));
    }

    private void TellDrivers(DriversSettings drivers, Said said)
    {
        said.Add(
            words[
                $"Admissions are prosecutions times the share that end in prison{Apart(drivers.By)}, with their "
                    + $"past from `{drivers.File.File}`."],
            nameof(drivers.By),
            nameof(drivers.File));
        TellCases(drivers.Cases, drivers.AtRisk, said);
        said.Add(Trend(words["The share imprisoned"], drivers.Rate), nameof(drivers.Rate));
    }

    private void TellSentences(CourtArrivalsSettings courts, Said said)
    {
        var kinds = courts.Disposals.Length == 0
            ? ""
            : $" ({words.List(courts.Disposals.Select(one => words.Quote(one.Name.Text)))})";
        said.Add(
            words[$"Admissions follow the prison sentences that the courts pass{kinds}{Apart(courts.By)}."],
            nameof(courts.Disposals),
            nameof(courts.By));
        said.Add(
            courts.Ratio is { } ratio
                ? words[$"Admissions for each sentence: {words.Exact(ratio)}."]
                : words["There are as many for each sentence as in the last 12 months."],
            nameof(courts.Ratio));
    }

    private void TellRecall(RecallSettings recall, Said said)
    {
        var from = words.List(recall.From.Select(group => words.Quote(group.Text)));
        var length = recall.Licence.Length switch
        {
            null => words["until their sentence ends"],
            { IsLife: true } => words["for life"],
            { } days => words[$"for {words.Length(days)}"]
                + AsRange(recall.Written["licence"]),
        };
        said.Add(
            words[$"People released from {from} are on licence {length}, and may be recalled."],
            nameof(recall.From),
            nameof(recall.Licence));
        said.Add(
            recall switch
            {
                { Chance: { } chance } => words[$"{Share(recall, "Chance", chance)} of releases end in a recall."],
                { Rate.Value: var rate } => words[$"Each year on licence brings {words.Exact(rate)} recalls."]
                    + AsRange(recall.Written["rate"]),
                _ => words[$"They are recalled at the rate of {Days(recall)}."],
            },
            [nameof(recall.Chance), nameof(recall.Rate), .. recall is { Chance: null, Rate: null } ? WindowKeys : []]);
        said.Add(
            recall.Renews switch
            {
                true => words["Each later release starts a new licence."],
                false => words["A later release starts no new licence."],
                _ => null,
            },
            nameof(recall.Renews));
        said.Add(
            recall.OnLicence is not { } people ? null : words[
                $"The number on licence starts at {words.Exact(people)}."],
            nameof(recall.OnLicence));
    }
}
