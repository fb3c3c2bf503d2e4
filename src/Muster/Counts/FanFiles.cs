namespace Muster;

/// <summary>Measures a fan from a file of past editions and a file of what happened.</summary>
internal static class FanFiles
{
    /// <summary>Opens the two files. The actuals' settings for dates, numbers and text apply to both.</summary>
    public static Fan Read(
        string projections, string? sheet, CountsFile actuals, int? fitTo, bool rootMeanSquare, Findings findings)
    {
        if (actuals.Values.Count > 1)
            throw new InputException(default, "the actuals are one series, so `--value` takes one column.");
        var editions = Remedies.ForSecondFile(
            "projections", () => TableFile.Read(CountsFile.Input(projections), actuals.Reading(sheet), findings));
        PublishedFigure.RequireColumns(editions);
        var counts = actuals.Open(findings).Read(actuals.Choice);
        return Fan.Measure(editions, counts, fitTo, rootMeanSquare, null, findings);
    }
}
