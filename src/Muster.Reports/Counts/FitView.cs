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
        ?
        [
            Draw(words["Autocorrelation"], acf, bound),
            Draw(words["Partial autocorrelation"], pacf, bound),
        ]
        : [];

    public string? LjungBox
    {
        get
        {
            if (summary.Diagnostics?.LjungBox is not { } test)
                return null;
            var size = words.Number(test.Statistic, 1);
            var freedom = words.Count(test.DegreesOfFreedom, words["degree of freedom"], words["degrees of freedom"]);
            var p = test.PValue < 0.001 ? $"p < {words.Number(0.001, 3)}" : $"p = {words.Number(test.PValue, 3)}";
            return test.PValue < Significant
                ? words[
                    $"The Ljung–Box test on {test.Lags} lags gives {size} with {freedom} ({p}), so the residuals still "
                        + $"hold a pattern that the model misses."]
                : words[
                    $"The Ljung–Box test on {test.Lags} lags gives {size} with {freedom} ({p}), so no pattern is found "
                        + $"in the residuals."];
        }
    }

    public PageTable Parameters()
    {
        var columns = summary.Parameters.Any(each => each.StandardError is not null) ? 3 : 2;
        string[] headings = [words["Parameter"], words["Estimate"], words["Standard error"]];
        var rows = summary.Parameters.Select(
            each => (string[])[words.FitTerm(each.Name), Text(each.Value), Text(each.StandardError)]);
        return new(words["Parameters"], headings[..columns], [.. rows.Select(row => row[..columns])])
        {
            Note = summary.Likelihood is not { } fit ? null : words[
                $"Log-likelihood {words.Number(fit.Log, 2)} on {fit.Observations} observations; "
                    + $"AICc {words.Number(fit.Aicc, 2)}."],
        };
    }

    private string Text(double? value) => value is not { } number ? "–"
        : Math.Abs(number) >= 1e4 ? words.Number(number)
        : number.ToString("G5", CultureInfo.InvariantCulture)
            .Replace(".", words.DecimalSeparator, StringComparison.Ordinal);

    private TimeChart Draw(Component part)
    {
        DateOnly[] dates = [.. part.Points.Select(point => point.Month.LastDay)];
        double[] Line(Func<ComponentPoint, double?> value) => [.. part.Points.Select(at => value(at) ?? double.NaN)];
        var name = Words.Capital(words.FitTerm(part.Name));
        return new TimeChart(
            part.RestsOnPrior ? words[$"{name} (rests mostly on its prior)"] : name,
            part.Unit is { } unit ? Words.Capital(words.FitTerm(unit)) : words["On the scale that was fitted"],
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
        var beyond = words.List(
            correlations.Index().Where(lag => Math.Abs(lag.Item) > bound).Select(lag => $"{lag.Index + 1}"));
        string[] lags = [.. correlations.Select((_, at) => $"{at + 1}")];
        var unit = words["Of the residuals, by lag"];
        var noise = words.Number(bound, 2);
        return new BarChart(title, unit, words["Lag"], lags, [new(title, correlations)])
        {
            Notation = new() { Decimals = 2 },
            Note = words[$"Noise stays within ±{noise} nineteen times in twenty."]
                + (beyond.Length > 0 ? words[$" Lags beyond that: {beyond}."] : words[" No lag is beyond that."]),
            Small = true,
        };
    }
}
