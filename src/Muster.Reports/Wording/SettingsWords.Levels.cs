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
                    words[
                        $"The count is forecast from its own past{Apart(series.By)}, by {Model(series)}.",
                        $"El recuento se pronostica con su historia{Apart(series.By)}, mediante {Model(series)}."],
                    [nameof(series.By), .. ModelKeys]);
                var names = series.Indicators.Length == 0
                    ? words["the figures", "las cifras"]
                    : words.List(series.Indicators.Select(name => words.Quote(name.Text)));
                said.Add(
                    series.IndicatorFile is not { File: var file } ? null : words[
                        $"It leans on {names} in `{file}`.", $"Se apoya en {names} de `{file}`."],
                    nameof(series.IndicatorFile),
                    nameof(series.Indicators));
                break;
            case ConstantLevelSettings constant:
                var level = constant.Count is { } count ? words.Exact(count)
                    : constant.Months == 1 ? words["its latest value", "su último valor"]
                    : words[
                        $"its mean over the last {constant.Months} months",
                        $"su media de los últimos {constant.Months} meses"];
                said.Add(
                    words[$"The count stays at {level}.", $"El recuento se mantiene en {level}."],
                    nameof(constant.Count),
                    nameof(constant.Months));
                break;
            case CaseloadLevelSettings caseload:
                var share = Share(caseload, nameof(caseload.Share), caseload.Share);
                said.Add(
                    words[
                        $"{share} of the count rises and falls with the higher court’s open cases.",
                        $"El {share} del recuento sube y baja con los casos pendientes del tribunal superior."]
                    + (caseload.Share.Value < 1 ? words[" The rest stays as it is.", " El resto no varía."] : ""),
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
                "The count is prosecutions, times the share remanded, times the mean time on remand (Little’s law), "
                    + $"with their past from `{little.File.File}`.",
                "El recuento es el producto de los procesos, la proporción en prisión preventiva y su duración media "
                    + $"(ley de Little), con su historia en `{little.File.File}`."],
            nameof(little.File));
        TellCases(little.Cases, little.AtRisk, said);
        said.Add(Trend(words["The share remanded", "La proporción en preventiva"], little.Share), nameof(little.Share));
        said.Add(Trend(words["The mean time", "La duración media"], little.Time), nameof(little.Time));
        said.Add(
            words[
                $"Any gap from the starting count closes over {words.Length(little.Join)}.",
                $"La diferencia con el recuento inicial se cierra en {words.Length(little.Join)}."],
            nameof(little.Join));
        TellCredit(little.CreditedTo, said);
    }

    private void TellCredit(Word[] creditedTo, Said said)
    {
        var groups = words.List(creditedTo.Select(group => words.Quote(group.Text)));
        said.Add(
            groups.Length == 0 ? null : words[
                $"The time counts against the sentences of {groups}.", $"Ese tiempo se abona a las penas de {groups}."],
            nameof(LittleSettings.CreditedTo));
    }

    private void TellSeason(SeasonalSettings season, Said said)
    {
        if (season.Factors.Length > 0)
        {
            var factors = words.List(season.Factors.Select(
                one => $"{words.MonthName((int)SeasonalSettings.MonthOf(one.Name)!)} {Signed(one.Value)}"));
            said.Add(
                words[$"The count moves with the month: {factors}.", $"El recuento varía según el mes: {factors}."],
                nameof(season.Factors));
            return;
        }

        var level = Share(season.Significance);
        said.Add(
            season.Significance.Value < 1
                ? words[
                    $"Each month runs above or below the yearly average as it did in the last {season.Years} years, "
                        + $"where that is significant at {level}.",
                    $"Cada mes se aparta de la media anual como lo hizo en los últimos {season.Years} años, si la "
                        + $"diferencia es significativa al {level}."]
                : words[
                    $"Each month runs above or below the yearly average as it did in the last {season.Years} years.",
                    $"Cada mes se aparta de la media anual como lo hizo en los últimos {season.Years} años."],
            nameof(season.Years),
            nameof(season.Significance));
    }
}
