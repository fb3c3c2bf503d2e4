namespace Muster.Reports;

/// <summary>The sentences for caseloads.</summary>
internal sealed partial class SettingsWords
{
    /// <summary>"2 years", "to the end of the sentence" and the like, to follow "the term is".</summary>
    public string TermOf(TermSetting term) => term switch
    {
        { Length: { } length } => words.Length(length) + AsRange(term.Written),
        { ToSentenceEnd: true } => words["the rest of the sentence"],
        { AsStay: true } => words["as long as the stay in prison"],
        { Formula: { } formula } => words.Choice(formula),
        _ => words["learned from its own data"],
    };

    /// <summary>What a place on a caseload costs; null if the project does not say.</summary>
    public string? PriceOf(CaseloadSettings caseload) => caseload.Cost is { } cost
        ? string.Join(' ', new SettingsWords(words, whole, ofCaseload: true).Paragraphs(cost))
        : null;

    /// <summary>How long people are on a caseload, and who is revoked.</summary>
    public string CourseOf(CaseloadSettings caseload)
    {
        var said = new Said();
        TellCourse(caseload, said);
        return string.Join(' ', said.Sentences);
    }

    /// <summary>A group's admissions, with those that caseloads send back to it.</summary>
    private string[] WithRevoked(GroupSettings group, ArrivalsSettings arrivals)
    {
        var senders = words.List((whole?.Caseloads ?? []).Where(one => one.Revocations?.To.Text == group.Name.Text)
            .Select(one => words.Quote(one.Name.Text)));
        var own = Paragraphs(arrivals);
        if (senders.Length == 0)
            return own;
        var opening = arrivals is NoArrivalsSettings { Except.Length: 0 }
            ? words[$"Its only admissions are the people revoked from {senders}."]
            : own[0] + words[$" The people revoked from {senders} join it too."];
        return [opening, .. own[1..]];
    }

    private void TellCaseload(CaseloadSettings caseload, Said said)
    {
        var groups = words.List(caseload.From.Select(name => words.Quote(name.Text)));
        var share = Share(caseload, nameof(caseload.Share), caseload.Share);
        if (caseload.Where is { } where)
            groups = words[$"{groups}, where {words.Condition(where)}"];
        said.Add(
            caseload.From.Length == 0 ? null
            : caseload.Gives(nameof(caseload.Share))
                ? words[$"It takes {share} of those released from {groups}."]
                : words[$"It takes those released from {groups}."],
            nameof(caseload.Name),
            nameof(caseload.From),
            nameof(caseload.Where),
            nameof(caseload.Share));
        said.Add(
            caseload.Entries is not { } aYear ? null : words[
                $"{words.Exact(aYear)} people join it each year from outside prison."],
            nameof(caseload.Entries));
        said.Add(
            caseload.Arrivals is null ? null : string.Join(' ', Paragraphs(caseload.Arrivals)),
            nameof(caseload.Arrivals));
        if (caseload is { From.Length: 0, Entries: null, Arrivals: null, Data: null })
        {
            said.Add(words["It takes only those whom a change sends to it."]);
        }

        TellCourse(caseload, said);
        said.Add(
            caseload.Count is not { } count ? null : words[$"It starts with {words.Exact(count)} people."],
            nameof(caseload.Count));
        var files = words.List(FileSettings.In(caseload.Data).Select(one => $"`{one.File.Name}`"));
        said.Add(caseload.Data is null ? null : words[$"Its own data is in {files}."], nameof(caseload.Data));
        said.Add(
            caseload.Capacity is null ? null : $"{Term("capacity")}: {Sentence("places", caseload.Capacity)}",
            nameof(caseload.Capacity));
        said.Add(PriceOf(caseload), nameof(caseload.Cost));
    }

    private void TellCourse(CaseloadSettings caseload, Said said)
    {
        said.Add(words[$"The term is {TermOf(caseload.Term)}."], nameof(caseload.Term));
        said.Add(caseload.Term.Method is { } method ? string.Join(' ', Paragraphs(method)) : null);
        said.Add(
            caseload.Revocations is { } back ? string.Join(' ', Paragraphs(back)) : words["Nobody is revoked."],
            nameof(caseload.Revocations));
    }

    private void TellRevocations(RevocationSettings back, Said said)
    {
        var shares = words.List(
            from point in back.Within
            let time = Duration.TryParse(point.Name.Text, out var length) ? words.Length(length) : point.Name.Text
            select words[$"{Share(point.Value)} within {time}"]
                + AsRange(back.Written["within"]?[point.Name.Text]));
        said.Add(
            back switch
            {
                { Within: [_, ..] } => words[$"The share revoked is {shares}."],
                { Returns: { } file } => words[$"Revocations are learned from `{file.Name}`."],
                { Reasons: [_, ..] } => words[$"Revocations are learned from {back.Years} years of its own records."],
                _ => words[$"Revocations are learned from {back.Years} years of returns to prison."],
            },
            nameof(back.Within),
            nameof(back.Returns),
            nameof(back.Reasons),
            nameof(back.Years));
        var group = words.Quote(back.To.Text);
        said.Add(words[$"The revoked join {group}."], nameof(back.To));
    }
}
