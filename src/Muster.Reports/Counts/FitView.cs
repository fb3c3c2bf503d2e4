using System.Globalization;
using Muster.Forecasting;
using static Muster.Reports.CountsCharts;

namespace Muster.Reports;

/// <summary>What a page shows of one fit: its parameters, unobserved parts and checks on the residuals.</summary>
/// <param name="series">The series that it is of; empty if there is only one.</param>
/// <param name="summary">What the fit found.</param>
/// <param name="words">The page's language.</param>
internal sealed class FitView(string series, FitSummary summary, Words words)
{
    private const double Significant = 0.05;

    public string Title => series.Length == 0 ? summary.Model : $"{series}: {summary.Model}";

    public IEnumerable<string> Notes => summary.Notes.Prepend(summary.Method).OfType<string>();

    public IReadOnlyList<Chart> Components => [.. summary.Components.Select(Draw)];

    public IReadOnlyList<Chart> Correlations => summary.Diagnostics is var (acf, pacf, bound, _)
        ? [Draw("Autocorrelation", acf, bound), Draw("Partial autocorrelation", pacf, bound)]
        : [];

    public string? LjungBox => summary.Diagnostics?.LjungBox is not { } test ? null
        : $"The Ljung–Box test on {test.Lags} lags gives {words.Number(test.Statistic, 1)} with "
            + $"{words.Count(test.DegreesOfFreedom, "degree", "degrees")} of freedom "
            + $"(p {(test.PValue < 0.001 ? "< 0.001" : $"= {words.Number(test.PValue, 3)}")}), so "
            + (test.PValue < Significant
                ? "the residuals still hold a pattern that the model misses."
                : "no pattern is found in the residuals.");

    public PageTable Parameters()
    {
        var columns = summary.Parameters.Any(each => each.StandardError is not null) ? 3 : 2;
        string[] headings = ["Parameter", "Estimate", "Standard error"];
        var rows = summary.Parameters.Select(each => (string[])[each.Name, Text(each.Value), Text(each.StandardError)]);
        return new PageTable("Parameters", headings[..columns], [.. rows.Select(row => row[..columns])])
        {
            Note = summary.Likelihood is { } fit
                ? $"Log-likelihood {words.Number(fit.Log, 2)} on {fit.Observations} observations; "
                    + $"AICc {words.Number(fit.Aicc, 2)}."
                : null,
        };
    }

    private static string Text(double? value) =>
        value?.ToString(Math.Abs(value.Value) >= 1e4 ? "N0" : "G5", CultureInfo.InvariantCulture) ?? "–";

    private static TimeChart Draw(Component part)
    {
        DateOnly[] dates = [.. part.Points.Select(point => point.Month.LastDay)];
        double[] Line(Func<ComponentPoint, double?> value) => [.. part.Points.Select(at => value(at) ?? double.NaN)];
        var name = Words.Capital(part.Name);
        return new TimeChart(
            part.RestsOnPrior ? $"{name} (rests mostly on its prior)" : name,
            Words.Capital(part.Unit ?? "on the scale that was fitted"),
            [new ChartLine(name, dates, Line(point => point.Value))])
        {
            Fan = part.Points[0].Lower is null
                ? null
                : new(dates, [new FanBand(0.9, Line(point => point.Lower), Line(point => point.Upper))]),
            Notation = NotationFor(Line(point => point.Value)),
            Small = true,
        };
    }

    private BarChart Draw(string title, IReadOnlyList<double> correlations, double bound)
    {
        var beyond = correlations.Index().Where(lag => Math.Abs(lag.Item) > bound).Select(lag => $"{lag.Index + 1}");
        string[] lags = [.. correlations.Select((_, at) => $"{at + 1}")];
        return new BarChart(title, "Of the residuals, by lag", "Lag", lags, [new(title, correlations)])
        {
            Notation = new() { Decimals = 2 },
            Note = $"Noise stays within ±{words.Number(bound, 2)} nineteen times in twenty. "
                + (beyond.Any() ? $"Lags beyond that: {words.List(beyond)}." : "No lag is beyond that."),
            Small = true,
        };
    }
}
