namespace Muster;

/// <summary>The forms in which results can be written.</summary>
[Flags]
public enum Formats
{
    /// <summary>Only <c>run.json</c>.</summary>
    None = 0,

    /// <summary>Tidy tables, one file each.</summary>
    Csv = 1,

    /// <summary><c>results.xlsx</c>.</summary>
    Xlsx = 2,

    /// <summary><c>report.html</c>.</summary>
    Html = 4,

    /// <summary>Every form.</summary>
    All = Csv | Xlsx | Html,
}
