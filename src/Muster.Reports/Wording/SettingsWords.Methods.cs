using Muster.Settings;

namespace Muster.Reports;

/// <summary>The sentences for each method.</summary>
internal sealed partial class SettingsWords
{
    private static readonly string[] WindowKeys = ["Years", "Window", "Skip"];

    private string Term(string key) => key switch
    {
        "arrivals" => words["Admissions", "Ingresos"],
        "stay" => words["Time inside", "Estancia"],
        "level" => words["Number inside", "Población"],
        "mortality" => words["Deaths", "Muertes"],
        "capacity" => words["Capacity", "Capacidad"],
        "residents" => words["Residents", "Habitantes"],
        "cost" => words["Cost", "Costo"],
        "uncertainty" => words["Ranges", "Rangos"],
        _ => Words.Capital(key.Replace('-', ' ')),
    };

    /// <summary>A setting that is one value.</summary>
    private string? Sentence(string key, object? value) => (key, value) switch
    {
        ("capacity", Figures { Number: { } beds }) => $"{words.Exact(beds)} {words["beds", "plazas"]}.",
        (_, Figures { Number: { } number }) => $"{words.Exact(number)}.",
        (_, Figures { File: { } file }) => words[$"As in `{file.File}`.", $"Según `{file.File}`."],
        _ => null,
    };

    private void Tell(Section section, Said said)
    {
        switch (section)
        {
            case NoArrivalsSettings:
                said.Add(words["Nobody is admitted.", "No hay ingresos."]);
                break;
            case ReplaySettings replay:
                said.Add(
                    words[
                        $"Each future year has the average admissions of {Days(replay)}.",
                        $"Cada año futuro tiene los ingresos medios de {Days(replay)}."],
                    WindowKeys);
                said.Add(Growth(replay), nameof(replay.Growth));
                break;
            case FixedStaySettings stay:
                var length = words.Length(stay.Length) + AsRange(stay.Node["length"]);
                said.Add(words[$"Everyone stays {length}.", $"Todas las estancias duran {length}."], "Length");
                break;
            case LifeStaySettings:
                said.Add(words["People stay until they die.", "Las personas permanecen hasta su muerte."]);
                break;
            case ObservedStaySettings stay:
                said.Add(
                    words[
                        $"People stay as long as others{Alike(stay.By)} did in {Days(stay)}, counting stays that have "
                            + "not yet ended (Kaplan–Meier).",
                        $"Las estancias duran lo que las de otras personas{Alike(stay.By)} en {Days(stay)}, incluidas "
                            + "las que no han terminado (Kaplan–Meier)."],
                    [nameof(stay.By), .. WindowKeys]);
                break;
            case SentenceStaySettings stay:
                said.Add(Serving(stay), nameof(stay.Serve));
                said.Add(Adjusting(stay.Adjust), nameof(stay.Adjust));
                break;
            case MortalitySettings deaths:
                TellDeaths(deaths, said);
                break;
            case CostSettings cost:
                TellCost(cost, said);
                break;
        }
    }

    /// <summary>What every stay method has.</summary>
    private void TellShared(Section section, Said said)
    {
        if (section is not StaySettings stay)
            return;
        said.Add(
            !stay.Scheduled ? null : words[
                "People already inside leave on their scheduled date, if they have one.",
                "Quienes ya están en prisión salen en su fecha prevista, si la tienen."],
            nameof(stay.Scheduled));
        var overdue = words["People who have outlasted their stay", "Quienes ya han superado su estancia"];
        said.Add(
            stay.Overdue switch
            {
                { Release: true } => words[$"{overdue} leave at once.", $"{overdue} salen de inmediato."],
                { Further: { } mean } => words[
                    $"{overdue} remain for {words.Length(mean)} on average.",
                    $"{overdue} permanecen {words.Length(mean)} más, en promedio."],
                _ when stay.Gives(nameof(stay.Overdue)) => words[
                    $"{overdue} remain as long as others have.", $"{overdue} permanecen tanto como otros en su caso."],
                _ => null,
            },
            nameof(stay.Overdue));
    }

    private string? Growth(ReplaySettings replay)
    {
        var by = Share(new Share(Math.Abs(replay.Growth.Value))) + AsRange(replay.Node["growth"]);
        return !replay.Gives(nameof(replay.Growth)) ? null
            : replay.Growth.Value < 0 ? words[$"They fall by {by} a year.", $"Disminuyen un {by} al año."]
            : words[$"They grow by {by} a year.", $"Crecen un {by} al año."];
    }

    private string Serving(SentenceStaySettings stay)
    {
        var share = stay.Serve switch
        {
            null => words["the share of each sentence that its record gives", "la parte de cada pena que consta"],
            { Column: { } column } => words[
                $"the share of their sentence given by `{column}`", $"la parte de la pena que indica `{column}`"],
            { Mixture: [var only] } => words[
                $"{Share(stay, "Serve", only.Share)} of their sentence",
                $"el {Share(stay, "Serve", only.Share)} de la pena"],
            { Mixture: var mixture } => words["a share of their sentence (", "una parte de la pena ("]
                + words.List(mixture.Select(one => words[
                    $"{Share(one.People)} serve {Share(one.Share)}",
                    $"el {Share(one.People)} cumple el {Share(one.Share)}"]))
                + ")",
        };
        return words[
            $"People serve {share}, less credit for time already held.",
            $"Se cumple {share}, menos el tiempo ya abonado."];
    }

    private string? Adjusting(AdjustSettings? adjust) => adjust is null ? null : words[
        $"To this is added the mean by which it missed the stays of people{Alike(adjust.By)} released in "
            + $"{Days(adjust)}.",
        $"Se añade la diferencia media entre ese cálculo y la estancia real de las personas{Alike(adjust.By)} "
            + $"liberadas en {Days(adjust)}."];

    private void TellDeaths(MortalitySettings deaths, Said said)
    {
        var table = deaths.Table.File.Text == "us-2014"
            ? words["the United States life table for 2014", "la tabla de vida de Estados Unidos de 2014"]
            : words[$"the life table `{deaths.Table.File}`", $"la tabla de vida `{deaths.Table.File}`"];
        said.Add(
            deaths.Method == DeathRule.Hazard
                ? words[$"The chance of dying follows {table}.", $"La probabilidad de morir sigue {table}."]
                : words[
                    $"People die at their life expectancy in {table}.",
                    $"Las personas mueren al alcanzar su esperanza de vida según {table}."],
            nameof(deaths.Table),
            nameof(deaths.Method));
        var ratio = Share(deaths, nameof(deaths.Ratio), deaths.Ratio);
        said.Add(
            deaths.Calibrate is { } days
                ? words[
                    $"Its rates are scaled to match the deaths recorded in {Days(days)}.",
                    $"Sus tasas se ajustan a las muertes registradas en {Days(days)}."]
                : words[$"Rates inside are {ratio} of the table’s.", $"En prisión se aplica el {ratio} de sus tasas."],
            nameof(deaths.Calibrate),
            nameof(deaths.Ratio));
    }

    private void TellCost(CostSettings cost, Said said)
    {
        var (low, high) = (Amount(cost.RateFor(0)), Amount(cost.RateFor(double.MaxValue)));
        var (few, many) = (words.Exact(cost.MarginalUpTo), words.Exact(cost.AverageFrom));
        said.Add(
            low == high
                ? words[$"A bed costs {low} a year.", $"Una plaza cuesta {low} al año."]
                : words[
                    $"A bed costs {low} a year in a change of up to {few} beds, rising in a line to {high} in one of "
                        + $"{many} or more.",
                    $"Una plaza cuesta {low} al año en un cambio de hasta {few} plazas, y sube linealmente hasta "
                        + $"{high} en uno de {many} o más."],
            "Marginal", "Average", "MarginalUpTo", "AverageFrom", "Currency");
        var inflation = Share(cost, nameof(cost.Inflation), cost.Inflation);
        said.Add(
            cost.Inflation.Value == 0
                ? words["Prices are constant.", "Los precios son constantes."]
                : words[$"Prices change by {inflation} a year.", $"Los precios varían un {inflation} al año."],
            nameof(cost.Inflation));

        string Amount(double amount) => Words.WithCurrency(words.Exact(amount), cost.Currency);
    }

    private string Alike(ColumnName[] by) => by.Length == 0
        ? ""
        : words[" with the same ", " con igual "] + words.List(by.Select(column => words.Column(column.Text)));

    /// <summary>"the last 3 years, leaving out 2020".</summary>
    private string Days(IWindowSettings settings) =>
        (settings.Window is { } window ? Days(window)
        : settings.Years == 1 ? words["the last year", "los últimos 12 meses"]
        : words[$"the last {settings.Years} years", $"los últimos {settings.Years} años"])
        + (settings.Skip.Length == 0 ? "" : $" ({words["without", "sin"]} {words.List(settings.Skip.Select(Days))})");

    private string Days(PeriodSettings period) => period switch
    {
        { Year: { } year } => $"{year}",
        { To: { } to } => words[
            $"the days from {words.Date(period.From!.Value)} to {words.Date(to)}",
            $"los días del {words.Date(period.From!.Value)} al {words.Date(to)}"],
        _ => words["the days since ", "los días desde el "] + words.Date(period.From!.Value),
    };
}
