namespace Muster.Projects;

/// <summary>What a first project says of admissions where the records hold less than a year of them.</summary>
/// <param name="Total">Last year's admissions, if the user gave them.</param>
/// <param name="HasFlows">Whether a table of flows gives them.</param>
internal sealed record DraftRoster(int? Total, bool HasFlows)
{
    public string Advice =>
        "No file lists a year's admissions one by one, so those are inferred from the people inside who came in the "
        + "last year. Each stands for more admissions the shorter their stay is. "
        + (Total is null && !HasFlows
            ? "The very shortest stays are missed: give last year's true number with `--admissions N`. A file of "
                + "admissions would be better still."
            : "A file of admissions would show who they really were.");

    public void Write(YamlText text)
    {
        text.Guess(
            $"    arrivals: {{ method: roster{(Total is null ? "" : $", total: {Total}")} }}",
            "admissions go on as the roster implies");
        text.Remark("For a run-off, in which nobody is admitted, write `arrivals: none`.", "    ");
    }

    /// <summary>A total beside a year of admissions would have no effect.</summary>
    public void RefuseTotal()
    {
        if (Total is not null)
        {
            throw new InputException(
                default, "the files hold a year of admissions, so `--admissions` is not needed.", "Leave it out.");
        }
    }
}
