using Muster.Modelling;
using Muster.Scenarios;
using Muster.Settings;

namespace Muster.Reports;

/// <summary>A scenario's changes and assumptions in words.</summary>
internal sealed class ScenarioWords(Words words)
{
    private static readonly string[] Told =
    [
        "name", "where", "from", "until", "applies-to", "uptake", "phase-in", "lag", "floor", "admissions", "stay",
        "sentence", "serve", "release-when", "reclassify", "feedback",
    ];

    private readonly SettingsWords settings = new(words);

    public IEnumerable<(string Term, string[] Paragraphs)> Of(Scenario scenario)
    {
        foreach (var change in Of(scenario.Changes))
            yield return scenario.Changes.Length == 1 ? (words["The change", "El cambio"], change.Paragraphs) : change;
        if (scenario.Assumptions.Length > 0)
        {
            yield return (
                words["It assumes", "Supone"],
                [.. scenario.Assumptions.Select(one => $"`{one.Name}: {SettingsWords.Written(one.Value)}`")]);
        }

        if (scenario.Discount.Value > 0)
        {
            var lost = settings.Share(scenario.Discount);
            yield return (
                words["Discount", "Descuento"],
                [words[$"{lost} of the effect is taken to be lost.", $"Se da por perdido el {lost} del efecto."]]);
        }
    }

    public IEnumerable<(string Term, string[] Paragraphs)> Of(IEnumerable<Proposal> changes) =>
        changes.Select(change => (change.Name, new[] { string.Join(' ', Sentences(change.Settings)) }));

    private IEnumerable<string> Sentences(ChangeSettings change)
    {
        var (from, until) = (words.Date(change.From), change.Until is { } last ? words.Date(last) : null);
        var when = until is null
            ? words[$"From {from}", $"Desde el {from}"]
            : words[$"From {from} to {until}", $"Del {from} al {until}"];
        yield return $"{when}, {Lever(change) ?? words["a change applies", "se aplica un cambio"]}.";
        if (Whom(change) is { } whom)
            yield return whom;
        if (change.Gives(nameof(change.Uptake)))
        {
            var uptake = settings.Share(change, nameof(change.Uptake), change.Uptake);
            yield return words[$"Uptake is {uptake}.", $"Tasa de aplicación: {uptake}."];
        }

        if (change.PhaseIn is { } phase)
            yield return words[$"It is phased in over {Long(phase)}.", $"Se implanta a lo largo de {Long(phase)}."];
        if (change.Lag is { } lag)
            yield return words[$"It reaches prisons {Long(lag)} later.", $"Llega a las prisiones {Long(lag)} después."];
        if (change.Floor is { } floor)
            yield return words[$"No stay is cut below {Long(floor)}.", $"Ninguna estancia baja de {Long(floor)}."];
        if (change.Feedback is { } back)
        {
            var (share, delay) = (settings.Share(back, nameof(back.Share), back.Share), Long(back.Delay));
            yield return words[
                $"Of those diverted or released early, {share} come back after {delay}, like those with `{back.Like}`.",
                $"De las personas derivadas o liberadas antes, vuelve el {share} al cabo de {delay}, como quienes "
                    + $"cumplen `{back.Like}`."];
        }

        foreach (var rest in settings.Declared(change, Told))
            yield return rest;
    }

    private string Long(Duration length) => words.Length(length);

    private string? Whom(ChangeSettings change)
    {
        if (Lever(change) is null)
            return change.Where is null ? null : words[$"It covers `{change.Where}`.", $"Abarca `{change.Where}`."];
        var who = (change.Admissions is null ? change.AppliesTo : Audience.New) switch
        {
            Audience.New => words["new admissions", "los nuevos ingresos"],
            Audience.Current => words["people already inside", "quienes ya están en prisión"],
            _ => words["new admissions and people already inside", "los nuevos ingresos y a quienes ya están en prisión"],
        };
        var which = change.Where is null ? "" : words[$", where `{change.Where}`", $", si `{change.Where}`"];
        return words[$"It applies to {who}{which}.", $"Se aplica a {who}{which}."];
    }

    private string? Lever(ChangeSettings change) => change switch
    {
        { Admissions: { } lever } => words["admissions ", "los ingresos "]
            + (lever.IsRise ? words["rise by ", "aumentan en "] : words["fall by ", "disminuyen en "])
            + (lever.Percent is { } share
                ? words["", "un "] + settings.Share(new Share(Math.Abs(share.Value)))
                : words.Exact(Math.Abs(lever.Number)) + words[" a year", " al año"])
            + SettingsWords.AsRange(lever.Written),
        { Stay: { } stay } => Resized(words["stays", "las estancias"], stay),
        { Sentence: { } sentence } => Resized(words["sentences", "las penas"], sentence),
        { Serve: { } share } => words[
            $"people serve {settings.Share(change, nameof(change.Serve), share)} of their sentence",
            $"se cumple el {settings.Share(change, nameof(change.Serve), share)} de la pena"],
        { ReleaseWhen: { } when } => words[
            $"people are released as soon as `{when}`", $"se libera a las personas en cuanto `{when}`"],
        { Reclassify: { } like } => words[
            $"sentences become like those for `{like}`", $"las penas pasan a ser como las de `{like}`"],
        _ => null,
    };

    private string Resized(string what, ResizeSetting lever)
    {
        var resize = lever.Resize;
        if (lever.Written is Yaml.Scalar written)
        {
            var size = resize.Plus.Days != 0
                ? Long(new Duration(Math.Abs(resize.Plus.Days)))
                : words["", "un "] + settings.Share(new Share(Math.Abs(resize.Percent.Value)));
            var longer = resize.Plus.Days + resize.Percent.Value > 0;
            return words[
                $"{what} are {size} {(longer ? "longer" : "shorter")}",
                $"{what} {(longer ? "se alargan" : "se acortan")} {size}"] + SettingsWords.AsRange(written);
        }

        string?[] bounds =
        [
            resize.AtLeast.Days > 0 ? words["at least ", "como mínimo "] + Long(resize.AtLeast) : null,
            resize.AtMost.IsLife ? null : words["at most ", "como máximo "] + Long(resize.AtMost),
        ];
        return $"{what} {words["last", "duran"]} {words.List(bounds.OfType<string>())}";
    }
}
