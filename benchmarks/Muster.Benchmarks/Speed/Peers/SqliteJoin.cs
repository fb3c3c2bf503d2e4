using Microsoft.Data.Sqlite;

namespace Muster.Benchmarks;

/// <summary>The cross join in SQLite, held in memory.</summary>
internal sealed class SqliteJoin() : CrossJoin(new SqliteConnection("Data Source=:memory:"))
{
    private static readonly string[] Needed =
        ["admitted", "released", "release_reason", "class", "sentence", "must_serve", "credit_days"];

    protected override string Greatest => "max";

    protected override void Import(string file)
    {
        var header = File.ReadLines(file).First().Split(',');
        Execute($"CREATE TABLE file ({string.Join(',', Needed)}); BEGIN");
        using var insert = Command($"INSERT INTO file VALUES ({string.Join(',', Needed.Select(name => $"@{name}"))})");
        var cells = Array.ConvertAll(Needed, name => new SqliteParameter($"@{name}", null));
        var places = Array.ConvertAll(Needed, name => header.IndexOf(name));
        insert.Parameters.AddRange(cells);
        foreach (var texts in File.ReadLines(file).Skip(1).Select(line => line.Split(',')))
        {
            for (var cell = 0; cell < cells.Length; cell++)
                cells[cell].Value = texts[places[cell]] is { Length: > 0 } text ? text : DBNull.Value;
            insert.ExecuteNonQuery();
        }

        Execute("COMMIT");
    }

    protected override string Day(string date) => $"CAST(julianday({date}) AS INTEGER)";

    protected override string Later(string date, string years) => $"date({date}, {years} || ' years', 'floor')";
}
