namespace Muster;

/// <summary>Where in the user's files something stands.</summary>
/// <param name="File">The file as the user named it; null if it concerns no file.</param>
/// <param name="Line">The line, from 1; 0 for the file as a whole.</param>
/// <param name="Column">The character of a project file, or the field of a table, from 1; 0 for the whole line.</param>
public readonly record struct Place(string? File, int Line = 0, int Column = 0)
{
    /// <summary>The form that editors follow: <c>muster.yaml:31:16</c>.</summary>
    public override string ToString() =>
        Line == 0 ? File ?? "" : Column == 0 ? $"{File}:{Line}" : $"{File}:{Line}:{Column}";
}
