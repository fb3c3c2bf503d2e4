namespace Muster.Cli;

/// <summary>
/// Results go to standard output and messages to standard error, with progress if a person is watching.
/// </summary>
internal sealed class Terminal(
    TextWriter output, TextWriter messages, bool watched, CancellationToken cancellation) : IProgress<string>
{
    private readonly Lock turn = new();
    private int shown;

    public TextWriter Output => output;

    public TextWriter Messages => messages;

    public CancellationToken Cancellation => cancellation;

    /// <summary>Shows a step in place of the last.</summary>
    public void Report(string value)
    {
        if (!watched)
            return;
        lock (turn)
        {
            var line = value.Length == 0 ? "" : Printable(value[..Math.Min(value.Length, 70)]) + "…";
            messages.Write($"\r{line.PadRight(shown)}\r");
            shown = line.Length;
        }
    }

    public void Print(params IEnumerable<string> lines)
    {
        try
        {
            Write(output, lines);
        }
        catch (IOException failure)
        {
            throw new InputException(
                default, $"the output cannot be written: {failure.Message}", "Free some space, or send it elsewhere.");
        }
    }

    public void Say(params IEnumerable<string> lines) => Write(messages, lines);

    public void Warn(IEnumerable<Problem> warnings) => Say(warnings.Select(warning => $"warning: {warning}"));

    public void Admit(Exception fault) =>
        Say("This is a fault in Muster, not in your files. Please report it, with what follows.", fault.ToString());

    /// <summary>Text from a user's file must not be able to drive the terminal.</summary>
    private static string Printable(string text) =>
        string.Concat(text.Select(c => char.IsControl(c) && c != '\n' ? ' ' : c));

    private void Write(TextWriter writer, IEnumerable<string> lines)
    {
        Report("");
        foreach (var line in lines)
            writer.WriteLine(Printable(line));
    }
}
