using System.Text.Json.Nodes;

namespace Muster.Cli.Tests;

/// <summary>Writes invented counts, and reads what a command makes of them.</summary>
public abstract class CountsCommandTests : IDisposable
{
    private protected Scratch Scratch { get; } = new();

    public void Dispose()
    {
        Scratch.Dispose();
        GC.SuppressFinalize(this);
    }

    /// <summary>The end of a month, counted from January 2015.</summary>
    private protected static string MonthEnd(int step) =>
        $"{new DateOnly(2015, 2, 1).AddMonths(step).AddDays(-1):yyyy-MM-dd}";

    /// <summary>A rising count with a wobble that no model fits exactly.</summary>
    private protected static int Wobbly(int step) => 1000 + 3 * step + step * step * 7 % 23;

    private protected static IEnumerable<string> Lines(int count, Func<int, object> cells) =>
        Enumerable.Range(0, count).Select(step => $"{MonthEnd(step)},{cells(step)}");

    private protected static Invocation Succeeds(params string[] arguments)
    {
        var call = Invocation.Of(arguments);
        Assert.True(call.ExitCode == 0, call.Messages);
        return call;
    }

    private protected static void IsRefused(string[] arguments, params string[] phrases)
    {
        var call = Invocation.Of(arguments);
        Assert.Equal((2, ""), (call.ExitCode, call.Output));
        Assert.All(phrases, phrase => Assert.Contains(phrase, call.Messages));
    }

    private protected static JsonNode Json(params string[] arguments) =>
        JsonNode.Parse(Succeeds([.. arguments, "--format", "json"]).Output);

    private protected static double Parameter(JsonNode series, string name) =>
        (double)series["parameters"].AsArray().Single(each => (string)each["name"] == name)["value"];

    private protected string Monthly(int count, Func<int, object> cell) =>
        Scratch.Write("counts.csv", ["date,count", .. Lines(count, cell)]);

    private protected List<CsvLine> RowsOf(Invocation call) => CsvLine.Read(Scratch.Write("printed.csv", call.Output));

    /// <summary>Every forecast must be finite, not negative, and within its bounds.</summary>
    private protected (List<CsvLine> Rows, string Messages) Forecast(params string[] arguments)
    {
        var call = Succeeds(["forecast", .. arguments]);
        var rows = RowsOf(call);
        Assert.NotEmpty(rows);
        Assert.All(rows, row =>
        {
            Assert.InRange(row.Number("lower"), 0, row.Number("forecast"));
            Assert.InRange(row.Number("upper"), row.Number("forecast"), double.MaxValue);
        });
        return (rows, call.Messages);
    }
}
