namespace Muster.Reports.Tests;

public class SensitivityWordsTests
{
    private static readonly Lazy<Results> Ranked = new(() =>
    {
        using var project = new ScratchProject(
            """
            origin: 2024-06-30
            horizon: 2 years
            sensitivity: true
            data: { stays: stays.csv }
            groups:
              - name: court
                arrivals: none
                stay:
                  method: sentence
                  serve: [{ share: 50%, people: 25% }, { share: 80%, people: 75% }]
                  except: [{ where: sex = "female", method: fixed, length: 2 years to 3 years }]
            """,
            ("stays.csv", """
            id,admitted,released,sentence,sex
            1,2024-01-01,,3 years,male
            2,2023-12-01,,,female
            """));
        return project.Run();
    });

    [Theory]
    [InlineData("court: stay.serve.2.share (80%)",
        "court: share of the sentence that 75% of people serve (80%) → 72% or 88%",
        "court: parte de la pena que cumple el 75 % de las personas (80 %) → 72 % o 88 %")]
    [InlineData("court: length of stay",
        "court: length of stay → -10% or +10%",
        "court: duración de la estancia → -10 % o +10 %")]
    [InlineData("court: stay.except where sex = \"female\": length (913.1 days)",
        "court: fixed stay (2.5 years), where sex is “female” → 2 years or 3 years",
        "court: estancia fija (2,5 años), si sexo es «female» → 2 años o 3 años")]
    public void An_assumption_is_in_words_on_the_page_and_keeps_its_label_in_the_file(
        string label, string english, string spanish)
    {
        var figure = Ranked.Value.Sensitivity.ToDictionary(one => one.Assumption)[label].Figure;

        Assert.Equal(english, new SensitivityWords(Words.English).Label(figure));
        Assert.Equal(spanish, new SensitivityWords(Spanish.Words).Label(figure).Replace('\u00a0', ' '));
    }
}
