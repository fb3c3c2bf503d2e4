using Microsoft.AspNetCore.Components;

namespace Muster.Workbench;

/// <summary>A part of the page. It is drawn again whenever the scene changes.</summary>
public abstract class SceneComponent : ComponentBase
{
    private protected static Words Words => Words.English;

    [Inject]
    private protected WorkbenchState State { get; set; } = null!;

    [CascadingParameter]
    private protected Scene Scene { get; set; } = null!;

    private protected ProjectSession Session => Scene.Session!;

    private protected Answer Answer => Scene.Answer!;

    /// <summary>A count, or "under 5" where the project hides so few. The screen may be a room's.</summary>
    private protected string People(double count) => Session.Plan.Settings.SuppressBelow is var fewest
        && Numeral.Round(count) > 0 && count < fewest ? $"under {fewest}" : Words.Number(count);
}
