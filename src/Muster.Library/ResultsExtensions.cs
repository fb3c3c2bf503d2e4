using System.Data;
using Muster.Reports;

namespace Muster;

/// <summary>Gives results as the tool does: as files, and as the same tables in memory.</summary>
public static class ResultsExtensions
{
    /// <summary>Writes what <c>muster run</c> does, and replaces the last run's files together or not at all.</summary>
    /// <param name="results">The results.</param>
    /// <param name="folder">The folder, which is made if need be.</param>
    /// <param name="formats">The forms to write. <c>run.json</c> is always written.</param>
    /// <param name="cancellation">Stops the writing, and leaves the earlier files.</param>
    /// <returns>The names of the files written.</returns>
    /// <exception cref="InputException">The folder cannot be written to, or has another file in the way.</exception>
    /// <exception cref="OperationCanceledException">The writing was stopped.</exception>
    public static IReadOnlyList<string> Save(
        this Results results, string folder, Formats formats = Formats.All, CancellationToken cancellation = default)
    {
        ArgumentNullException.ThrowIfNull(results);
        ArgumentException.ThrowIfNullOrWhiteSpace(folder);
        return ResultFiles.Save(results, folder, formats, cancellation);
    }

    /// <summary>The tables that this run has, such as <c>annual</c> and <c>cost</c>.</summary>
    /// <param name="results">The results.</param>
    public static IReadOnlyList<string> TableNames(this Results results) =>
        [.. TablesOf(results).Select(table => table.Name)];

    /// <summary>A table with the rows and columns of its CSV file.</summary>
    /// <param name="results">The results.</param>
    /// <param name="name">One of <see cref="TableNames"/>.</param>
    /// <returns>
    /// Columns of <see cref="string"/>, <see cref="DateOnly"/> and <see cref="double"/>, which only
    /// <c>round-counts</c> rounds. A number that is not known, or that <c>suppress-below</c> hides, is
    /// <see cref="DBNull"/>.
    /// </returns>
    /// <exception cref="ArgumentException">This run has no such table.</exception>
    public static DataTable Table(this Results results, string name) => DataRows.Of(
        TablesOf(results).FirstOrDefault(table => table.Name == name) ?? throw new ArgumentException(
            $"This run has no table \"{name}\". It has {string.Join(", ", results.TableNames())}.", nameof(name)));

    private static IEnumerable<ResultTable> TablesOf(Results results)
    {
        ArgumentNullException.ThrowIfNull(results);
        var tables = new ResultTables(new Published(results).ForFiles);
        return tables.All().Concat(tables.Skipped());
    }
}
