namespace Muster.Reports;

/// <summary>The sentences for deaths, ranges, costs and other settings of the whole project.</summary>
internal sealed partial class SettingsWords
{
    /// <summary>A setting that is one value.</summary>
    private string? Sentence(string key, object? value) => (key, value) switch
    {
        ("capacity", Figures { Number: { } beds }) => words[$"{words.Exact(beds)} beds."],
        ("places", Figures { Number: { } size }) => words[$"{words.Exact(size)} places."],
        (_, Figures { Number: { } number }) => $"{words.Exact(number)}.",
        (_, Figures { File: { } file }) => words[$"As in `{file.File}`."],
        (_, MonthlyMeasure measure) => words.Monthly(measure),
        _ => null,
    };

    private void TellSimulation(SimulatedSettings simulated, Said said)
    {
        var (runs, years) = (words.Exact(simulated.Runs), simulated.Years);
        said.Add(
            words[$"{runs} futures are simulated, with drift sized from up to {years} years of history."],
            nameof(simulated.Runs),
            nameof(simulated.Years));
        var skipped = words.List(simulated.Skip.Select(Days));
        said.Add(
            simulated.Skip.Length == 0 ? null : words[$"That history leaves out {skipped}."],
            nameof(simulated.Skip));
        Drift(words.Sense("within a sentence", "admissions"), nameof(simulated.ArrivalsDrift), simulated.ArrivalsDrift);
        Drift(words["stays"], nameof(simulated.StayDrift), simulated.StayDrift);

        void Drift(string of, string key, Share? drift) => said.Add(
            drift is not { } size ? null : words[
                $"A year’s drift in {of} is set at {Share(size)} (standard deviation)."],
            key);
    }

    private void TellDeaths(MortalitySettings deaths, Said said)
    {
        var table = deaths.Table.Name.Text == "us-2014"
            ? words["the United States life table for 2014"]
            : words[$"the life table `{deaths.Table.File}`"];
        said.Add(
            deaths.Method == DeathRule.Hazard
                ? words[$"The chance of dying follows {table}."]
                : words[$"People die at their life expectancy in {table}."],
            nameof(deaths.Table),
            nameof(deaths.Method));
        var ratio = Share(deaths, nameof(deaths.Ratio), deaths.Ratio);
        said.Add(
            deaths.Calibrate is { } days
                ? words[$"Its rates are scaled to match the deaths recorded in {Days(days)}."]
                : words[$"Rates inside are {ratio} of the table’s."],
            nameof(deaths.Calibrate),
            nameof(deaths.Ratio));
    }

    private void TellFan(FanSettings fan, Said said)
    {
        var (a, b) = (words.Exact(fan.A ?? 0) + words.PercentSign, words.Exact(fan.B ?? 0));
        said.Add(
            fan.Projections is { File: var file }
                ? words[$"Errors are normal, and as large as those of the past editions in `{file}`."]
                : words[
                    $"Errors are normal, with a standard deviation of {a} times the months ahead to the power {b}."],
            nameof(fan.Projections),
            nameof(fan.A),
            nameof(fan.B));
        said.Add(
            fan.FitTo is not { } months ? null : words[$"They are measured up to {months} months ahead."],
            nameof(fan.FitTo));
    }

    private void TellCost(CostSettings cost, Said said)
    {
        var (low, high) = (Amount(Costs.RateFor(cost, 0)), Amount(Costs.RateFor(cost, double.MaxValue)));
        var (few, many) = (words.Exact(cost.MarginalUpTo), words.Exact(cost.AverageFrom));
        said.Add(
            (low == high, ofCaseload) switch
            {
                (true, false) => words[$"A bed costs {low} a year."],
                (true, true) => words[$"A place costs {low} a year."],
                (false, false) => words[
                    $"A bed costs {low} a year in a change of up to {few} beds, rising in a line to {high} in one of "
                        + $"{many} or more."],
                _ => words[
                    $"A place costs {low} a year in a change of up to {few} people, rising in a line to {high} in one "
                        + $"of {many} or more."],
            },
            "Marginal", "Average", "MarginalUpTo", "AverageFrom", "Currency");
        var inflation = Share(cost, nameof(cost.Inflation), cost.Inflation);
        said.Add(
            cost.Inflation.Value != 0
                ? words[$"Prices change by {inflation} a year."]
                : ofCaseload && whole?.Cost?.Inflation.Value == 0 ? null
                : words["Prices are constant."],
            nameof(cost.Inflation));

        string Amount(double amount) =>
            Words.WithCurrency(words.Exact(amount), cost.Currency ?? whole?.AnyCost?.Currency);
    }
}
