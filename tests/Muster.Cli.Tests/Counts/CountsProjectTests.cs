namespace Muster.Cli.Tests;

/// <summary>Makes a project of a table of counts, and reads where its projection starts.</summary>
public abstract class CountsProjectTests : CountsCommandTests
{
    private protected List<CsvLine> Results(string name) => CsvLine.Read(Scratch[$"results/{name}"]);

    /// <summary>Checks that `init` and then `run` start from a count, and returns all that they said.</summary>
    private protected string StartsWith(double count, string origin, params string[] arguments)
    {
        var init = Succeeds(["init", .. arguments, "--out", Scratch.Folder]);
        var run = Succeeds("run", Scratch.Folder);

        Assert.Contains(FormattableString.Invariant($"{origin}, with {count:N0} people"), init.Output);
        var first = Results("population.csv")[0];
        Assert.Equal((origin, "total", count), (first["date"], first["breakdown"], first.Number("population")));
        return init.Output + run.Messages;
    }

    /// <summary>The first date to be forecast, and the last count, which is what no change carries to it.</summary>
    private protected (string Date, double Count) NextCount(params string[] arguments)
    {
        var row = Forecast([.. arguments, "--model", "no-change", "--horizon", "1"]).Rows[^1];
        return (row["date"], row.Number("forecast"));
    }
}
