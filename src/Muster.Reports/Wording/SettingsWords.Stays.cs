namespace Muster.Reports;

/// <summary>The sentences for each way of saying how long people stay.</summary>
internal sealed partial class SettingsWords
{
    private void TellStay(StaySettings section, Said said)
    {
        switch (section)
        {
            case FixedStaySettings stay:
                var length = words.Length(stay.Length) + AsRange(stay.Written["length"]);
                said.Add(words[$"Everyone stays {length}."], "Length");
                break;
            case LifeStaySettings:
                said.Add(words["People stay until they die."]);
                break;
            case ObservedStaySettings stay:
                said.Add(
                    words[
                        $"People stay as long as others{Alike(stay.By)} did in {Days(stay)}, counting stays that have "
                            + $"not yet ended (Kaplan–Meier)."],
                    [nameof(stay.By), .. WindowKeys]);
                break;
            case TurnoverSettings stay:
                TellTurnover(stay, said);
                break;
            case RosterStaySettings stay:
                said.Add(
                    words[$"Stays are inferred from how long the people inside have served{Apart(stay.By)}."],
                    nameof(stay.By));
                break;
            case SentenceStaySettings stay:
                said.Add(Serving(stay), nameof(stay.Serve));
                said.Add(Adjusting(stay.Adjust), nameof(stay.Adjust));
                break;
            case ShareServedSettings stay:
                TellShareServed(stay, said);
                break;
            case ParoleSettings stay:
                TellParole(stay, said);
                break;
        }
    }

    /// <summary>What every stay method says of the people who are already inside.</summary>
    private void TellInside(StaySettings stay, Said said)
    {
        said.Add(
            !stay.Scheduled ? null : words["People already inside leave on their scheduled date, if they have one."],
            nameof(stay.Scheduled));
        var overdue = words["People who have outlasted their stay"];
        said.Add(
            stay.Overdue switch
            {
                { Release: true } => words[$"{overdue} leave at once."],
                { Further: { } mean } => words[$"{overdue} remain for {words.Length(mean)} on average."],
                _ when stay.Gives(nameof(stay.Overdue)) => words[$"{overdue} remain as long as others have."],
                _ => null,
            },
            nameof(stay.Overdue));
    }

    private string Serving(SentenceStaySettings stay)
    {
        var share = stay.Serve switch
        {
            null => words["the share of each sentence that its record gives"],
            { Column: { } column } => words[$"the share of their sentence given by `{column}`"],
            { Mixture: [var only] } => words[$"{Share(stay, "Serve", only.Share)} of their sentence"],
            { Mixture: var mixture } => words["a share of their sentence ("]
                + words.List(mixture.Select(one => words[$"{Share(one.People)} serve {Share(one.Share)}"]))
                + ")",
        };
        return words[$"People serve {share}, less credit for time already held."];
    }

    private string? Adjusting(AdjustSettings? adjust) => adjust is null ? null : words[
        $"To this is added the mean by which it missed the stays of people{Alike(adjust.By)} released in "
            + $"{Days(adjust)}."];

    private void TellTurnover(TurnoverSettings stay, Said said)
    {
        var table = words.List(
            from row in stay.Table
            let share = Share(new Share(row.Released))
            let days = words.Count(row.Days, words["day"], words["days"])
            select words[$"{share} within {days}"]);
        said.Add(
            stay.Lengths.Length > 0
                ? words[$"Of the people admitted, these shares leave: {table}."]
                : words[
                    $"The mean stay is the population over the releases{Apart(stay.By)}, in {Days(stay)}. The chance "
                    + $"of leaving is the same on every day of a stay."],
            [nameof(stay.By), nameof(stay.Lengths), .. WindowKeys]);
    }

    private void TellShareServed(ShareServedSettings stay, Said said)
    {
        said.Add(
            words[
                $"People serve the same shares of their sentences as others{Alike(stay.By)} with sentences of a "
                    + $"like length did in {Days(stay)}."],
            [nameof(stay.By), .. WindowKeys]);
        var least = Share(stay, nameof(stay.AtLeast), stay.AtLeast);
        said.Add(stay.AtLeast.Value == 0 ? null : words[$"Nobody serves less than {least}."], nameof(stay.AtLeast));
    }

    private void TellParole(ParoleSettings stay, Said said)
    {
        var (tariff, interval) = (words.Amount(stay.Tariff), words.Length(stay.Interval));
        said.Add(
            words[$"The first parole hearing is due after {tariff}. Anyone refused is heard again {interval} later."],
            nameof(stay.Tariff),
            nameof(stay.Interval));
        var evidence = stay.Outcomes is { } file ? $" (`{file.File}`)" : "";
        said.Add(
            stay.Chance is { } chance
                ? words[$"{Share(stay, "Chance", chance)} of hearings end in release."]
                : words[$"Hearings end in release as often as in {Days(stay)}{evidence}."],
            [nameof(stay.Chance), nameof(stay.Outcomes), .. WindowKeys]);
        said.Add(
            stay.Maximum is not { } most ? null : words[$"After {words.Amount(most)}, people leave without a hearing."],
            nameof(stay.Maximum));
    }
}
