namespace Muster.Reports;

/// <summary>What a reader calls the measures of the courts, parole and licence.</summary>
internal static class SystemWords
{
    public static string Measure(this Words words, SystemMeasure measure) => measure switch
    {
        SystemMeasure.CourtReceipts => words["Cases received"],
        SystemMeasure.CourtDisposals => words["Cases finished"],
        SystemMeasure.OpenCases => words["Court backlog"],
        SystemMeasure.OnLicence => words["People on licence"],
        SystemMeasure.Hearings => words["Parole hearings"],
        SystemMeasure.AwaitingHearing => words["People waiting for a hearing"],
        _ => Key.NameOf($"{measure}"),
    };

    public static string Meaning(this Words words, SystemMeasure measure) => measure switch
    {
        SystemMeasure.OpenCases => words[
            "The backlog is the cases that have reached the higher court and are not yet finished."],
        SystemMeasure.OnLicence => words["People on licence have been released, and may be recalled."],
        SystemMeasure.AwaitingHearing => words[
            "People waiting for a hearing are in prison, and their parole hearing is overdue."],
        _ => words[$"{words.Measure(measure)} during the month."],
    };
}
