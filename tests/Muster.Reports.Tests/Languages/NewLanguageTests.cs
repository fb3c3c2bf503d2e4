using System.Text;

namespace Muster.Reports.Tests;

/// <summary>A translator's own catalogue, in the folder that the environment names.</summary>
public sealed class NewLanguageTests : IDisposable
{
    private readonly Scratch folder = new();

    public NewLanguageTests() => Environment.SetEnvironmentVariable(Catalogues.FolderVariable, folder.Folder);

    [Fact]
    public void A_third_language_needs_only_a_file_and_what_it_lacks_is_marked_as_English()
    {
        folder.Write("fr-CA.xlf", Xliff(
            Unit("Assumptions", "Hypothèses"),
            Unit(",", "’", "thousands separator"),
            Unit("December", "décembre", "month"),
            Unit("{0} {1} {2}", "{2}, le {0} {1}", "day, month, year"),
            Unit("Notes", "Notes d'explication : chiffres, dates et sources"),
            Unit("Key findings", "")));

        using var saved = new Saved(SteadyPrison.With("language: FR-ca"));

        Assert.Contains("<html lang=\"fr-CA\">", saved.Html, StringComparison.Ordinal);
        Assert.Contains(">Hypothèses</h2>", saved.Html, StringComparison.Ordinal);
        Assert.Contains("><span lang=\"en\">Key findings</span></h2>", saved.Html, StringComparison.Ordinal);
        Assert.Contains("3’000", saved.Text, StringComparison.Ordinal);
        Assert.Contains("2020, le 31 décembre", saved.Text, StringComparison.Ordinal);
        Assert.DoesNotMatch(@"\u2066|\u2069|&#x206[69];|=""[^""]*<span", saved.Html);
        Assert.DoesNotMatch(
            @"\u2066|\u2069",
            string.Concat(saved.Sheets().SelectMany(sheet => sheet.Value.SelectMany(row => row).Append(sheet.Key))));
        Assert.Equal("fr-CA", Edition.Read(saved.Folder, ScenarioSettings.Baseline).Language.Code);
    }

    [Fact]
    public void A_language_without_a_catalogue_is_refused_with_those_that_have_one()
    {
        folder.Write("pt.xlf", Xliff());

        Assert.EndsWith("`language` cannot be \"klingon\". Choose from: en, es, pt.", Refusal("klingon"));
    }

    [Theory]
    [InlineData("{0} beds", "{1} lits", "fr.xlf:2: only one of this source and its target has {0} and {1}.")]
    [InlineData("{0:number} days", "{0} jours", "fr.xlf:2: only one of this source and its target has {0:number} and")]
    [InlineData("Beds", "Lits & places", "fr.xlf:2: this is not XML.")]
    [InlineData("Year", "An", "fr.xlf:3: an earlier unit has the same source.")]
    public void A_faulty_catalogue_is_refused_with_its_line(string source, string target, string refusal)
    {
        folder.Write("fr.xlf", Xliff(Unit(source, target), Unit("Year", "Année")));

        Assert.Contains(refusal, Refusal("fr"), StringComparison.Ordinal);
    }

    [Fact]
    public void A_language_chooses_its_own_form_of_and_and_its_own_large_numbers()
    {
        var file = Xliff(
            Unit("and", "e"),
            Unit("and", "ed", "before those beginnings"),
            Unit("-", "e -ed", "beginnings that change &quot;and&quot;"),
            Unit("{0}\u00a0billion", "{0} miliardi"));
        using var stream = new MemoryStream(Encoding.UTF8.GetBytes(file));

        var words = new Words(new Language("it"), Catalogue.Read("it.xlf", stream));

        Assert.Equal("uscite ed entrate", words.List(["uscite", "entrate"]));
        Assert.Equal("posti e edifici", words.List(["posti", "edifici"]));
        Assert.Equal("€2 miliardi", words.Money(2e9, "€"));
    }

    public void Dispose()
    {
        Environment.SetEnvironmentVariable(Catalogues.FolderVariable, null);
        folder.Dispose();
    }

    private static string Refusal(string code)
    {
        using var project = SteadyPrison.With($"language: {code}");
        return Assert.Throws<InputException>(() => Project.Load(project.Folder)).Message;
    }

    private static string Unit(string source, string target, string sense = "") =>
        $"<trans-unit id=\"{Guid.NewGuid()}\" resname=\"{sense}\"><source>{source}</source><target>{target}</target>"
        + "</trans-unit>";

    private static string Xliff(params string[] units) =>
        "<xliff version=\"1.2\" xmlns=\"urn:oasis:names:tc:xliff:document:1.2\"><file><body>\n"
        + $"{string.Join('\n', units)}\n</body></file></xliff>";
}
