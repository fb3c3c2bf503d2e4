namespace Muster.Reports.Tests;

public sealed class MessageTests
{
    [Theory]
    [InlineData(
        "1,204 records have no sex (lines 2, 3, 4, 5, 6 and 1,199 more). It is reported as unknown.",
        "hay 1.204 registros sin sexo (líneas 2, 3, 4, 5, 6 y 1.199 más). Figura como desconocido.")]
    [InlineData(
        "left out: 1 row is released before it is admitted (line 1018).",
        "se omite 1 fila con la salida antes del ingreso (línea 1018).")]
    [InlineData(
        "the mortality ratio rests on only 2.5 deaths where age > 1.5 from 2020-01-01 to 2020-02-29 and 2021-01-01 to "
        + "2021-12-31.",
        "la razón de mortalidad se basa en solo 2,5 muertes donde age > 1.5, de 2020-01-01 a 2020-02-29 y de "
        + "2021-01-01 a 2021-12-31.")]
    [InlineData(
        "the count on 2024-03-01 is 12.5% above its month's average, which raises the margin.",
        "el recuento del 2024-03-01 supera en un 12,5\u00a0% el promedio de su mes, lo que eleva el margen.")]
    [InlineData(
        "\"a\" for sex male; for offence fit for work; \"b\" for sex female",
        "\"a\" para sex male; para offence fit for work; \"b\" para sex female")]
    [InlineData("Remove `--sheet`.", "Quite `--sheet`.")]
    public void A_warning_takes_the_languages_words_and_numbers(string english, string spanish)
    {
        Assert.Equal(spanish, Spanish.Words.Message(english));
        Assert.Equal(english, Words.English.Message(english));
    }

    [Theory]
    [InlineData("3 releases")]
    [InlineData("Remove it.")]
    [InlineData("drugs and weapons, 1,000.5")]
    [InlineData("a\" and \"b {0}")]
    public void The_users_own_text_is_never_translated(string name)
    {
        Assert.Equal(
            $"las estancias de \"{name}\" se basan en solo 3 salidas.",
            Spanish.Words.Message($"the stays of \"{name}\" rest on only 3 releases."));
        Assert.Equal(
            $"los recuentos para offence {name} no corresponden a ningún grupo y no están en la proyección.",
            Spanish.Words.Message($"the counts for offence {name} match no group, and are not in the projection."));
    }

    [Theory]
    [InlineData("this is new.")]
    [InlineData("for some reason this is new.")]
    [InlineData("there are no rows. This is new.")]
    [InlineData("the stays of \"a\" rest on only 3 guesses.")]
    public void A_message_with_any_unknown_words_stays_in_English_and_is_marked(string english) =>
        Assert.Equal($"<span lang=\"en\">{english}</span>", Untranslated.InHtml(Spanish.Words.Message(english)));

    [Fact]
    public void Code_within_an_untranslated_message_is_not_marked() => Assert.Equal(
        "<span lang=\"en\">Try </span>`sheet: 2`.", Untranslated.InHtml(Spanish.Words.Message("Try `sheet: 2`.")));

    [Fact]
    public void An_error_within_a_warning_is_marked_by_itself() => Assert.Equal(
        "el proyecto no puede calcularse desde su propio origen: <span lang=\"en\">it is too early.</span>",
        Untranslated.InHtml(Spanish.Words.Message("the project cannot be run from its own origin: it is too early.")));

    [Fact]
    public void Every_pattern_is_found_again_in_a_message_that_is_made_from_it() => Assert.Empty(
        from pattern in Catalogues.Of(new Language("es")).Messages
        let english = Translation.Placeholder.Replace(pattern.Source, match => match.Groups[2].Value switch
        {
            "number" => "1,234",
            "date" => "2024-06-30",
            "message" or "error" => "3 days",
            _ => "x",
        })
        where Spanish.Words.Message(english).Contains(Untranslated.Start, StringComparison.Ordinal)
        select english);

    [Fact]
    public void Every_warning_about_a_messy_file_is_translated_with_its_remedy()
    {
        var warnings = ScratchProject.Results(
            """
            origin: 2024-06-30
            horizon: 1 year
            bad-rows: skip
            data: { stays: stays.csv }
            report-by: [sex, age]
            groups:
              - { name: rare, where: offence = "burglery", arrivals: none, stay: { method: fixed, length: 9 days } }
              - { name: all, arrivals: replay, stay: { method: fixed, length: 30 days, overdue: 9 days } }
            allow-unseen: [burglery]
            scenarios:
              - { name: a, changes: [{ from: 2024-07-01, stay: -10%, of: remaining }] }
              - { name: b, changes: [{ from: 2030-07-01, admissions: -10% }] }
            """,
            ("stays.csv", """
                id,admitted,released,sex,born,offence
                1,2024-01-01,,,1990-01-01,burglary
                1,2024-01-01,,,1990-01-01,burglary
                2,2024-02-01,2024-01-01,F,1990-01-01,burglary
                3,2024-03-01,2024-04-01,Q,1850-01-01,theft
                4,,,M,1990-01-01,theft
                5,2024-06-20,,M,,theft
                """)).Warnings;

        Assert.InRange(warnings.Count, 9, 99);
        Assert.All(warnings, warning => Assert.DoesNotContain(Untranslated.Start, $"{Spanish.Words.Message(warning)}"));
    }

    [Theory]
    [InlineData("{ method: fixed, length: 3 years }")]
    [InlineData("{ method: sentence, serve: 50%, overdue: 9 days }")]
    public void One_persons_steps_are_translated(string stay)
    {
        var projection = ScratchProject.Projection(
            $$"""
            origin: 2024-06-30
            horizon: 5 years
            data: { stays: stays.csv }
            groups: [{ name: all, arrivals: replay, stay: {{stay}} }]
            scenarios:
              - name: bill
                changes:
                  - { from: 2024-10-01, stay: -60 days, applies-to: all, uptake: 50% }
                  - { from: 2024-10-01, stay: -10%, applies-to: new }
            """,
            ("stays.csv", "id,admitted,released,sentence,credit_days\n7,2024-03-01,,4 years,30"));

        var steps = new Lookup(projection, projection.Plan.Scenarios[^1]).ByLine(2).Single().Steps;

        Assert.InRange(steps.Count, 6, 99);
        Assert.All(steps, step => Assert.DoesNotContain(Untranslated.Start, Spanish.Words.Message(step)));
    }
}
