namespace Muster.Settings;

/// <summary>A mapping of the project file, read into properties marked with <see cref="SettingAttribute"/>.</summary>
internal abstract record Section
{
    public Written Written { get; init; } = Written.Nothing;

    public Place Place => Written.Place;

    /// <summary>Whether the user wrote the setting. Pass the property's name.</summary>
    public bool Gives(string property) => Written[Key.NameOf(property)] is { IsEmpty: false };

    /// <summary>Where the setting's value stands; failing that, the section.</summary>
    public Place PlaceOf(string property) => Written[Key.NameOf(property)]?.Place ?? Place;

    /// <summary>Checks what involves several settings. It is called only if each of them could be read.</summary>
    public virtual void Check(Findings findings)
    {
    }

    /// <summary>Whether any of its settings, at any depth, has the value that is written at a place.</summary>
    public virtual bool Holds(Place place) => Key.Of(GetType()).Any(key => key.Property.GetValue(this) switch
    {
        null or Array { Length: 0 } => false,
        Section inner => inner.Holds(place),
        Section[] inner => inner.Any(one => one.Holds(place)),
        _ => Written[key.Name]?.Holds(place) == true,
    });

    /// <summary>A copy with one setting changed. An exception that does not give that setting follows it.</summary>
    /// <exception cref="InputException">The value does not go with the other settings.</exception>
    public Section With(Key key, object value)
    {
        var (copy, findings) = (this with { }, new Findings());
        key.Property.SetValue(copy, value);
        foreach (var except in Key.Of(GetType()).Where(other => other.Type == typeof(Variant[]) && other != key))
            except.Property.SetValue(copy, Array.ConvertAll((Variant[])except.Property.GetValue(this)!, Following));
        copy.Check(findings);
        findings.StopOnErrors();
        return copy;

        Variant Following(Variant variant) =>
            variant.Written[key.Name] is null && key.IsInUse(variant.Written)
                && Array.Find(Key.Of(variant.Settings.GetType()), own => (own.Name, own.Type) == (key.Name, key.Type))
                    is { } inherited
                ? variant with { Settings = variant.Settings.With(inherited, value) }
                : variant;
    }

    protected static void RefuseRepeats(IEnumerable<Word> names, string what, Findings findings)
    {
        foreach (var same in names.GroupBy(name => name.Text, StringComparer.OrdinalIgnoreCase))
        {
            foreach (var repeat in same.Skip(1))
            {
                var other = same.First().Place;
                findings.Error(
                    repeat.Place,
                    $"two {what} are named {Phrase.Quote(repeat.Text)}; the other is "
                    + (other.File == repeat.Place.File ? $"on line {other.Line}." : $"in {other.File}."),
                    "Rename one of them.");
            }
        }
    }
}

/// <summary>Settings that hold instead of a section's own for the records that meet a condition.</summary>
/// <param name="Where">The condition.</param>
/// <param name="Settings">The section's settings, with the exception's laid over them.</param>
/// <param name="Written">The exception as the user wrote it.</param>
internal sealed record Variant(Expression Where, Section Settings, Written Written);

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

/// <summary>A setting with a form of its own, which its constant <c>Form</c> describes.</summary>
internal interface ICustomSetting
{
    /// <summary>Its value for <c>run.json</c>: text, a section, or a list of them.</summary>
    object Shown { get; }

    /// <summary>The share, duration, number or sections that it comes to; null if it is nothing to measure.</summary>
    object? Amount => null;

    /// <summary>With another <see cref="Amount"/>; null if that one is not allowed.</summary>
    ICustomSetting? With(object amount) => null;
}
