namespace Muster.Tables;

/// <summary>A file that is being read: its name, the user's settings, and what must be told about it.</summary>
internal sealed record Source(string File, ReadOptions Options, Findings Findings)
{
    public List<string> Notes { get; } = [];

    /// <summary>The sheets or files to choose from, where the file was refused for holding several tables.</summary>
    public List<string> Choices { get; } = [];

    /// <summary>A table of counts keeps its totals and section headings, and may repeat a header.</summary>
    public bool HoldsCounts { get; init; }

    public Place At(int line = 0, int column = 0) => new(File, line, column);

    public void Note(string sentence) => Notes.Add(sentence);

    public void Warn(int line, string message, string remedy) => Findings.Warn(At(line), message, remedy);
}
