using Muster.Tables;

namespace Muster.Reports.Tests;

public sealed class MessageTests
{
    private static readonly Words Spanish = Words.In(new Language("es"));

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
    [InlineData("Remove `--sheet`.", "Quite `--sheet`.")]
    public void A_warning_takes_the_languages_words_and_numbers(string english, string spanish)
    {
        Assert.Equal(spanish, Spanish.Message(english));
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
            Spanish.Message($"the stays of \"{name}\" rest on only 3 releases."));
        Assert.Equal(
            $"los recuentos para offence {name} no corresponden a ningún grupo y no están en la proyección.",
            Spanish.Message($"the counts for offence {name} match no group, and are not in the projection."));
    }

    [Theory]
    [InlineData("this is new.")]
    [InlineData("for some reason this is new.")]
    [InlineData("there are no rows. This is new.")]
    [InlineData("the stays of \"a\" rest on only 3 guesses.")]
    public void A_message_with_any_unknown_words_stays_in_English_and_is_marked(string english) =>
        Assert.Equal($"<span lang=\"en\">{english}</span>", Untranslated.InHtml(Spanish.Message(english)));

    [Fact]
    public void An_error_within_a_warning_is_marked_by_itself() => Assert.Equal(
        "el proyecto no puede calcularse desde su propio origen: <span lang=\"en\">it is too early.</span>",
        Untranslated.InHtml(Spanish.Message("the project cannot be run from its own origin: it is too early.")));

    [Fact]
    public void Every_warning_of_the_faulty_projects_has_a_translation_and_so_has_its_remedy()
    {
        var folders = Directory.EnumerateFiles(
            Repository.Path("tests/faults"), ProjectSettings.FileName, SearchOption.AllDirectories);
        var findings = new Findings();

        var warnings =
            folders.SelectMany(file => findings.Try(() => Project.Load(file).Open(default).Findings.Warnings) ?? [])
            .ToList();

        Assert.True(warnings.DistinctBy(warning => warning.Message).Count() >= 20);
        Assert.Empty(warnings.Select(warning => $"{Spanish.Message(warning)}")
            .Where(said => said.Contains(Untranslated.Start, StringComparison.Ordinal)).ToList());
    }
}
