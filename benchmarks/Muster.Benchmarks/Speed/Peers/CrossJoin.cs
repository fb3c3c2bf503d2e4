using System.Data.Common;

namespace Muster.Benchmarks;

/// <summary>
/// The method as Illinois SPAC (2018) runs it: last year's admissions are joined to every future year, and every stay
/// to every date. It follows <see cref="StateJob.PlainRules"/>, with days as whole numbers.
/// </summary>
internal abstract class CrossJoin(DbConnection connection) : IDisposable
{
    private static readonly int[] Widths = [15, 30, 60, 180];

    protected DbConnection Connection => connection;

    /// <summary>Reads the file, and works out each stay's length.</summary>
    public void Load(string file)
    {
        connection.Open();
        Import(file);
        string[] widths = [.. Widths.Select(width => $"{width}.0"), "365.25"];
        Execute($"""
            CREATE TABLE stays AS
            SELECT admitted AS date, {Day("admitted")} AS admitted, {Day("released")} AS released,
                release_reason, class, CASE WHEN sentence <> 'LIFE' THEN {Greatest}(0,
                    (CAST(substr(sentence, 1, instr(sentence, 'y') - 1) AS INTEGER) * 365.25
                        + CASE WHEN sentence LIKE '%6m' THEN 6 * 30.4375 ELSE 0 END)
                    * CAST(rtrim(must_serve, '%') AS DOUBLE) / 100 - CAST(credit_days AS INTEGER)) END AS preliminary
            FROM file WHERE released IS NULL OR released > '2021-06-30';

            CREATE TABLE bands AS
            SELECT class, width, ceil(preliminary / width - 1e-9) AS band,
                avg(released - admitted - preliminary) AS days
            FROM stays, ({string.Join(" UNION ALL ", widths.Select(width => $"SELECT {width} AS width"))}) AS widths
            WHERE release_reason = 'release' AND preliminary IS NOT NULL
            GROUP BY 1, 2, 3 HAVING count(*) >= 15;

            CREATE INDEX by_band ON bands (class, width, band);

            CREATE TABLE lengths AS
            SELECT date, admitted, released,
                CASE WHEN preliminary IS NULL THEN 14610 ELSE CAST({Greatest}(0, floor(preliminary + 0.5 + 1e-9
                    + coalesce({string.Join(", ", widths.Select((_, at) => $"b{at}.days"))}, 0))) AS INTEGER)
                END AS stay
            FROM stays {string.Concat(widths.Select((width, at) => $"""

                LEFT JOIN bands b{at} ON b{at}.class = stays.class AND b{at}.width = {width}
                    AND b{at}.band = ceil(preliminary / {width} - 1e-9)
                """))}
            WHERE released IS NULL OR date > '2023-06-30';
            """);
    }

    /// <summary>The population on each date.</summary>
    public double[] Project(IEnumerable<DateOnly> dates)
    {
        using var query = Command($"""
            WITH years (year) AS (VALUES {string.Join(',', Enumerable.Range(1, 30).Select(year => $"({year})"))}),
            dates (day) AS (VALUES {string.Join(',', dates.Select(date => $"({Day($"'{date:O}'")})"))}),
            everyone AS MATERIALIZED (
                SELECT admitted, stay FROM lengths WHERE released IS NULL
                UNION ALL
                SELECT {Day(Later("date", "year"))}, stay FROM lengths CROSS JOIN years WHERE date > '2023-06-30')
            SELECT count(*) FROM dates CROSS JOIN everyone
            WHERE admitted <= day AND day < admitted + stay GROUP BY day ORDER BY day
            """);
        using var rows = query.ExecuteReader();
        var counts = new List<double>();
        while (rows.Read())
            counts.Add(rows.GetInt64(0));
        return [.. counts];
    }

    public void Dispose() => connection.Dispose();

    protected abstract string Greatest { get; }

    /// <summary>Makes the table <c>file</c>, all text, with an empty cell as null.</summary>
    protected abstract void Import(string file);

    protected abstract string Day(string date);

    protected abstract string Later(string date, string years);

    protected void Execute(string sql)
    {
        using var command = Command(sql);
        command.ExecuteNonQuery();
    }

    protected DbCommand Command(string sql)
    {
        var command = connection.CreateCommand();
        command.CommandText = sql;
        return command;
    }
}
