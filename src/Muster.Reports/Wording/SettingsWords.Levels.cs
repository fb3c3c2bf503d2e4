namespace Muster.Reports;

/// <summary>The sentences for groups that have only counts, and for seasons.</summary>
internal sealed partial class SettingsWords
{
    private void TellLevel(LevelSettings section, Said said)
    {
        switch (section)
        {
            case SeriesLevelSettings series:
                said.Add(
                    words[$"The count is forecast from its own past{Apart(series.By)}, by {Model(series)}."],
                    [nameof(series.By), .. ModelKeys]);
                var names = series.Indicators.Length == 0
                    ? words["the figures"]
                    : words.List(series.Indicators.Select(name => words.Quote(name.Text)));
                said.Add(
                    series.IndicatorFile is not { File: var file } ? null : words[$"It leans on {names} in `{file}`."],
                    nameof(series.IndicatorFile),
                    nameof(series.Indicators));
                break;
            case ConstantLevelSettings constant:
                var level = constant.Count is { } count ? words.Exact(count)
                    : constant.Months == 1 ? words["its latest value"]
                    : words[$"its mean over the last {constant.Months} months"];
                said.Add(words[$"The count stays at {level}."], nameof(constant.Count), nameof(constant.Months));
                break;
            case CaseloadLevelSettings caseload:
                var share = Share(caseload, nameof(caseload.Share), caseload.Share);
                said.Add(
                    words[$"{share} of the count rises and falls with the higher court’s open cases."]
                    + (caseload.Share.Value < 1 ? words[" The rest stays as it is."] : ""),
                    nameof(caseload.Share));
                TellCredit(caseload.CreditedTo, said);
                break;
            case LittleSettings little:
                TellRemand(little, said);
                break;
        }
    }

    private void TellRemand(LittleSettings little, Said said)
    {
        said.Add(
            words[
                $"The count is prosecutions, times the share remanded, times the mean time on remand (Little’s law), "
                    + $"with their past from `{little.File.File}`."],
            nameof(little.File));
        TellCases(little.Cases, little.AtRisk, said);
        said.Add(Trend(words["The share remanded"], little.Share), nameof(little.Share));
        said.Add(Trend(words["The mean time"], little.Time), nameof(little.Time));
        said.Add(
            words[$"Any gap from the starting count closes over {words.Length(little.Join)}."],
            nameof(little.Join));
        TellCredit(little.CreditedTo, said);
    }

    private void TellCredit(Word[] creditedTo, Said said)
    {
        var groups = words.List(creditedTo.Select(group => words.Quote(group.Text)));
        said.Add(
            groups.Length == 0 ? null : words[$"The time counts against the sentences of {groups}."],
            nameof(LittleSettings.CreditedTo));
    }

    private void TellSeason(SeasonalSettings season, Said said)
    {
        if (season.Factors.Length > 0)
        {
            var factors = words.List(season.Factors.Select(
                one => $"{words.MonthName((int)SeasonalSettings.MonthOf(one.Name)!)} {Signed(one.Value)}"));
            said.Add(words[$"The count moves with the month: {factors}."], nameof(season.Factors));
            return;
        }

        var level = Share(season.Significance);
        said.Add(
            season.Significance.Value < 1
                ? words[
                    $"Each month runs above or below the yearly average as it did in the last {season.Years} years, "
                        + $"where that is significant at {level}."]
                : words[
                    $"Each month runs above or below the yearly average as it did in the last {season.Years} years."],
            nameof(season.Years),
            nameof(season.Significance));
    }
}
