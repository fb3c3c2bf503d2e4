using Microsoft.AspNetCore.Components;

namespace Muster.Workbench;

/// <summary>A part of the page. It is drawn again whenever the scene changes.</summary>
public abstract class Part : ComponentBase
{
    private protected static Words Words => Words.English;

    [Inject]
    private protected Desk Desk { get; set; } = null!;

    [CascadingParameter]
    private protected Scene Scene { get; set; } = null!;

    private protected Bench Bench => Scene.Bench!;

    private protected Answer Answer => Scene.Answer!;
}
