using Microsoft.Data.Sqlite;

namespace Muster.Benchmarks;

/// <summary>The cross join in SQLite, held in memory.</summary>
internal sealed class SqliteJoin() : CrossJoin(new SqliteConnection("Data Source=:memory:"))
{
    protected override string Greatest => "max";

    protected override void Import(string file)
    {
        var header = File.ReadLines(file).First().Split(',');
        Execute($"CREATE TABLE file ({string.Join(',', header)}); BEGIN");
        using var insert = Command($"INSERT INTO file VALUES ({string.Join(',', header.Select(name => $"@{name}"))})");
        var cells = Array.ConvertAll(header, name => new SqliteParameter($"@{name}", null));
        insert.Parameters.AddRange(cells);
        foreach (var line in File.ReadLines(file).Skip(1))
        {
            foreach (var (cell, text) in cells.Zip(line.Split(',')))
                cell.Value = text.Length > 0 ? text : DBNull.Value;
            insert.ExecuteNonQuery();
        }

        Execute("COMMIT");
    }

    protected override string Day(string date) => $"CAST(julianday({date}) AS INTEGER)";

    protected override string Later(string date, string years) => $"date({date}, {years} || ' years', 'floor')";
}
