using Muster.Yaml;

namespace Muster.Settings;

/// <summary>A mapping of the project file, read into properties marked with <see cref="SettingAttribute"/>.</summary>
internal abstract class Section
{
    public Mapping Node { get; set; } = new([], default);

    public Place Place => Node.Place;

    /// <summary>Whether the user wrote the setting. Pass the property's name.</summary>
    public bool Gives(string property) => Node[Key.NameOf(property)] is { IsEmpty: false };

    /// <summary>Where the setting's value stands; failing that, the section.</summary>
    public Place PlaceOf(string property) => Node[Key.NameOf(property)]?.Place ?? Place;

    /// <summary>Checks what involves several settings. It is called only if each of them could be read.</summary>
    public virtual void Check(Findings findings)
    {
    }
}

/// <summary>Settings that hold instead of a section's own for the records that meet a condition.</summary>
/// <param name="Where">The condition.</param>
/// <param name="Settings">The section's settings, with the exception's laid over them.</param>
/// <param name="Written">The exception as the user wrote it.</param>
internal sealed record Variant(Expression Where, Section Settings, Mapping Written);

/// <summary>A name or a word, with its place for later errors.</summary>
internal sealed record Word(string Text, Place Place)
{
    public override string ToString() => Text;
}

/// <summary>The name of a column, in snake_case.</summary>
internal sealed record ColumnName(string Text, Place Place)
{
    public override string ToString() => Text;
}

/// <summary>An entry of a mapping whose keys the user chooses.</summary>
internal sealed record Named<T>(Word Name, T Value) : INamed
    where T : notnull
{
    object INamed.Value => Value;
}

/// <summary>Any <see cref="Named{T}"/>.</summary>
internal interface INamed
{
    Word Name { get; }

    object Value { get; }
}

/// <summary>
/// A setting with a form of its own. It has a static <c>Read(Node, Binder)</c> and a constant <c>Form</c>.
/// </summary>
internal interface ICustomSetting
{
    /// <summary>Its value for <c>run.json</c>: text, a section, or a list of them.</summary>
    object Shown { get; }
}
