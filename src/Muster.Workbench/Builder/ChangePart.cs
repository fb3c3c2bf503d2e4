using Microsoft.AspNetCore.Components;

namespace Muster.Workbench;

/// <summary>A part of the form for one change of the sketch.</summary>
public abstract class ChangePart : SceneComponent
{
    /// <summary>The change's place in the sketch, from 0.</summary>
    [Parameter, EditorRequired]
    public int Position { get; set; }

    /// <summary>Null once the change has been taken out, and this part is about to follow it.</summary>
    private protected ChangeSketch? Change => Scene.Question.Sketch?.Changes.ElementAtOrDefault(Position);

    /// <summary>What the change's lever can pick people by.</summary>
    private protected Facets Facets => Change is { } change ? Session.Facets.For(change.Lever) : Session.Facets;

    /// <summary>Whether an option has a control: it suits the change, or the change has it anyway.</summary>
    private protected bool Offers(string option) =>
        Change is { } change && (change.Takes(option) || change.Node[option] is not null);

    /// <summary>A setting at its default is left unwritten.</summary>
    private protected void Set(string path, string? text, string? usual = null) =>
        Edit(change => change.With(path, text == usual ? null : text));

    private protected void Edit(Func<ChangeSketch, ChangeSketch> edit) => State.Edit(
        sketch => Position < sketch.Changes.Count ? sketch.Replace(Position, edit(sketch.Changes[Position])) : sketch);
}
