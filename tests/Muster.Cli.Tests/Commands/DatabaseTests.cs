using System.Data.Odbc;
using System.Text.Json.Nodes;

namespace Muster.Cli.Tests;

/// <summary>Reads an invented prison from the scratch PostgreSQL that <c>.ci/postgres</c> starts.</summary>
public sealed class DatabaseTests
{
    private const string Variable = "MUSTER_TEST_ODBC";

    /// <summary>One admission a day for two years, each of 100 days and standing for 1.125 people.</summary>
    private const string Stays = """
        SELECT day::date AS "Date In",
               CASE WHEN day::date + 100 <= '2023-12-31' THEN day + interval '100 days 23 hours' END AS released,
               1.125::numeric(5, 3) AS weight, E'Bogotá, "D.C."\nnorte' AS region,
               '\xdead'::bytea AS photo, point(1, 2) AS cell, interval '1 year' AS term
        FROM generate_series('2022-01-01'::timestamp, '2023-12-31', '1 day') AS day ORDER BY 1
        """;

    private static string Connection
    {
        get
        {
            const string Reason = $"Needs a PostgreSQL in {Variable}, which `.ci/postgres start` gives.";
            var text = Environment.GetEnvironmentVariable(Variable);
            Assert.False(text is null && Environment.GetEnvironmentVariable("CI") == "true", Reason);
            Assert.SkipWhen(text is null, Reason);
            return text;
        }
    }

    private static string Password => new OdbcConnectionStringBuilder(Connection)["Pwd"].ToString();

    [Fact]
    public void A_query_gives_the_count_that_its_rows_imply_and_no_result_holds_the_password()
    {
        var password = Password;
        using var project = Asking(Variable, Stays);

        var run = Invocation.Of("run", project.Folder);

        Assert.Equal((0, ""), (run.ExitCode, run.Messages));
        Assert.Contains(
            "baseline,2024-02-29,region,\"Bogotá, \"\"D.C.\"\" norte\",111.375,",
            File.ReadAllText(project["results/population.csv"]));
        Assert.All(
            Directory.GetFiles(project["results"]), file => Assert.DoesNotContain(password, File.ReadAllText(file)));
    }

    [Fact]
    public void The_record_of_a_run_has_the_query_and_a_hash_that_follows_its_rows()
    {
        _ = Connection;
        var (first, again, fewer) = (Record(Stays), Record($"{Stays} "), Record($"{Stays} OFFSET 1"));

        Assert.Equal(Stays, $"{first["settings"]["data"]["stays"][0]["query"]}".ReplaceLineEndings());
        Assert.Equal(Hash(first), Hash(again));
        Assert.NotEqual(Hash(first), Hash(fewer));

        static string Hash(JsonNode record) => $"{record["inputs"][1]["sha256"]}";

        static JsonNode Record(string query)
        {
            using var project = Asking(Variable, query);
            Invocation.Of("run", project.Folder, "--format", "csv");
            return JsonNode.Parse(File.ReadAllText(project["results/run.json"]));
        }
    }

    [Fact]
    public void A_data_source_can_be_named_and_counts_can_come_from_it()
    {
        var known = new OdbcConnectionStringBuilder(Connection);
        using var project = new ScratchProject(
            """
            origin: 2023-12-31
            horizon: 1 month
            data:
              counts: { odbc: warehouse, query: "SELECT date '2023-12-31' AS date, 1234 AS count" }
            groups: [{ name: all, level: constant }]
            """,
            ("odbc.ini", "[warehouse]\nDriver=PostgreSQL Unicode\nServername=127.0.0.1\nDatabase=postgres\n"
                + $"Port={known["Port"]}\nUsername=muster\nPassword={Password}"));

        var run = Invocation.Under(["run", project.Folder, "--format", "csv"], ("ODBCINI", project["odbc.ini"]));

        Assert.Equal((0, ""), (run.ExitCode, run.Messages));
        Assert.Contains("baseline,2024-01-31,total,all,1234,", File.ReadAllText(project["results/population.csv"]));
    }

    [Fact]
    public void A_query_that_writes_leaves_the_database_as_it_was()
    {
        using var database = new OdbcConnection(Connection);
        database.Open();
        var table = $"stays_{Guid.NewGuid():N}";
        Ask($"CREATE TABLE {table} AS {Stays}");
        using var project = Asking(Variable, $"DELETE FROM {table} RETURNING *");

        Assert.Equal(0, Invocation.Of("run", project.Folder, "--format", "csv").ExitCode);

        Assert.Equal(730L, Ask($"SELECT count(*) FROM {table}"));
        Ask($"DROP TABLE {table}");

        object Ask(string sql)
        {
            using var command = new OdbcCommand(sql, database);
            return command.ExecuteScalar();
        }
    }

    [Theory]
    [InlineData("SELECT * FROM nowhere", "muster.yaml:7:12: MUSTER_TEST_ODBC refused this query", "nowhere")]
    [InlineData("SET search_path TO public", "this query gives no table", "SELECT")]
    [InlineData("SELECT 'soon' AS \"Date In\", 'x' AS region", "MUSTER_TEST_ODBC (line 5):2", "impossible date")]
    public void A_bad_query_is_refused_at_its_place(string query, string message, string detail)
    {
        _ = Connection;
        using var project = Asking(Variable, query);

        var run = Invocation.Of("run", project.Folder);

        Assert.Equal(2, run.ExitCode);
        Assert.Contains(message, run.Messages);
        Assert.Contains(detail, run.Messages);
    }

    [Fact]
    public void A_wrong_password_is_reported_and_not_repeated()
    {
        // The server's refusal names the user, which is here made the same as the password.
        var wrong = new OdbcConnectionStringBuilder(Connection) { ["Uid"] = "sesame", ["Pwd"] = "sesame" };
        using var project = Asking("WAREHOUSE", Stays);

        var run = Invocation.Under(["run", project.Folder], ("WAREHOUSE", wrong.ConnectionString));

        Assert.Equal(2, run.ExitCode);
        Assert.Contains("there is no connection to WAREHOUSE", run.Messages);
        Assert.DoesNotContain("sesame", run.Messages);
    }

    [Theory]
    [InlineData("{ odbc: 'DSN=x;Pwd=sesame', query: SELECT 1 }", "takes a name and not a connection string")]
    [InlineData("{ odbc: warehouse }", "`odbc` and `query` go together")]
    [InlineData("{ file: a.csv, query: SELECT 1 }", "`odbc` and `query` go together")]
    [InlineData("{ file: a.csv, odbc: warehouse, query: SELECT 1 }", "`file` and `odbc` are both given")]
    [InlineData("{ odbc: warehouse, query: SELECT 1, sheet: One }", "`sheet` has no meaning for a query")]
    [InlineData("{ sheet: One }", "`file` is missing")]
    public void A_wrong_entry_is_refused_before_any_connection(string entry, string message)
    {
        var refusal = ScratchProject.Refusal(
            $"origin: 2023-12-31\ndata: {{ stays: {entry} }}\ngroups: [{{ name: all, arrivals: none, stay: life }}]");

        Assert.Contains(message, refusal);
        Assert.DoesNotContain("sesame", refusal);
    }

    private static ScratchProject Asking(string source, string query) => new($$"""
        origin: 2023-12-31
        horizon: 2 months
        data:
          stays:
            odbc: {{source}}
            columns: { admitted: Date In }
            query: |
              {{query.ReplaceLineEndings("\n      ")}}
        report-by: [region]
        groups: [{ name: all, arrivals: replay, stay: { method: fixed, length: 100 days } }]
        """);
}
