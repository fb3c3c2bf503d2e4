namespace Muster.Projects;

/// <summary>Where the figures come from that an edition is set against.</summary>
internal enum Against
{
    Counts,
    Records,
    Edition,
}

/// <summary>One side of a comparison: its figures, and where they come from.</summary>
/// <param name="Kind">What they are.</param>
/// <param name="Name">Their file or folder, as the user named it.</param>
/// <param name="Counts">The figures.</param>
internal record TrackedFigures(Against Kind, string Name, Headcounts Counts)
{
    public List<InputFile> Inputs { get; init; } = [];
}
