using System.Security.Cryptography;
using System.Text.Json;
using System.Text.Json.Nodes;
using System.Text.RegularExpressions;

namespace Muster.Reports;

/// <summary>
/// The files of <c>muster export</c>. They have the names and columns of an agency's own, so only a record of their
/// very bytes can tell them from real ones.
/// </summary>
internal static partial class ExportFiles
{
    private const string Record = "export.json";

    public static void Save(
        IReadOnlyList<PeopleFile> files, string folder, IEnumerable<InputFile> inputs, CancellationToken cancellation)
    {
        List<Output> tables = [.. files.Select(Csv)];
        var record = new Output(Record, stream => RunRecord.WriteJson(stream, new JsonObject
        {
            ["version"] = RunRecord.Version,
            ["simulated"] = new JsonObject(tables.Select(one => KeyValuePair.Create(one.Name, (JsonNode?)Hash(one)))),
        }));
        OutputFolder.Replace(folder, [.. tables, record], () => Earlier(folder, tables), inputs, cancellation);
    }

    private static Output Csv(PeopleFile file) => Output.Csv(new ResultTable(file.Name, file.Name, file.Headers, rows =>
    {
        foreach (var row in file.Rows)
        {
            Array.ForEach(row, cell => rows.Text(cell));
            rows.End();
        }
    }));

    private static string Hash(Output output)
    {
        using var hash = SHA256.Create();
        using (var stream = new CryptoStream(Stream.Null, hash, CryptoStreamMode.Write))
            output.Write(stream);
        return Convert.ToHexStringLower(hash.Hash!);
    }

    /// <summary>The last export's files, but for any that has been edited or replaced since.</summary>
    private static IEnumerable<string> Earlier(string folder, List<Output> tables)
    {
        if (!File.Exists(Path.Combine(folder, Record)))
            return WithoutRecord(folder, tables);
        try
        {
            return JsonNode.Parse(File.ReadAllText(Path.Combine(folder, Record))) is JsonObject record
                && record["simulated"] is JsonObject hashes
                    ? [Record, .. hashes.Where(one => IsUnchanged(one.Key, $"{one.Value}")).Select(one => one.Key)]
                    : [];
        }
        catch (JsonException)
        {
            return [];
        }

        bool IsUnchanged(string name, string hash) => name == Path.GetFileName(name)
            && Path.Combine(folder, name) is var path
            && File.Exists(path) && new InputFile(name, path).Sha256() == hash;
    }

    /// <summary>An export by 0.1.0 has no record. Its files hold invented ids, or are in the usual folder.</summary>
    private static IEnumerable<string> WithoutRecord(string folder, List<Output> tables) =>
        from table in tables
        let path = Path.Combine(folder, table.Name)
        where File.Exists(path)
            && (UsualFolder().IsMatch(Path.GetFullPath(folder)) || File.ReadLines(path).Any(InventedId().IsMatch))
        select table.Name;

    [GeneratedRegex(@"[/\\]results[/\\]export-\d{4}-\d\d-\d\d[/\\]?$")]
    private static partial Regex UsualFolder();

    [GeneratedRegex(@"^SIM[0-9A-F]{5,6}-\d{6,},")]
    private static partial Regex InventedId();
}
