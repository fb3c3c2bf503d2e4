using Microsoft.AspNetCore.Components;

namespace Muster.Reports;

/// <summary>What is needed to get the same figures again.</summary>
internal sealed class ReproducingSection(ReportView view) : ReportSection(view)
{
    public override string Id => "reproducing";

    public override string Title => Words["Reproducing this run"];

    public override IEnumerable<RenderFragment> Parts()
    {
        var (version, command) = (RunRecord.Version, RunRecord.Command(Results));
        yield return Show.Paragraph(Words[
            $"With Muster {version} and the files below, `{command}` gives the same figures. `run.json` holds every "
                + $"setting, defaults included. Each file is identified by its SHA-256."]);
        yield return Show.Bullets(Published.Inputs.Select(input => $"{input.Name} `{input.Sha256}`"), "files");
    }
}
