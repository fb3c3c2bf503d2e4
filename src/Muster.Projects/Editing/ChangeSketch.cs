namespace Muster.Projects;

/// <summary>
/// A change that is being built. It is held as the settings that would be written, so those that a form has no
/// control for pass through untouched.
/// </summary>
internal sealed record ChangeSketch
{
    private ChangeSketch(Mapping node, LeverChoice lever) => (Node, Lever) = (node, lever);

    public Mapping Node { get; private init; }

    public LeverChoice Lever { get; private init; }

    /// <summary>Whom it reaches.</summary>
    public Criteria Who { get; private init; } = Criteria.None;

    /// <summary>The condition of a lever that takes one.</summary>
    public Criteria Terms { get; private init; } = Criteria.None;

    /// <summary>The paths of the lever's sizes: one, or one for each bound, or none if it takes a condition.</summary>
    public IEnumerable<string> Sizes => Lever.Usual is null || Lever.IsFixed ? []
        : Node[Lever.Key] is Mapping bounds ? bounds.Entries.Select(bound => $"{Lever.Key}.{bound.Key.Text}")
        : [Lever.Key];

    public Audience Audience => Enum.TryParse<Audience>(this["applies-to"], true, out var who) ? who : Audience.New;

    /// <summary>The settings that a form has no control for.</summary>
    public IEnumerable<(string Key, Node Value)> Others =>
        from entry in Node.Entries
        where entry.Key.Text
            is not ("name" or "where" or "from" or "applies-to" or "uptake" or "phase-in" or "typical-stay")
            && entry.Key.Text != Lever.Key && (entry.Key.Text != "of" || Lever.Key == LeverChoice.Table)
        select (entry.Key.Text, entry.Value);

    /// <summary>The text of the setting at a path such as <c>stay.at-most</c>; null if it is not given.</summary>
    public string? this[string path] =>
        (path.Split('.').Aggregate((Node?)Node, (node, key) => (node as Mapping)?[key]) as Scalar)?.Text;

    public static ChangeSketch New(LeverChoice lever, DateOnly from) =>
        new ChangeSketch(new Mapping([], Sketch.Place), lever).With("from", Day.Text(from)).With(lever);

    /// <summary>A copy of a change that is in the project.</summary>
    public static ChangeSketch Of(Proposal change, Facets facets)
    {
        var settings = change.Settings;
        var written = (Mapping)settings.Written;
        var copy = new ChangeSketch(written, LeverChoice.Of(written)).With("name", change.Name);

        // The copy goes in the project file, and a bill's own file may be in another folder.
        if (settings.Table is { Name.Text: var file })
            copy = copy.With(written[LeverChoice.Table] is Mapping ? "table.file" : LeverChoice.Table, file);
        return copy.Reaching(Criteria.Of(settings.Where, facets.For(copy.Lever)))
            .On(Criteria.Of(settings.ReleaseWhen ?? settings.Reclassify, facets));
    }

    /// <summary>With the setting at a path replaced, or taken out if the text is empty.</summary>
    public ChangeSketch With(string path, string? text)
    {
        var keys = path.Split('.');
        var value = Sketch.Value(text?.Trim() ?? "");
        if (value.Text.Length == 0 && keys.Length == 1)
            return this with { Node = Node.Keeping(key => key != path) };
        return this with { Node = Overriding.At(Node, typeof(ChangeSettings), keys, value, Sketch.Place) };
    }

    /// <summary>With another lever at its usual size, and without the settings that it could not have.</summary>
    public ChangeSketch With(LeverChoice lever)
    {
        string[] unfit = lever.HasAudience ? []
            : lever.Moves is null ? ["applies-to", "floor"]
            : ["applies-to", "floor", "feedback", "typical-stay"];
        var bare = this with
        {
            Node = Node.Keeping(key => key != Lever.Key && key != "of" && !unfit.Contains(key)),
            Lever = lever,
            Terms = Criteria.None,
        };
        bare = lever.OfRemaining ? bare.With("of", "remaining").For(Audience.All) : bare;
        return lever.Key == LeverChoice.ReleaseWhen
            ? bare.On(new Criteria([new Criterion.Bound("served", ">=", "20 years")])).For(Audience.All)
            : bare.With(lever.Bound is null ? lever.Key : $"{lever.Key}.{lever.Bound}", lever.Usual);
    }

    /// <summary>For another audience, and without the settings that mean nothing for it.</summary>
    public ChangeSketch For(Audience audience)
    {
        var change = With("applies-to", audience == Audience.New ? null : Key.NameOf($"{audience}"));
        return audience == Audience.Current ? change.With("phase-in", null) : change;
    }

    /// <summary>Without the criteria on columns that its lever cannot pick by.</summary>
    public ChangeSketch Within(Facets facets)
    {
        var own = facets.For(Lever);
        return Reaching(Who with { Parts = [.. Who.Parts.Where(Fits)] });

        bool Fits(Criterion part) => part is Criterion.Among among
            ? own.Category(part.Column)?.Values.Select(value => value.Text) is { } known
                && among.Values.All(known.Contains)
            : own.Measure(part.Column) is not null;
    }

    public ChangeSketch Reaching(Criteria who) => With("where", who.Text) with { Who = who };

    public ChangeSketch On(Criteria terms) =>
        Lever.Usual is null ? With(Lever.Key, terms.Text) with { Terms = terms } : this;

    /// <summary>With a value that the solver found.</summary>
    public ChangeSketch Solved(string setting, string value, Facets facets) => setting switch
    {
        "where" => Reaching(Criteria.Of(Sketch.Parse(value), facets)),
        LeverChoice.ReleaseWhen => On(Criteria.Of(Sketch.Parse(value), facets)),
        var path => With(path, value),
    };

    /// <summary>The settings in the order in which the manual lists them.</summary>
    public Mapping InOrder()
    {
        var keys = Array.ConvertAll(Key.Of(typeof(ChangeSettings)), key => key.Name);
        return new Mapping([.. Node.Entries.OrderBy(entry => Array.IndexOf(keys, entry.Key.Text))], Sketch.Place);
    }
}
