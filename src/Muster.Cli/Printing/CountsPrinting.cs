using System.Text;
using Muster.Reports;

namespace Muster.Cli;

/// <summary>How the commands for counts give their results and messages.</summary>
internal static class CountsPrinting
{
    private const int MostShown = 20;

    public static void Print(this Terminal terminal, Output output)
    {
        using var bytes = new MemoryStream();
        output.Write(bytes);
        terminal.Print(Encoding.UTF8.GetString(bytes.ToArray()).TrimEnd('\n').Split('\n'));
    }

    /// <summary>Every warning is given. Notes on hundreds of series would bury them, so those are cut short.</summary>
    public static void Tell(this Terminal terminal, IReadOnlyList<string> notes, IEnumerable<Problem> warnings)
    {
        terminal.Say(notes.Take(MostShown).Select(note => $"note: {Remedies.AsFlags(note)}"));
        if (notes.Count - MostShown is > 0 and var more)
            terminal.Say($"note: … and {Phrase.Number(more)} more, which `--format json` and `--out` give.");
        terminal.Warn(warnings.Select(Remedies.AsFlags));
    }

    /// <summary>Writes the files, if a folder was named.</summary>
    public static void Save(
        this Terminal terminal, string? folder, IReadOnlyList<Output> outputs, IReadOnlyList<InputFile> inputs)
    {
        if (string.IsNullOrWhiteSpace(folder))
            return;
        terminal.Report("Writing the results");
        OutputFolder.Replace(folder, outputs, () => Output.EarlierIn(folder, outputs), inputs, terminal.Cancellation);
        terminal.Say($"Wrote {string.Join(", ", outputs.Select(output => output.Name))} in {folder}");
    }
}
