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
            yield return scenario.Changes.Length == 1 ? (words["The change"], change.Paragraphs) : change;
        if (scenario.Assumptions.Length > 0)
        {
            yield return (
                words["It assumes"],
                [.. scenario.Assumptions.Select(one => settings.Assumed(one, baseline, scenario.Settings)).Distinct()]);
        }

        if (scenario.Discount.Value > 0)
        {
            var lost = settings.Share(scenario.Discount);
            yield return (
                words["Discount"],
                [words[$"{lost} of the effect is taken to be lost."]]);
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
                ? words[$"Where {words.Condition(where)}"]
                : row == rows[0] ? words["For everyone"]
                : words["For everyone else"];
            var what = change.For(row) is { } own ? Lever(own) : words["nothing changes"];
            yield return $"{who}: {what}.";
        }

        if (rows.Length - MostRows is > 0 and var more)
            yield return words[$"More rows in the file: {more}."];
    }

    /// <summary>Whether time that has been served already counts, which decides how many leave at once.</summary>
    private IEnumerable<string> Retroactive(ChangeSettings change, ProjectSettings project)
    {
        List<ChangeSettings> parts = change.AppliesTo == Audience.New ? [] : [.. change.Parts];
        var from = words.Date(change.From);
        var day = change.From > project.Origin ? words[$"on {from}"] : words["at once"];
        var cuts = parts.Where(part => !IsOfTimeLeft(part)).Select(Cuts).ToList();
        if (cuts.Exists(cut => cut != false))
        {
            yield return cuts.Contains(true)
                ? words[
                    $"The cut is retroactive: time already served counts, so anyone whom it leaves with no time to "
                        + $"serve is released {day}."]
                : words[
                    $"The change is retroactive: time already served counts, so anyone whom it leaves with no time to "
                        + $"serve is released {day}."];
        }

        if (parts.Exists(part => part.Earn is not null))
        {
            yield return words[$"Time served before {from} earns no credit."];
        }

        if (parts.Exists(IsOfTimeLeft))
        {
            yield return words[$"For people already inside, the percentage is of the time left on {from}."];
        }
    }

    private IEnumerable<string> Sentences(ChangeSettings change, ProjectSettings project)
    {
        var (from, until) = (words.Date(change.From), change.Until is { } last ? words.Date(last) : null);
        var what = change.ActsOnCaseload ? OnCaseload(change, project) : Lever(change);
        yield return until is null ? words[$"From {from}, {what}."] : words[$"From {from} to {until}, {what}."];
        if (Whom(change) is { } whom)
            yield return whom;
        foreach (var sentence in Retroactive(change, project))
            yield return sentence;
        if (until is not null && change.Parts.Any(part => part.Earn is not null))
            yield return words[$"No credit is earned after {until}."];
        var counted = words.Counted(project);
        if (change.Population is not null && project.Groups.Any(group => group.Level is null))
            yield return words[$"It can reach only {counted}."];
        if (change.Gives(nameof(change.Uptake)))
        {
            var uptake = settings.Share(change, nameof(change.Uptake), change.Uptake);
            yield return words[$"Uptake is {uptake}."];
        }

        if (change.PhaseIn is { } phase)
        {
            yield return change is { AppliesTo: Audience.All, Admissions: null }
                ? words[
                    $"People already inside are reached at once. For new admissions it is phased in over "
                    + $"{Long(phase)}."]
                : words[$"It is phased in over {Long(phase)}."];
        }
        if (change.Lag is { } lag)
            yield return words[$"It reaches prisons {Long(lag)} later."];
        if (change.Floor is { } floor)
            yield return words[$"No stay is cut below {Long(floor)}."];
        if (project.Data.HasOnlyTotals && change.ActsOnRecords)
            yield return Typical(change);
        if (change.To is { } to)
            yield return Sent(to);
        if (change.Feedback is { } back)
        {
            var (share, delay) = (settings.Share(back, nameof(back.Share), back.Share), Long(back.Delay));
            yield return words[
                $"Of those diverted or released early, {share} come back after {delay}, like cases where "
                    + $"{words.Condition(back.Like)}."];
        }

        foreach (var rest in settings.Declared(change, Told))
            yield return rest;
    }

    private string Long(Duration length) => words.Length(length);

    /// <summary>Totals do not say how long the people whom a change reaches stay, and the effect turns on it.</summary>
    private string Typical(ChangeSettings change) => change.TypicalStay is { } typical
        ? words[$"The people whom it reaches are taken to stay {Long(typical)} on average"]
            + SettingsWords.AsRange(change.Written["typical-stay"]) + "."
        : words[
            "The people whom it reaches are assumed to have average stays, since totals do not say who they are. If "
            + "their stays are shorter, fewer beds are at stake: `typical-stay` can say so."];

    private string? Whom(ChangeSettings change)
    {
        var where = change.Where is null ? null : words.Condition(change.Where);
        if (!change.ActsOnCaseload && !change.ActsOnRecords)
            return where is null ? null : words[$"It applies where {where}."];
        var who = (change.ActsOnCaseload, change.Admissions is null ? change.AppliesTo : Audience.New) switch
        {
            (true, Audience.New) => words["those who join it from then on"],
            (true, Audience.Current) => words["those already on it"],
            (true, _) => words["those already on it and those who join it"],
            (_, Audience.New) => words["new admissions"],
            (_, Audience.Current) => words["people already inside"],
            _ => words["new admissions and people already inside"],
        };
        return where is null ? words[$"It applies to {who}."] : words[$"It applies to {who}, where {where}."];
    }

    private string Lever(ChangeSettings change) => change switch
    {
        { Admissions: { IsRise: true } more } => words[$"admissions rise by {Size(more, Yearly)}"],
        { Admissions: { } less } => words[$"admissions fall by {Size(less, Yearly)}"],
        { MovedDriver: var (driver, size) } => Moved(Figure(driver), size, number => Per(driver, number)),
        { Stay: { } left } when IsOfTimeLeft(change) => Resized(words["the parts of stays left to serve"], left),
        { Earn: { } earn } => Earned(earn),
        { Table.Name: var file } => words[
            $"each person takes the first row of `{file}` that they match before any row is applied"],
        { Sentence.Resize.AtLeast.IsLife: true } => words["sentences are for life"],
        { Stay.Resize.AtLeast.IsLife: true } => words["stays last for life"],
        { Stay: { } stay } => Resized(words["stays"], stay),
        { Sentence: { } sentence } => Resized(words["sentences"], sentence),
        { Serve: { } share } => words[
            $"people serve {settings.Share(change, nameof(change.Serve), share)} of their sentence"],
        { ReleaseWhen: { } when } => words[$"people are released as soon as {words.Condition(when)}"],
        { Reclassify: { } like } => words[$"sentences become like those where {words.Condition(like)}"],
        _ => words["a change applies"],
    };

    private string OnCaseload(ChangeSettings change, ProjectSettings project)
    {
        var name = words.Quote(change.CaseloadAmong(project.Caseloads).Name.Text);
        return change.Term is { } term
            ? Resized(words[$"terms on {name}"], term)
            : Moved(words[$"the daily chance of being revoked from {name}"], change.Revocations!, number => number);
    }

    private string Sent(DestinationSettings to)
    {
        var (name, share) = (words.Quote(to.Caseload.Text), settings.Share(to, nameof(to.Share), to.Share));
        var term = to.Term is null ? null : settings.TermOf(to.Term);
        return (to.Gives(nameof(to.Share))
                ? words[$"Of those diverted or released early, {share} go to {name}."]
                : words[$"Those diverted or released early go to {name}."])
            + (term is null ? "" : words[$" Their term is {term}."]);
    }

    private string Earned(EarnSettings earn)
    {
        var credit = Long(earn.Rate.Credit) + SettingsWords.AsRange(earn.Rate.Written);
        var served = Long(earn.Rate.Served) is ['1', ' ', .. var unit] ? unit : Long(earn.Rate.Served);
        if (earn.AtMost is not { } cap)
        {
            return words[$"people earn {credit} of credit for every {served} served"];
        }

        return words[$"people earn {credit} of credit for every {served} served, up to {Long(cap)} in all"]
            + SettingsWords.AsRange(earn.Written["at-most"]);
    }

    private string Moved(string what, MoreOrLessSetting size, Func<string, string> per)
    {
        var by = Size(size, per);
        return size.IsRise ? words[$"{what} rises by {by}"] : words[$"{what} falls by {by}"];
    }

    /// <summary>A percentage, or a number with the time that <paramref name="per"/> gives it.</summary>
    private string Size(MoreOrLessSetting size, Func<string, string> per) =>
        (size.Percent is { } share ? Percentage(share) : per(words.Exact(Math.Abs(size.Number))))
        + SettingsWords.AsRange(size.Written);

    /// <summary>The size of a change as a percentage, with the article that a language may put before it.</summary>
    private string Percentage(Share share)
    {
        var size = settings.Share(new Share(Math.Abs(share.Value)));
        return words[$"{size}"];
    }

    private string Yearly(string number) => words[$"{number} a year"];

    public string Figure(Driver driver) => driver switch
    {
        Driver.Population => words["the number in prison"],
        Driver.Cases => words["the number of prosecutions"],
        Driver.ImprisonmentRate => words["the imprisonment rate"],
        Driver.ShareRemanded => words["the rate of remand"],
        Driver.TimeOnRemand => words["the mean time on remand"],
        Driver.SittingDays => words["the number of days that the higher court sits"],
        Driver.GuiltyPleas => words["the rate of guilty pleas"],
        Driver.Hearings => words["the limit on parole hearings"],
        Driver.ReleaseChance => words["the rate of release at parole hearings"],
        Driver.RecallRate => words["the rate of recall"],
        Driver.EntryRate => words["the rate of entry to remand"],
        Driver.TrialRate => words["the rate at which people on remand are tried"],
        Driver.ConvictionRate => words["the rate of conviction"],
        Driver.ReleaseRate => words["the rate of release from sentences"],
        _ => $"`{Key.NameOf($"{driver}")}`",
    };

    private string Per(Driver driver, string number) => driver switch
    {
        Driver.SittingDays => Yearly(number),
        Driver.Hearings => words[$"{number} a month"],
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
                    ? words[$"{what} are {size} longer"]
                    : words[$"{what} are {size} shorter"])
                + SettingsWords.AsRange(written);
        }

        var (least, most) = (Long(resize.AtLeast), Long(resize.AtMost));
        return resize.AtMost.IsLife ? words[$"{what} last at least {least}"]
            : resize.AtLeast.Days > 0 ? words[$"{what} last at least {least} and at most {most}"]
            : words[$"{what} last at most {most}"];
    }
}
