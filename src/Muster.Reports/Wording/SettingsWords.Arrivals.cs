namespace Muster.Reports;

/// <summary>The sentences for each way of saying who will be admitted.</summary>
internal sealed partial class SettingsWords
{
    private void TellArrivals(ArrivalsSettings section, Said said)
    {
        switch (section)
        {
            case NoArrivalsSettings:
                said.Add(words["Nobody is admitted.", "No hay ingresos."]);
                break;
            case ReplaySettings replay:
                said.Add(
                    words[
                        $"Each future year repeats the yearly admissions of {Days(replay)}.",
                        $"Cada año futuro repite los ingresos anuales de {Days(replay)}."],
                    WindowKeys);
                said.Add(Growth(replay, replay.Growth), nameof(replay.Growth));
                break;
            case RosterArrivalsSettings roster:
                TellRoster(roster, said);
                break;
            case AutoArrivalsSettings auto:
                said.Add(
                    words[
                        $"Admissions go on smoothly from their level in {Days(auto)}. They have a season only if the "
                            + "past shows a clear one.",
                        $"Los ingresos continúan de forma regular desde su nivel en {Days(auto)}. Solo tienen "
                            + "estacionalidad si el pasado la muestra con claridad."],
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
                            + $"their past, by {Model(forecast)}.",
                        $"Los ingresos mensuales se pronostican{Apart(forecast.By)} con hasta {forecast.History} "
                            + $"años de historia, mediante {Model(forecast)}."],
                    [nameof(forecast.By), nameof(forecast.History), .. ModelKeys]);
                break;
            case TableArrivalsSettings table:
                said.Add(
                    words[
                        $"Monthly admissions are given{Apart(table.By)} in `{table.File.File}`.",
                        $"Los ingresos mensuales figuran{Apart(table.By)} en `{table.File.File}`."],
                    nameof(table.By),
                    nameof(table.File));
                said.Add(
                    table.Repeat ? words["Its last year is repeated.", "Su último año se repite."] : null,
                    nameof(table.Repeat));
                break;
        }

        if (section is MonthlyArrivalsSettings monthly)
        {
            said.Add(
                monthly.Smooth ? words["They are smoothed over 12 months.", "Se suavizan en 12 meses."] : null,
                nameof(monthly.Smooth));
        }

        if (section is RecentArrivalsSettings recent and (DriversSettings or MonthlyArrivalsSettings))
        {
            said.Add(
                words[
                    $"The people admitted are like those of {Days(recent)}.",
                    $"Quienes ingresan se parecen a quienes lo hicieron en {Days(recent)}."],
                WindowKeys);
        }
    }

    private string? Growth(ArrivalsSettings arrivals, Share growth)
    {
        var by = Share(new Share(Math.Abs(growth.Value))) + AsRange(arrivals.Written["growth"]);
        return !arrivals.Gives(nameof(ReplaySettings.Growth)) ? null
            : growth.Value < 0 ? words[$"They fall by {by} a year.", $"Disminuyen un {by} al año."]
            : words[$"They grow by {by} a year.", $"Crecen un {by} al año."];
    }

    private void TellRoster(RosterArrivalsSettings roster, Said said)
    {
        said.Add(words[
            "Admissions are inferred from the people inside who came in the last year. Each stands for more admissions "
            + "the shorter their stay is, since most people with short stays have already left.",
            "Los ingresos se infieren de las personas presentes que llegaron en el último año. Cuanto más corta es su "
            + "estancia, más ingresos representa cada una, pues casi todas las estancias cortas ya han terminado."]);
        var total = roster.Total is { } admitted ? Number(roster, nameof(roster.Total), admitted) : null;
        said.Add(
            total is null ? null : words[$"There are {total} a year in all.", $"En total son {total} al año."],
            nameof(roster.Total));
        said.Add(Growth(roster, roster.Growth), nameof(roster.Growth));
    }

    private void TellDrivers(DriversSettings drivers, Said said)
    {
        said.Add(
            words[
                $"Admissions are prosecutions times the share that end in prison{Apart(drivers.By)}, with their "
                    + $"past from `{drivers.File.File}`.",
                $"Los ingresos son los procesos por la proporción que acaba en prisión{Apart(drivers.By)}, con su "
                    + $"historia en `{drivers.File.File}`."],
            nameof(drivers.By),
            nameof(drivers.File));
        TellCases(drivers.Cases, drivers.AtRisk, said);
        said.Add(Trend(words["The share imprisoned", "La proporción encarcelada"], drivers.Rate), nameof(drivers.Rate));
    }

    private void TellSentences(CourtArrivalsSettings courts, Said said)
    {
        var kinds = courts.Disposals.Length == 0
            ? ""
            : $" ({words.List(courts.Disposals.Select(one => words.Quote(one.Name.Text)))})";
        said.Add(
            words[
                $"Admissions follow the prison sentences that the courts pass{kinds}{Apart(courts.By)}.",
                $"Los ingresos siguen a las penas de prisión que dictan los tribunales{kinds}{Apart(courts.By)}."],
            nameof(courts.Disposals),
            nameof(courts.By));
        said.Add(
            courts.Ratio is { } ratio
                ? words[
                    $"Admissions for each sentence: {words.Exact(ratio)}.",
                    $"Ingresos por cada condena: {words.Exact(ratio)}."]
                : words[
                    "There are as many for each sentence as in the last 12 months.",
                    "Hay tantos por condena como en los últimos 12 meses."],
            nameof(courts.Ratio));
    }

    private void TellRecall(RecallSettings recall, Said said)
    {
        var from = words.List(recall.From.Select(group => words.Quote(group.Text)));
        var length = recall.Licence.Length switch
        {
            null => words["until their sentence ends", "hasta el fin de su condena"],
            { IsLife: true } => words["for life", "de por vida"],
            { } days => words[$"for {words.Length(days)}", $"durante {words.Length(days)}"]
                + AsRange(recall.Written["licence"]),
        };
        said.Add(
            words[
                $"People released from {from} are on licence {length}, and may be recalled.",
                $"Quienes salen de {from} quedan en libertad condicional {length}, y pueden reingresar."],
            nameof(recall.From),
            nameof(recall.Licence));
        said.Add(
            recall switch
            {
                { Chance: { } chance } => words[
                    $"{Share(recall, "Chance", chance)} of releases end in a recall.",
                    $"El {Share(recall, "Chance", chance)} de las salidas acaba en un reingreso."],
                { Rate.Value: var rate } => words[
                    $"Each year on licence brings {words.Exact(rate)} recalls.",
                    $"Cada año de libertad condicional trae {words.Exact(rate)} reingresos."]
                    + AsRange(recall.Written["rate"]),
                _ => words[
                    $"They are recalled at the rate of {Days(recall)}.", $"Reingresan al ritmo de {Days(recall)}."],
            },
            [nameof(recall.Chance), nameof(recall.Rate), .. recall is { Chance: null, Rate: null } ? WindowKeys : []]);
        said.Add(
            recall.Renews switch
            {
                true => words["Each later release starts a new licence.", "Cada nueva salida reinicia ese plazo."],
                false => words["A later release starts no new licence.", "Una nueva salida no reinicia ese plazo."],
                _ => null,
            },
            nameof(recall.Renews));
        said.Add(
            recall.OnLicence is not { } people ? null : words[
                $"The number on licence starts at {words.Exact(people)}.",
                $"Personas en libertad condicional al inicio: {words.Exact(people)}."],
            nameof(recall.OnLicence));
    }
}
