using Microsoft.AspNetCore.Components;

namespace Muster.Workbench;

/// <summary>A part of the page. It is drawn again whenever the scene changes.</summary>
public abstract class SceneComponent : ComponentBase
{
    [Inject]
    private protected WorkbenchState State { get; set; } = null!;

    [CascadingParameter]
    private protected Scene Scene { get; set; } = null!;

    private protected Words Words => Scene.Words;

    private protected Captions Captions => new(Words);

    private protected ProjectSession Session => Scene.Session!;

    private protected Answer Answer => Scene.Answer!;

    /// <summary>A count, or "under 5" where the project hides so few. The screen may be a room's.</summary>
    private protected string People(double count) => Session.Plan.Settings.SuppressBelow is var fewest
        && Numeral.Round(count) > 0 && count < fewest
        ? Words.Sense("a count", $"under {fewest}")
        : Words.Number(count);

    /// <summary>Why something was not done, in the words of the page's controls.</summary>
    private protected RenderFragment Refusals(IEnumerable<Problem> problems) =>
        Fragments.Refusals([.. problems.Select(problem => FormMessages.Of(problem, Scene))], Words);
}
