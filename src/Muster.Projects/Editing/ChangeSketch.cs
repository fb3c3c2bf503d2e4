namespace Muster.Projects;

/// <summary>
/// A change that is being built. It is held as the settings that would be written, so those that a form has no
/// control for pass through untouched.
/// </summary>
internal sealed record ChangeSketch
{
    /// <summary>The settings that only some levers and audiences can have.</summary>
    private static readonly string[] Options =
        ["applies-to", "until", "phase-in", "lag", "floor", "typical-stay", "feedback", "to", "caseload"];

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

    /// <summary>The caseload that those diverted or released early join; null if there is none.</summary>
    public string? Destination => this["to"] ?? this["to.caseload"];

    /// <summary>The settings that a form has no control for.</summary>
    public IEnumerable<(string Key, Node Value)> Others =>
        from entry in Node.Entries
        where entry.Key.Text is not ("name" or "where" or "from" or "uptake") && !Options.Contains(entry.Key.Text)
            && entry.Key.Text != Lever.Key && (entry.Key.Text != "of" || Lever.Key == LeverChoice.Table)
        select (entry.Key.Text, entry.Value);

    /// <summary>The audience that the user chose, which a lever's own may stand in for.</summary>
    private Audience Chosen { get; init; }

    /// <summary>The text of the setting at a path such as <c>stay.at-most</c>; null if it is not given.</summary>
    public string? this[string path] =>
        (path.Split('.').Aggregate((Node?)Node, (node, key) => (node as Mapping)?[key]) as Scalar)?.Text;

    /// <summary>
    /// It starts on the first of a month, a year after the origin or a tenth of the way to the horizon if that is less.
    /// </summary>
    public static ChangeSketch New(LeverChoice lever, ProjectSettings project) =>
        new ChangeSketch(new Mapping([], Sketch.Place), lever)
            .With("from", Day.Text((Month.Of(project.Origin) + Math.Min(12, project.Months / 10)).LastDay.AddDays(1)))
            .With(lever).Among(project.Caseloads);

    /// <summary>A change that is in the project.</summary>
    public static ChangeSketch Of(ChangeSettings change, Facets facets)
    {
        var written = (Mapping)change.Written;
        var copy = Of(written, LeverChoice.Of(written), facets);

        // A bill's own file may be in another folder, and a sketch's paths start at the project's.
        return change.Table is { Name.Text: var file } ? copy.With(copy.TablePath, file) : copy;
    }

    /// <summary>A change from its settings, which may have mistakes. A condition keeps its text until edited.</summary>
    public static ChangeSketch Of(Mapping written, LeverChoice lever, Facets facets)
    {
        var change = new ChangeSketch(written, lever);
        return change with
        {
            Who = Criteria.Of(change["where"], facets.For(lever)),
            Terms = lever.Usual is null ? Criteria.Of(change[lever.Key], facets) : Criteria.None,
            Chosen = lever.IsForThoseInside && change.Audience == Audience.All ? Audience.New : change.Audience,
        };
    }

    /// <summary>Whether one of the options means anything with its lever and audience.</summary>
    public bool Takes(string option) => option switch
    {
        "applies-to" => Lever.HasAudience,
        "until" => Audience != Audience.Current
            || Lever.Key is LeverChoice.ReleaseWhen or LeverChoice.Earn or LeverChoice.Table or LeverChoice.Revocations,
        "phase-in" => Audience != Audience.Current,
        "lag" => Audience == Audience.New,
        "floor" => Lever.HasAudience && Lever.Key != LeverChoice.Revocations,
        "caseload" => Lever.ActsOnCaseload,
        _ => Lever.ActsOnRecords,
    };

    /// <summary>With the setting at a path replaced, or taken out if the text is empty.</summary>
    public ChangeSketch With(string path, string? text)
    {
        var keys = path.Split('.');
        var value = Sketch.Value(text?.Trim() ?? "");
        if (value.Text.Length > 0)
            return this with { Node = Overriding.At(Node, typeof(ChangeSettings), keys, value, Sketch.Place) };
        return keys is not [var outer, var inner] ? this with { Node = Node.Keeping(key => key != path) }
            : Node[outer] is Mapping section
                ? this with { Node = Node.With(Sketch.Value(outer), section.Keeping(key => key != inner)) }
            : this;
    }

    /// <summary>
    /// With another lever at its usual size, and without the settings that it could not have. An audience that the
    /// last lever brought with it goes with it.
    /// </summary>
    public ChangeSketch With(LeverChoice lever)
    {
        var bare = this with
        {
            Node = Node.Keeping(key => key != Lever.Key && key != "of"),
            Lever = lever,
            Terms = Criteria.None,
        };
        var audience = !lever.HasAudience ? Audience.New
            : lever.IsForThoseInside && Chosen == Audience.New ? Audience.All
            : Chosen;
        bare = bare.With("of", lever.OfRemaining ? "remaining" : null).For(audience) with { Chosen = Chosen };
        return lever.Key == LeverChoice.ReleaseWhen
            ? bare.On(new Criteria([new Criterion.Bound("served", ">=", "20 years")]))
            : bare.With(lever.Bound is null ? lever.Key : $"{lever.Key}.{lever.Bound}", lever.Usual);
    }

    /// <summary>For another audience, and without the settings that mean nothing for it.</summary>
    public ChangeSketch For(Audience audience)
    {
        var change = With("applies-to", audience == Audience.New ? null : Key.NameOf($"{audience}"));
        var fitting = change.Node.Keeping(key => !Options.Contains(key) || change.Takes(key));
        return change with { Node = fitting, Chosen = audience };
    }

    /// <summary>With a caseload that its lever can act on, if it needs one.</summary>
    public ChangeSketch Among(CaseloadSettings[] caseloads) =>
        Lever.Among(caseloads).ToList() is [var first, ..] names && !names.Contains(this["caseload"] ?? "")
            ? With("caseload", first)
            : this;

    /// <summary>With another start date.</summary>
    /// <param name="date">The date as it would be written.</param>
    /// <param name="keepsLength">
    /// Whether the end moves as far. 1 January to 30 June becomes 1 February to 31 July, by whole months.
    /// </param>
    public ChangeSketch Starting(string date, bool keepsLength)
    {
        var moved = With("from", date);
        if (!keepsLength || DateAt("from") is not { } old || moved.DateAt("from") is not { } start
            || DateAt("until") is not { Year: < 5000 } end || start.Year >= 5000 || end < old)
        {
            return moved;
        }

        var after = start.Day == old.Day
            ? end.AddDays(1).AddMonths(Month.Of(start) - Month.Of(old))
            : end.AddDays(1 + start.DayNumber - old.DayNumber);
        return moved.With("until", Day.Text(after.AddDays(-1)));
    }

    /// <summary>With the caseload that people are sent to, or with none.</summary>
    public ChangeSketch SendingTo(string? caseload) =>
        With(Node["to"] is Mapping && !string.IsNullOrEmpty(caseload) ? "to.caseload" : "to", caseload);

    /// <summary>With some who come back, like those whom it reaches, or with none.</summary>
    public ChangeSketch ComingBack(bool any) => any
        ? With("feedback.share", "20%").With("feedback.delay", "12 months").With("feedback.like", Alike())
        : With("feedback", null);

    /// <summary>Without the criteria on columns that its lever cannot pick by.</summary>
    public ChangeSketch Within(Facets facets)
    {
        var own = facets.For(Lever);
        return Who.Parts.All(Fits) ? this : Reaching(Who with { Parts = [.. Who.Parts.Where(Fits)] });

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
        "where" => Reaching(Criteria.Of(value, facets)),
        LeverChoice.ReleaseWhen => On(Criteria.Of(value, facets)),
        var path => With(path, value),
    };

    /// <summary>With its table's path starting at a folder within the project's.</summary>
    public ChangeSketch From(string folder) => this[TablePath] is { } file && !Path.IsPathRooted(file)
        ? With(TablePath, Path.GetRelativePath(folder, file).Replace('\\', '/'))
        : this;

    /// <summary>The settings in the order in which the manual lists them.</summary>
    public Mapping InOrder()
    {
        var keys = Array.ConvertAll(Key.Of(typeof(ChangeSettings)), key => key.Name);
        return new Mapping([.. Node.Entries.OrderBy(entry => Array.IndexOf(keys, entry.Key.Text))], Sketch.Place);
    }

    private string TablePath => Node[LeverChoice.Table] is Mapping ? "table.file" : LeverChoice.Table;

    private DateOnly? DateAt(string key) => Day.TryParse(this[key], out var day) ? Day.ToDate(day) : null;

    /// <summary>The admissions in the same categories. A limit on time served would match none of them.</summary>
    private string Alike() =>
        new Criteria([.. Who.Parts.OfType<Criterion.Among>()]).Text is { Length: > 0 } categories ? categories : "yes";
}
