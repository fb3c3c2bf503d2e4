namespace Muster.Reports;

/// <summary>The sentences for the courts, the parole board and laws that were costed elsewhere.</summary>
internal sealed partial class SettingsWords
{
    private void TellCourts(CourtsSettings courts, Said said)
    {
        var past = (courts.Defendants ?? courts.Caseload)!.File;
        var what =
            courts.Defendants is null ? words["New cases"] : words.Sense("the meaning of a column", "Defendants");
        said.Add(
            words[$"{what} are forecast from `{past}`, by {Model(courts)}."],
            [nameof(courts.Defendants), .. ModelKeys]);
        said.Add(
            Shares(words["Their routes through the courts"], courts.Routes, courts.RoutesFile),
            nameof(courts.Routes),
            nameof(courts.RoutesFile));
        said.Add(
            Shares(words["The outcomes"], courts.Disposals, courts.DisposalsFile),
            nameof(courts.Disposals),
            nameof(courts.DisposalsFile));
        foreach (var (name, change) in courts.Trends)
        {
            said.Add(
                words[$"The share of {words.Quote(name.Text)} changes by {Signed(change)} a year."],
                nameof(courts.Trends));
        }

        TellHigherCourt(courts, said);
        var holidays = words.Count(courts.Holidays.Length, words["holiday"], words["holidays"]);
        said.Add(
            courts.Holidays.Length == 0 ? null : words[$"Courts are shut at weekends and on {holidays}."],
            nameof(courts.Holidays));
    }

    private void TellHigherCourt(CourtsSettings courts, Said said)
    {
        said.Add(
            courts.Caseload is not { File: var file } ? null : words[
                $"Cases queue for the higher court, whose past caseload is in `{file}`."],
            nameof(courts.Caseload));
        Figure(nameof(courts.Open), courts.Open, number => words[$"It starts with {number} open cases."]);
        Figure(nameof(courts.SittingDays), courts.SittingDays, number => words[$"It sits {number} days a year."]);
        Figure(nameof(courts.HoursADay), courts.HoursADay, number => words[$"A day has {number} hours."]);
        if (courts is { GuiltyPleas: { } pleas, PleaHours: { } plea, TrialHours: { } trial })
        {
            var share = Share(courts, nameof(courts.GuiltyPleas), pleas);
            var (brief, full) = (Hours(plea, nameof(courts.PleaHours)), Hours(trial, nameof(courts.TrialHours)));
            var sentence = Hours(courts.SentenceHours ?? plea, nameof(courts.SentenceHours));
            said.Add(
                words[
                    $"{share} of cases for trial end in a guilty plea. A plea takes {brief}, a trial {full}, and a "
                        + $"hearing for sentence alone {sentence}."],
                "GuiltyPleas", "PleaHours", "TrialHours", "SentenceHours");
        }

        Figure(
            nameof(courts.DefendantsPerCase),
            courts.DefendantsPerCase,
            number => words[$"Defendants in a case: {number}."]);
        var wait = words.Length(courts.ShortestWait);
        said.Add(
            courts.ShortestWait.Days == 0 ? null : words[$"No case waits less than {wait}."],
            nameof(courts.ShortestWait));

        void Figure(string key, double? number, Func<string, string> sentence) =>
            said.Add(number is { } given ? sentence(Number(courts, key, given)) : null, key);

        string Hours(double hours, string key) =>
            words.Count(hours, words["hour"], words["hours"]) + AsRange(courts.Written[Key.NameOf(key)]);
    }

    private string? Shares(string what, Named<Share>[] shares, FileSettings? file) =>
        file is not null ? words[$"{what} are as in `{file.File}`."]
        : shares.Length == 0 ? null
        : $"{what}: {words.List(shares.Select(one => $"{words.Quote(one.Name.Text)} {Share(one.Value)}"))}.";

    private void TellBoard(ParoleBoardSettings board, Said said)
    {
        var hearings = Number(board, nameof(board.Hearings), board.Hearings);
        said.Add(
            words[$"It holds at most {hearings} hearings a month. People wait in prison for their turn."],
            nameof(board.Hearings));
    }

    private void TellOverlay(OverlaySettings overlay, Said said)
    {
        var places = words.List(
            from one in overlay.Places
            let date = Day.TryParse(one.Name.Text, out var day) ? words.Date(Day.ToDate(day)) : one.Name.Text
            select words[$"{words.Signed(one.Value)} on {date}"]);
        said.Add(
            words[
                $"{words.Quote(overlay.Name.Text)} changes the population by {places}, in straight lines and level "
                    + $"after that."],
            nameof(overlay.Name),
            nameof(overlay.Places));
        said.Add(
            overlay.From is not { } from ? null : words[$"It starts on {words.Date(from)}."],
            nameof(overlay.From));
        var cell = words.List(overlay.In.Select(one => $"{words.Column(one.Name.Text)} {words.Quote(one.Value.Text)}"));
        said.Add(cell.Length == 0 ? null : words[$"It is counted under {cell}."], nameof(overlay.In));
    }
}
