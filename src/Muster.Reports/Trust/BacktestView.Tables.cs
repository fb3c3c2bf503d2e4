namespace Muster.Reports;

/// <summary>The tables of scores, and of where the error came from.</summary>
internal sealed partial class BacktestView
{
    public PageTable Overall => new(
        words["Each method's error in the total", "Error de cada método en el total"],
        [
            words["Method", "Método"], words["Error", "Error"], words["Bias", "Sesgo"],
            words["Coverage", "Cobertura"], words["Points", "Puntos"],
        ],
        [
            .. from method in record.MethodNames
               let score = record.Score(method)
               select (string[])
               [
                   NameOf(method), words.Percent(score.Error, 1), words.Number(score.Bias, SignedShare),
                   words.Percent(score.Coverage), words.Number(score.Points),
               ],
        ])
    {
        Note = words[
            "Error is the mean absolute error as a share of the actual count. Bias is positive when a method ran high. "
            + "Coverage is how often the 90% bounds held the actual.",
            "El error es el error absoluto medio como proporción del recuento real. El sesgo es positivo si el método "
            + "sobrestimó. La cobertura es la frecuencia con que los límites del 90 % contuvieron el valor real."],
    };

    public PageTable ByHorizon => Scores(
        words["By months ahead", "Por meses de antelación"],
        words["Months ahead", "Meses"],
        Milestones.Select(
            horizon => ($"{horizon}", (Func<string, MethodScore>)(method => record.Score(method, horizon)))));

    public PageTable ByBreakdown => Scores(
        words["By breakdown", "Por desglose"],
        words["Breakdown", "Desglose"],
        record.Breakdowns.Select(breakdown =>
            (words.Breakdown(breakdown),
                (Func<string, MethodScore>)(method => record.Score(method, null, breakdown))))) with
    {
        Note = words[
            "A breakdown's error is that of all its categories, added up without regard to sign, over the total.",
            "El error de un desglose es la suma de los errores absolutos de sus categorías, dividida por el total."],
    };

    public PageTable ByOrigin => Scores(
        words["By origin", "Por origen"],
        words["Origin", "Origen"],
        record.Origins.Select(origin => (words.ShortDate(origin), (Func<string, MethodScore>)(method =>
            MethodScore.Of(record.Totals(method).Where(row => row.Origin == origin))))));

    /// <summary>At each origin's last date with an actual; null without <c>known-arrivals</c>.</summary>
    public PageTable? Split => record.Splits() is not [_, ..] splits ? null : new(
        words["Where the projection's error came from", "De dónde vino el error de la proyección"],
        [
            words["Origin", "Origen"], words["Date", "Fecha"], words["Projected", "Proyectado"],
            words["Actual", "Real"], words["Error", "Error"],
            words["From arrivals", "Por ingresos"], words["From stays", "Por estancias"],
        ],
        [
            .. from split in splits.GroupBy(split => split.Row.Origin).Select(origin => origin.Last())
               select (string[])
               [
                   words.ShortDate(split.Row.Origin), words.ShortDate(split.Row.Date),
                   words.Number(split.Row.Projected.Centre), words.Number(split.Row.Actual),
                   words.Signed(split.Row.Error), words.Signed(split.Arrivals), words.Signed(split.Stays),
               ],
        ])
    {
        Unit = words["People", "Personas"],
        TextColumns = 2,
        Note = words[
            "The part from arrivals is what the true admissions take away. The rest is length of stay, and any groups "
            + "that have only counts.",
            "La parte de los ingresos es la que desaparece con los ingresos reales. El resto es la duración de la "
            + "estancia y los grupos que solo tienen recuentos."],
    };

    /// <summary>How the blend was weighed; null where the scores come from a file.</summary>
    public PageTable? Weights => run is null ? null : new(
        words["The blend's weights", "Pesos de la combinación"],
        [
            words["Origin", "Origen"], NameOf(BacktestMethods.Projection), NameOf(BacktestMethods.Forecast),
            words["Earlier origins", "Orígenes anteriores"],
        ],
        [
            .. run.Blends.Select(blend => (string[])
            [
                words.ShortDate(blend.Key), words.Percent(blend.Value.Weight.Value),
                words.Percent(1 - blend.Value.Weight.Value), words.Number(blend.Value.Origins),
            ]),
        ]);

    private PageTable Scores(
        string title, string heading, IEnumerable<(string Label, Func<string, MethodScore> Of)> rows)
    {
        return new PageTable(
            title,
            [heading, .. record.MethodNames.Select(NameOf)],
            [.. rows.Select(row => (string[])[row.Label, .. record.MethodNames.Select(row.Of).Select(Cell)])])
        {
            Unit = words["Mean error (coverage of the 90% bounds)", "Error medio (cobertura de los límites del 90 %)"],
        };

        string Cell(MethodScore score) =>
            score.Points == 0 ? "–" : $"{words.Percent(score.Error, 1)} ({words.Percent(score.Coverage)})";
    }
}
