namespace Muster.Reports;

/// <summary>What a reader calls the parts of the results. Names that the user gave are left as they are.</summary>
internal static class Labels
{
    public static string Title(this Words words, Results results)
    {
        var title = results.Settings.Gives(nameof(ProjectSettings.Title))
            ? results.Title
            : words["Prison population projection"];
        return results.IsRunOff && !results.Title.Contains("run-off", StringComparison.OrdinalIgnoreCase)
            ? words[$"{title} (run-off)"]
            : title;
    }

    /// <summary>"From 30 June 2024 to June 2034".</summary>
    public static string Period(this Words words, Results results) => words.Sense("from a day to a month",
        $"From {words.Date(results.Dates[0])} to {words.Month(results.Dates[^1])}");

    public static string YearEnd(this Words words, Results results)
    {
        var month = words.MonthName((int)results.Settings.YearEnd);
        return words[$"The financial year ends in {month}."];
    }

    public static string Monthly(this Words words, MonthlyMeasure measure) => measure == MonthlyMeasure.End
        ? words["Each month’s figure is the count at its end."]
        : words[
            "Each projected month’s figure is the average of its days. The starting figure and those before it are "
                + "counts on the day."];

    public static string Suppression(this Words words, Published published) => words[
        $"Figures of fewer than {published.Threshold} people are hidden, with enough others that they cannot be "
            + $"worked out from the totals."];

    /// <summary>A financial year as "2025" or "2024/25", with its months if the projection lacks some.</summary>
    public static string Year(this Words words, Results results, FinancialYear year) =>
        (results.Settings.YearEnd == MonthName.December ? $"{year.Year}" : $"{year.Year - 1}/{year.Year % 100:00}")
        + (year.Periods.Length == 12 ? "" : $" ({words.Count(year.Periods.Length, words["month"], words["months"])})");

    public static string Scenario(this Words words, string name) =>
        name == ScenarioSettings.Baseline ? words["Baseline"] : name;

    /// <summary>A scenario's name, with "(preferred)" if it is.</summary>
    public static string Scenario(this Words words, ScenarioResult scenario) =>
        words.Marked(scenario, words.Scenario(scenario.Name));

    public static string Marked(this Words words, ScenarioResult scenario, string name) =>
        scenario.Scenario.Preferred ? words[$"{name} (preferred)"] : name;

    /// <summary>"in the baseline", or "in the scenario “credit”".</summary>
    public static string InScenario(this Words words, string name) => name == ScenarioSettings.Baseline
        ? words["in the baseline"]
        : words[$"in the scenario “{name}”"];

    public static string Quote(this Words words, string name) => words[$"“{name}”"];

    /// <summary>"Group “court”".</summary>
    public static string Group(this Words words, string name) => words[$"Group “{name}”"];

    /// <summary>The groups that have only counts; empty if there are none.</summary>
    public static string Counted(this Words words, ProjectSettings project) =>
        words.List(project.Groups.Where(group => group.Level is not null).Select(one => words.Quote(one.Name.Text)));

    /// <summary><c>sex/age</c> as "sex and age".</summary>
    public static string Breakdown(this Words words, string breakdown) =>
        words.List(breakdown.Split('/').Select(column => words.Column(column)));

    public static string Column(this Words words, string column) => column switch
    {
        Trait.Group => words["group"],
        Layout.Age => words["age"],
        HousingRules.Column => words["housing"],
        StayFrame.Remaining => words["time remaining"],
        "sex" => words["sex"],
        "race" => words["race"],
        "stay" => words["length of stay"],
        "sentence" => words["sentence"],
        "served" => words["time served"],
        "served_with_credit" => words["time served with credit"],
        "age_at_admission" => words["age at admission"],
        "admitted" => words["date of admission"],
        _ => column.Replace('_', ' '),
    };

    /// <summary>A row of the layout, such as "Women · 21–49".</summary>
    public static string Category(this Words words, Layout layout, int row) => row == 0
        ? words["Total"]
        : string.Join(" · ", layout.Categories[row].Breakdown.Split('/').Zip(layout.ValuesOf(row), words.Value));

    /// <summary>A category that comes from a file of results, without its layout.</summary>
    public static string Category(this Words words, Category category) =>
        category == Simulation.Category.Total ? words["Total"] : words.Value(category.Breakdown, category.Name);

    /// <summary>A row with its breakdown, where the category alone would not say what it is: "class 4".</summary>
    public static string Qualified(this Words words, Layout layout, int row) =>
        row == 0 || (layout.Categories[row].Breakdown == "sex" && layout.Categories[row].Name != Trait.Unknown)
            ? words.Category(layout, row)
            : $"{Words.Capital(words.Breakdown(layout.Categories[row].Breakdown))}: {words.Category(layout, row)}";

    private static string Value(this Words words, string column, string value) => (column, value) switch
    {
        (_, Trait.Unknown) => words["Unknown"],
        ("sex", "male") => words["Men"],
        ("sex", "female") => words["Women"],
        (Layout.Age, ['u', ..]) => words[$"Under {value.Split(' ')[^1]}"],
        (Layout.Age, _) => value.Replace('-', '–'),
        (_, "yes") => words["yes"],
        _ => value,
    };
}
