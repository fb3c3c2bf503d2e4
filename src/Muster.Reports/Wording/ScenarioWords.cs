namespace Muster.Reports;

/// <summary>A scenario's changes and assumptions in words.</summary>
internal sealed class ScenarioWords(Words words)
{
    private const int MostRows = 12;

    private static readonly string[] Told =
    [
        "name", "where", "from", "until", "applies-to", "uptake", "phase-in", "lag", "floor", "typical-stay",
        "admissions", "stay", "of", "earn", "table",
        "sentence", "serve", "release-when", "reclassify", "feedback", "caseload", "term", "revocations", "to",
        .. Enum.GetNames<Driver>().Select(Key.NameOf),
    ];

    private readonly SettingsWords settings = new(words);

    public IEnumerable<(string Term, string[] Paragraphs)> Of(Scenario scenario, ProjectSettings baseline)
    {
        foreach (var change in Of(scenario.Changes, scenario.Settings))
            yield return scenario.Changes.Length == 1 ? (words["The change", "El cambio"], change.Paragraphs) : change;
        if (scenario.Assumptions.Length > 0)
        {
            yield return (
                words["It assumes", "Supone"],
                [.. scenario.Assumptions.Select(one => settings.Assumed(one, baseline, scenario.Settings)).Distinct()]);
        }

        if (scenario.Discount.Value > 0)
        {
            var lost = settings.Share(scenario.Discount);
            yield return (
                words["Discount", "Descuento"],
                [words[$"{lost} of the effect is taken to be lost.", $"Se da por perdido el {lost} del efecto."]]);
        }
    }

    public IEnumerable<(string Term, string[] Paragraphs)> Of(
        IEnumerable<Proposal> changes, ProjectSettings project) =>
        from change in changes
        let opening = string.Join(' ', Sentences(change.Settings, project))
        select (change.Name, (string[])[opening, .. Rows(change.Settings)]);

    /// <summary>Whether a change that reaches people inside can shorten their stays; null if that depends.</summary>
    private static bool? Cuts(ChangeSettings change) => (change.Stay ?? change.Sentence)?.Resize is { } resize
        ? resize.Plus.Days + resize.Percent.Value < 0 || !resize.AtMost.IsLife
        : change.ReleaseWhen is not null ? true
        : (change.Serve ?? (object?)change.Reclassify) is null ? false
        : null;

    private static bool IsOfTimeLeft(ChangeSettings change) =>
        change is { Of: StayPart.Remaining, Stay.Amount: Share };

    /// <summary>The first rows of a change's table, a sentence each.</summary>
    private IEnumerable<string> Rows(ChangeSettings change)
    {
        var rows = change.Grid?.Rows ?? [];
        foreach (var row in rows.Take(MostRows))
        {
            var who = row.Where is { } where
                ? words[$"Where {words.Condition(where)}", $"Si {words.Condition(where)}"]
                : row == rows[0] ? words["For everyone", "Para todos"]
                : words["For everyone else", "Para los demás"];
            var what = change.For(row) is { } own ? Lever(own) : words["nothing changes", "nada cambia"];
            yield return $"{who}: {what}.";
        }

        if (rows.Length - MostRows is > 0 and var more)
            yield return words[$"More rows in the file: {more}.", $"Más filas en el archivo: {more}."];
    }

    /// <summary>Whether time that has been served already counts, which decides how many leave at once.</summary>
    private IEnumerable<string> Retroactive(ChangeSettings change, ProjectSettings project)
    {
        List<ChangeSettings> parts = change.AppliesTo == Audience.New ? [] : [.. change.Parts];
        var from = words.Date(change.From);
        var day = change.From > project.Origin ? words[$"on {from}", $"el {from}"] : words["at once", "de inmediato"];
        var cuts = parts.Where(part => !IsOfTimeLeft(part)).Select(Cuts).ToList();
        if (cuts.Exists(cut => cut != false))
        {
            yield return cuts.Contains(true)
                ? words[
                    "The cut is retroactive: time already served counts, so anyone whom it leaves with no time to "
                        + $"serve is released {day}.",
                    "La reducción es retroactiva: cuenta el tiempo ya cumplido, y quien se queda sin tiempo por "
                        + $"cumplir sale {day}."]
                : words[
                    "The change is retroactive: time already served counts, so anyone whom it leaves with no time to "
                        + $"serve is released {day}.",
                    "El cambio es retroactivo: cuenta el tiempo ya cumplido, y quien se queda sin tiempo por cumplir "
                        + $"sale {day}."];
        }

        if (parts.Exists(part => part.Earn is not null))
        {
            yield return words[
                $"Time served before {from} earns no credit.", $"El tiempo cumplido antes del {from} no da redención."];
        }

        if (parts.Exists(IsOfTimeLeft))
        {
            yield return words[
                $"For people already inside, the percentage is of the time left on {from}.",
                $"Para quienes ya están dentro, el porcentaje se aplica al tiempo que les queda el {from}."];
        }
    }

    private IEnumerable<string> Sentences(ChangeSettings change, ProjectSettings project)
    {
        var (from, until) = (words.Date(change.From), change.Until is { } last ? words.Date(last) : null);
        var what = change.ActsOnCaseload ? OnCaseload(change, project) : Lever(change);
        yield return until is null
            ? words[$"From {from}, {what}.", $"Desde el {from}, {what}."]
            : words[$"From {from} to {until}, {what}.", $"Del {from} al {until}, {what}."];
        if (Whom(change) is { } whom)
            yield return whom;
        foreach (var sentence in Retroactive(change, project))
            yield return sentence;
        if (until is not null && change.Parts.Any(part => part.Earn is not null))
            yield return words[$"No credit is earned after {until}.", $"No se redime tiempo después del {until}."];
        var counted = words.Counted(project);
        if (change.Population is not null && project.Groups.Any(group => group.Level is null))
            yield return words[$"It can reach only {counted}.", $"Solo puede alcanzar a {counted}."];
        if (change.Gives(nameof(change.Uptake)))
        {
            var uptake = settings.Share(change, nameof(change.Uptake), change.Uptake);
            yield return words[$"Uptake is {uptake}.", $"Tasa de aplicación: {uptake}."];
        }

        if (change.PhaseIn is { } phase)
        {
            yield return change is { AppliesTo: Audience.All, Admissions: null }
                ? words[
                    "People already inside are reached at once. For new admissions it is phased in over "
                    + $"{Long(phase)}.",
                    "Alcanza de inmediato a quienes ya están dentro. Para los nuevos ingresos se implanta a lo largo "
                    + $"de {Long(phase)}."]
                : words[$"It is phased in over {Long(phase)}.", $"Se implanta a lo largo de {Long(phase)}."];
        }
        if (change.Lag is { } lag)
            yield return words[$"It reaches prisons {Long(lag)} later.", $"Llega a las prisiones {Long(lag)} después."];
        if (change.Floor is { } floor)
            yield return words[$"No stay is cut below {Long(floor)}.", $"Ninguna estancia baja de {Long(floor)}."];
        if (project.Data.HasOnlyTotals && change.ActsOnRecords)
            yield return Typical(change);
        if (change.To is { } to)
            yield return Sent(to);
        if (change.Feedback is { } back)
        {
            var (share, delay) = (settings.Share(back, nameof(back.Share), back.Share), Long(back.Delay));
            yield return words[
                $"Of those diverted or released early, {share} come back after {delay}, like cases where "
                    + $"{words.Condition(back.Like)}.",
                $"De las personas derivadas o liberadas antes, vuelve el {share} al cabo de {delay}, como los casos "
                    + $"en que {words.Condition(back.Like)}."];
        }

        foreach (var rest in settings.Declared(change, Told))
            yield return rest;
    }

    private string Long(Duration length) => words.Length(length);

    /// <summary>Totals do not say how long the people whom a change reaches stay, and the effect turns on it.</summary>
    private string Typical(ChangeSettings change) => change.TypicalStay is { } typical
        ? words[
            $"The people whom it reaches are taken to stay {Long(typical)} on average",
            $"Se supone que las personas alcanzadas permanecen {Long(typical)} en promedio"]
            + SettingsWords.AsRange(change.Written["typical-stay"]) + "."
        : words[
            "The people whom it reaches are assumed to have average stays, since totals do not say who they are. If "
            + "their stays are shorter, fewer beds are at stake: `typical-stay` can say so.",
            "Se supone que las personas alcanzadas tienen la estancia promedio, pues los totales no dicen quiénes son. "
            + "Si es más corta, hay menos plazas en juego: puede indicarse con `typical-stay`."];

    private string? Whom(ChangeSettings change)
    {
        var where = change.Where is null ? null : words.Condition(change.Where);
        if (!change.ActsOnCaseload && !change.ActsOnRecords)
            return where is null ? null : words[$"It applies where {where}.", $"Se aplica si {where}."];
        var who = (change.ActsOnCaseload, change.Admissions is null ? change.AppliesTo : Audience.New) switch
        {
            (true, Audience.New) => words["those who join it from then on", "quienes entren desde entonces"],
            (true, Audience.Current) => words["those already on it", "quienes ya están en ella"],
            (true, _) => words[
                "those already on it and those who join it", "quienes ya están en ella y a quienes entren"],
            (_, Audience.New) => words["new admissions", "los nuevos ingresos"],
            (_, Audience.Current) => words["people already inside", "quienes ya están en prisión"],
            _ => words["new admissions and people already inside", "los nuevos ingresos y a quienes ya están dentro"],
        };
        return where is null
            ? words[$"It applies to {who}.", $"Se aplica a {who}."]
            : words[$"It applies to {who}, where {where}.", $"Se aplica a {who}, si {where}."];
    }

    private string Lever(ChangeSettings change) => change switch
    {
        { Admissions: { IsRise: true } more } =>
            words[$"admissions rise by {Size(more, Yearly)}", $"los ingresos aumentan en {Size(more, Yearly)}"],
        { Admissions: { } less } =>
            words[$"admissions fall by {Size(less, Yearly)}", $"los ingresos disminuyen en {Size(less, Yearly)}"],
        { MovedDriver: var (driver, size) } => Moved(Figure(driver), size, number => Per(driver, number)),
        { Stay: { } left } when IsOfTimeLeft(change) =>
            Resized(words["the parts of stays left to serve", "las estancias pendientes"], left),
        { Earn: { } earn } => Earned(earn),
        { Table.Name: var file } => words[
            $"each person takes the first row of `{file}` that they match before any row is applied",
            $"a cada persona le corresponde la primera fila de `{file}` que cumple antes de aplicar ninguna"],
        { Sentence.Resize.AtLeast.IsLife: true } =>
            words["sentences are for life", "las penas pasan a ser de cadena perpetua"],
        { Stay.Resize.AtLeast.IsLife: true } => words["stays last for life", "las estancias duran de por vida"],
        { Stay: { } stay } => Resized(words["stays", "las estancias"], stay),
        { Sentence: { } sentence } => Resized(words["sentences", "las penas"], sentence),
        { Serve: { } share } => words[
            $"people serve {settings.Share(change, nameof(change.Serve), share)} of their sentence",
            $"se cumple el {settings.Share(change, nameof(change.Serve), share)} de la pena"],
        { ReleaseWhen: { } when } => words[
            $"people are released as soon as {words.Condition(when)}",
            $"se libera a las personas en cuanto {words.Condition(when)}"],
        { Reclassify: { } like } => words[
            $"sentences become like those where {words.Condition(like)}",
            $"las penas pasan a ser como aquellas en que {words.Condition(like)}"],
        _ => words["a change applies", "se aplica un cambio"],
    };

    private string OnCaseload(ChangeSettings change, ProjectSettings project)
    {
        var name = words.Quote(change.CaseloadAmong(project.Caseloads).Name.Text);
        return change.Term is { } term
            ? Resized(words[$"terms on {name}", $"los plazos de {name}"], term)
            : Moved(
                words[
                    $"the daily chance of being revoked from {name}",
                    $"la probabilidad diaria de revocación en {name}"],
                change.Revocations!,
                number => number);
    }

    private string Sent(DestinationSettings to)
    {
        var (name, share) = (words.Quote(to.Caseload.Text), settings.Share(to, nameof(to.Share), to.Share));
        var term = to.Term is null ? null : settings.TermOf(to.Term);
        return (to.Gives(nameof(to.Share))
                ? words[
                    $"Of those diverted or released early, {share} go to {name}.",
                    $"De las personas derivadas o liberadas antes, el {share} pasa a {name}."]
                : words[
                    $"Those diverted or released early go to {name}.",
                    $"Las personas derivadas o liberadas antes pasan a {name}."])
            + (term is null ? "" : words[$" Their term is {term}.", $" Su plazo es {term}."]);
    }

    private string Earned(EarnSettings earn)
    {
        var credit = Long(earn.Rate.Credit) + SettingsWords.AsRange(earn.Rate.Written);
        var served = Long(earn.Rate.Served) is ['1', ' ', .. var unit] ? unit : Long(earn.Rate.Served);
        if (earn.AtMost is not { } cap)
        {
            return words[
                $"people earn {credit} of credit for every {served} served",
                $"cada persona redime {credit} por cada {served} de cumplimiento"];
        }

        return words[
                $"people earn {credit} of credit for every {served} served, up to {Long(cap)} in all",
                $"cada persona redime {credit} por cada {served} de cumplimiento, hasta {Long(cap)} en total"]
            + SettingsWords.AsRange(earn.Written["at-most"]);
    }

    private string Moved(string what, MoreOrLessSetting size, Func<string, string> per)
    {
        var by = Size(size, per);
        return size.IsRise
            ? words[$"{what} rises by {by}", $"{what} aumenta en {by}"]
            : words[$"{what} falls by {by}", $"{what} disminuye en {by}"];
    }

    /// <summary>A percentage, or a number with the time that <paramref name="per"/> gives it.</summary>
    private string Size(MoreOrLessSetting size, Func<string, string> per) =>
        (size.Percent is { } share ? Percentage(share) : per(words.Exact(Math.Abs(size.Number))))
        + SettingsWords.AsRange(size.Written);

    /// <summary>The size of a change as a percentage, with the article that a language may put before it.</summary>
    private string Percentage(Share share)
    {
        var size = settings.Share(new Share(Math.Abs(share.Value)));
        return words[$"{size}", $"un {size}"];
    }

    private string Yearly(string number) => words[$"{number} a year", $"{number} al año"];

    public string Figure(Driver driver) => driver switch
    {
        Driver.Population => words["the number in prison", "la población reclusa"],
        Driver.Cases => words["the number of prosecutions", "el número de procesos"],
        Driver.ImprisonmentRate => words["the imprisonment rate", "la tasa de encarcelamiento"],
        Driver.ShareRemanded => words["the rate of remand", "la tasa de prisión preventiva"],
        Driver.TimeOnRemand => words["the mean time on remand", "la duración media de la prisión preventiva"],
        Driver.SittingDays =>
            words["the number of days that the higher court sits", "el número de jornadas del tribunal"],
        Driver.GuiltyPleas => words["the rate of guilty pleas", "la tasa de aceptación de cargos"],
        Driver.Hearings => words["the limit on parole hearings", "el máximo de audiencias de libertad condicional"],
        Driver.ReleaseChance =>
            words["the rate of release at parole hearings", "la tasa de concesión en las audiencias"],
        Driver.RecallRate => words["the rate of recall", "la tasa de reingreso"],
        Driver.EntryRate => words["the rate of entry to remand", "la tasa de entrada en prisión preventiva"],
        Driver.TrialRate => words["the rate at which people on remand are tried", "la tasa de juicios de sindicados"],
        Driver.ConvictionRate => words["the rate of conviction", "la tasa de condena"],
        Driver.ReleaseRate => words["the rate of release from sentences", "la tasa de salida de condenados"],
        _ => $"`{Key.NameOf($"{driver}")}`",
    };

    private string Per(Driver driver, string number) => driver switch
    {
        Driver.SittingDays => Yearly(number),
        Driver.Hearings => words[$"{number} a month", $"{number} al mes"],
        _ => number,
    };

    private string Resized(string what, ResizeSetting lever)
    {
        var resize = lever.Resize;
        if (lever.Written is { Text: not null } written)
        {
            var size = resize.Plus.Days != 0
                ? Long(new Duration(Math.Abs(resize.Plus.Days)))
                : Percentage(resize.Percent);
            return (resize.Plus.Days + resize.Percent.Value > 0
                    ? words[$"{what} are {size} longer", $"{what} se alargan {size}"]
                    : words[$"{what} are {size} shorter", $"{what} se acortan {size}"])
                + SettingsWords.AsRange(written);
        }

        var (least, most) = (Long(resize.AtLeast), Long(resize.AtMost));
        return resize.AtMost.IsLife ? words[$"{what} last at least {least}", $"{what} duran como mínimo {least}"]
            : resize.AtLeast.Days > 0 ? words[
                $"{what} last at least {least} and at most {most}",
                $"{what} duran como mínimo {least} y como máximo {most}"]
            : words[$"{what} last at most {most}", $"{what} duran como máximo {most}"];
    }
}
