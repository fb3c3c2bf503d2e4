using Microsoft.AspNetCore.Components;

namespace Muster.Reports;

/// <summary>A section of the report. One with no parts is left out.</summary>
internal abstract class ReportSection(ReportView view)
{
    /// <summary>Its anchor in the page, which is the same in every language.</summary>
    public abstract string Id { get; }

    public abstract string Title { get; }

    protected ReportView View { get; } = view;

    protected Results Results => View.Results;

    protected Published Published => View.Published;

    protected Words Words => View.Words;

    /// <summary>Its paragraphs, charts and tables.</summary>
    public abstract IEnumerable<RenderFragment> Parts();

    /// <summary>What it adds to the key findings.</summary>
    public virtual IEnumerable<string> Findings() => [];
}
