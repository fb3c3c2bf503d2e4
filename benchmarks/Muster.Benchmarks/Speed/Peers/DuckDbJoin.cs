using DuckDB.NET.Data;

namespace Muster.Benchmarks;

/// <summary>The cross join in DuckDB, held in memory and on every core.</summary>
internal sealed class DuckDbJoin() : CrossJoin(new DuckDBConnection("Data Source=:memory:"))
{
    protected override string Greatest => "greatest";

    protected override void Import(string file) =>
        Execute($"CREATE TABLE file AS FROM read_csv('{file.Replace("'", "''")}', all_varchar = true)");

    protected override string Day(string date) => $"(CAST({date} AS DATE) - DATE '1970-01-01')";

    protected override string Later(string date, string years) => $"CAST({date} AS DATE) + to_years({years})";
}
