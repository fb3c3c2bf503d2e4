namespace Muster.Reports;

/// <summary>What a reader calls the measures of the courts, parole and licence.</summary>
internal static class SystemWords
{
    public static string Measure(this Words words, SystemMeasure measure) => measure switch
    {
        SystemMeasure.CourtReceipts => words["Cases received", "Casos recibidos"],
        SystemMeasure.CourtDisposals => words["Cases finished", "Casos resueltos"],
        SystemMeasure.OpenCases => words["Court backlog", "Casos pendientes"],
        SystemMeasure.OnLicence => words["People on licence", "Personas en libertad condicional"],
        SystemMeasure.Hearings => words["Parole hearings", "Audiencias de libertad condicional"],
        SystemMeasure.AwaitingHearing => words["People waiting for a hearing", "Personas en espera de audiencia"],
        _ => Key.NameOf($"{measure}"),
    };

    public static string Meaning(this Words words, SystemMeasure measure) => measure switch
    {
        SystemMeasure.OpenCases => words[
            "The backlog is the cases that have reached the higher court and are not yet finished.",
            "Los casos pendientes han llegado al tribunal superior y aún no se han resuelto."],
        SystemMeasure.OnLicence => words[
            "People on licence have been released, and may be recalled.",
            "Las personas en libertad condicional han salido y pueden reingresar."],
        SystemMeasure.AwaitingHearing => words[
            "People waiting for a hearing are in prison, and their parole hearing is overdue.",
            "Las personas en espera de audiencia siguen en prisión con su audiencia ya vencida."],
        _ => words[$"{words.Measure(measure)} during the month.", $"{words.Measure(measure)} durante el mes."],
    };
}
