namespace Muster.Benchmarks;

/// <summary>One measurement. Every class that implements this is offered on the command line.</summary>
internal interface IBenchmark
{
    string Name { get; }

    string Description { get; }

    /// <summary>Measures, and gives the lines of a Markdown table as they become known.</summary>
    /// <param name="scratch">An empty folder, removed afterwards.</param>
    IEnumerable<string> Run(Scratch scratch);
}
