using System.Data.Common;
using System.Data.Odbc;
using System.Text.RegularExpressions;

namespace Muster.Projects;

/// <summary>Runs a project's query. This is the only connection that Muster ever makes.</summary>
internal static partial class OdbcQuery
{
    /// <summary>The query's rows, as <see cref="RowsAsText"/> writes them.</summary>
    /// <param name="source">An environment variable that holds a connection string, or else a data source.</param>
    /// <param name="query">The SQL.</param>
    /// <param name="queryPlace">Where the project gives it.</param>
    public static byte[] Run(Word source, string query, Place queryPlace)
    {
        var secret = Environment.GetEnvironmentVariable(source.Text) is { Length: > 0 } value ? value : null;
        using var connection = Connect(source, secret);
        try
        {
            // Nothing is ever committed, so a query that writes by mistake leaves the database as it was.
            using var transaction = Begin(connection);
            using var command = new OdbcCommand(query, connection, transaction) { CommandTimeout = 0 };
            using var rows = command.ExecuteReader();
            return rows.FieldCount > 0
                ? RowsAsText.Of(rows, queryPlace)
                : throw new InputException(queryPlace, "this query gives no table.", "Start it with SELECT.");
        }
        catch (DbException failure)
        {
            throw new InputException(
                queryPlace,
                $"{source} refused this query: {Reason(failure, secret)}",
                "Try it in your database's own tool, under the same account.");
        }
    }

    private static OdbcConnection Connect(Word source, string? secret)
    {
        var connection = new OdbcConnection();
        try
        {
            connection.ConnectionString = secret ?? new OdbcConnectionStringBuilder { Dsn = source.Text }.ToString();
            connection.Open();
            return connection;
        }
        catch (Exception failure) when (failure is DbException or ArgumentException or DllNotFoundException)
        {
            connection.Dispose();
            throw failure switch
            {
                DllNotFoundException => new InputException(
                    source.Place,
                    "this machine has no ODBC driver manager.",
                    "Install unixODBC and your database's driver."),
                ArgumentException => new InputException(
                    source.Place,
                    $"the environment variable {source} does not hold a connection string.",
                    "Write it as Driver={…};Server=…;Database=…;Uid=…;Pwd=…"),
                _ => new InputException(
                    source.Place,
                    $"there is no connection to {source}: {Reason(failure, secret)}",
                    secret is null
                        ? "No environment variable has that name, so it was tried as a data source. Set one up."
                        : "Check the connection string in that environment variable."),
            };
        }
    }

    /// <summary>Null for a driver that has no transactions, such as one for text files.</summary>
    private static OdbcTransaction? Begin(OdbcConnection connection)
    {
        try
        {
            return connection.BeginTransaction();
        }
        catch (OdbcException unsupported) when (unsupported.Errors is [{ SQLState: "HYC00" or "IM001" }, ..])
        {
            return null;
        }
    }

    /// <summary>The driver's own words on one line, without any password that it repeats.</summary>
    private static string Reason(Exception failure, string? secret) => Password().Matches(secret ?? "")
        .Select(match => match.Groups["word"].Value).Where(word => word.Length > 0)
        .Aggregate(failure.Message, (said, word) => said.Replace(word, "…", StringComparison.Ordinal))
        .ReplaceLineEndings(" ").Trim();

    [GeneratedRegex(
        @"(pwd|password|secret|token|key)\s*=\s*(\{(?<word>([^}]|\}\})*)\}|(?<word>[^;]*))", RegexOptions.IgnoreCase)]
    private static partial Regex Password();
}
