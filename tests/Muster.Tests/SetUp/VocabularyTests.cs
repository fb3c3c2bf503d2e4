namespace Muster.Tests;

public class VocabularyTests
{
    [Theory]
    [InlineData("admitted", "date", "Admit Date|ADMDT|Date Received|Reception date|BookingDate|Date In|INTAKE_DT")]
    [InlineData("admitted", "date", "Fecha de ingreso|FECHAINGRESO|F. Ingreso|Fecha de entrada|start_date")]
    [InlineData("released", "date", "Release Date|RELDT|Date Out|Discharged|exit_date|Fecha de egreso|Fecha libertad")]
    [InlineData("born", "date", "DOB|D.O.B.|Date of Birth|BIRTHDT|Fecha de nacimiento|FEC_NAC")]
    [InlineData("scheduled_release", "date", "Projected Release|Earliest release date|CRD|Max Expiration Date")]
    [InlineData("scheduled_release", "date", "Fecha probable de salida|Fecha de cumplimiento|Tentative Release Date")]
    [InlineData("sentence_years", "number", "Sentence (years)|SENT_YRS|Años de condena|Max Term Years")]
    [InlineData("sentence_months", "number", "Sentence length in months|sentmos|Pena en meses")]
    [InlineData("sentence_days", "number", "Sentence Length (days)|Días de condena")]
    [InlineData("credit_days", "number", "Jail Credit|Credit for time served|Days on remand|Abono")]
    [InlineData("age", "number", "Age|Current age|Edad")]
    [InlineData("id", "code", "DOC #|Inmate Number|OffenderID|Prison No|NUI|Cédula|Nº Expediente")]
    [InlineData("race", "word", "Race/Ethnicity|Ethnic group|Etnia")]
    [InlineData("offence", "word", "Most Serious Offense|Top Charge|Delito")]
    [InlineData("release_reason", "word", "Release Type|Motivo de salida|Discharge Reason")]
    [InlineData(null, "date", "Parole Eligibility Date|Offense Date|Last updated")]
    [InlineData(null, "number", "Time served (months)|Age at release|Good time credit|Number of priors")]
    [InlineData(null, "code", "Case Number|Cell No")]
    public void Headers_in_common_use_are_known(string? meaning, string holds, string headers) =>
        Assert.All(headers.Split('|'), header =>
        {
            using var scratch = new Scratch();
            var people = InventedPrison.Everyone[^60..^20];
            var file = people.Export(
                $"{header};{(meaning == "admitted" ? "sex" : "admitted")}",
                one =>
                [
                    holds switch
                    {
                        "date" => one.Admitted.AddDays(1),
                        "number" => 20 + one.Months / 6,
                        "code" => one.Id,
                        _ => one.Offence,
                    },
                    meaning == "admitted" ? one.Sex : one.Admitted,
                ]);
            Assert.Equal(meaning, Draft.Of([scratch.Write("export.csv", file)]).Files[0].Columns[0].Meaning);
        });
}
