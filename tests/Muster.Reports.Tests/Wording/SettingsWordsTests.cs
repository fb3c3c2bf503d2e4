using Muster.Tables;

namespace Muster.Reports.Tests;

public class SettingsWordsTests
{
    public static TheoryData<string> Examples => ["illinois", "new-zealand", "england-wales", "colombia"];

    [Fact]
    public void An_exception_is_told_by_what_it_changes()
    {
        var group = Read<GroupSettings>("""
            name: court
            arrivals: { method: replay, years: 3, skip: [2020], growth: -2% }
            stay: { method: sentence, serve: 50%, overdue: release, except: [{ where: class = "X", serve: 85% }] }
            """);

        var terms = new SettingsWords(Words.English).Terms(group, "name").ToDictionary();

        Assert.Equal(
            "Each future year repeats the yearly admissions of the last 3 years (without 2020). "
                + "They fall by 2% a year.",
            terms["Admissions"].Single());
        Assert.Equal(
            "Where class is “X”: People serve 85% of their sentence, less credit for time already held.",
            terms["Time inside"][1]);
    }

    [Fact]
    public void A_method_with_no_sentence_of_its_own_is_told_from_its_declaration()
    {
        var section = new Holder { Written = Read("oracle: { spread: [1, 2] }") };
        section.Oracle = new Oracle { Written = section.Written["oracle"] };

        Assert.Equal(
            ["Asks an oracle. `spread: [1, 2]` (How widely it ranges)."],
            new SettingsWords(Words.English).Terms(section).Single().Paragraphs);
        Assert.Equal(
            ["Método `oracle`. `spread: [1, 2]`."],
            new SettingsWords(Spanish.Words).Terms(section).Single().Paragraphs);
    }

    [Theory]
    [InlineData("admissions: +150", "admissions rise by 150 a year. It applies to new admissions.")]
    [InlineData(
        "sentence: +20%, applies-to: current", "sentences are 20% longer. It applies to people already inside.")]
    [InlineData("hearings: +60", "the limit on parole hearings rises by 60 a month.")]
    [InlineData("population: -5%, where: not bailed",
        "the number in prison falls by 5%. It applies where “bailed” does not apply.")]
    [InlineData("stay: { at-most: 2 years }", "stays last at most 2 years. It applies to new admissions.")]
    [InlineData(
        "serve: 85%, uptake: 30% to 70%, where: sex = \"male\"",
        "people serve 85% of their sentence. It applies to new admissions, where sex is “male”. Uptake is 50% "
            + "(`30% to 70%`).")]
    public void A_change_is_told_with_its_lever_and_its_reach(string change, string told)
    {
        var settings = Read<ChangeSettings>($"{{ from: 2025-07-01, {change} }}");

        Assert.Equal(
            [$"From 1 July 2025, {told}"],
            new ScenarioWords(Words.English).Of([new("bill", settings)], new()).Single().Paragraphs);
    }

    [Theory]
    [MemberData(nameof(Examples))]
    public void No_setting_or_lever_of_an_example_is_left_as_it_was_written(string name)
    {
        var yaml = File.ReadAllText(Repository.Path($"examples/{name}/muster.yaml"));
        var plan = PlanReader.Read("muster.yaml", yaml);

        var told = from words in (Words[])[Words.English, Spanish.Words]
                   let settings = new SettingsWords(words)
                   from term in plan.Settings.Groups.SelectMany(one => settings.Terms(one, "name", "where"))
                       .Concat(settings.Terms(plan.Settings, ProjectWords.ToldElsewhere))
                       .Concat(plan.Scenarios.SelectMany(one => new ScenarioWords(words).Of(one, plan.Settings)))
                   from paragraph in term.Paragraphs
                   select paragraph;

        Assert.NotEmpty(told);
        Assert.All(told, paragraph => Assert.DoesNotMatch("`[a-z.-]+: |Método", paragraph));
    }

    [Theory]
    [InlineData("class in (\"3\", \"4\") and age >= 60", "class is “3” or “4”, and age is at least 60")]
    [InlineData(
        "a = \"x\" or b = \"y\" and stay < 2 years", "a is “x”, or (b is “y”, and length of stay is under 2 years)")]
    [InlineData("(a or b) and c not in (1, 2)", "(“a” applies, or “b” applies), and c is not 1 or 2")]
    [InlineData("admitted > 2020-01-31", "date of admission is after 31 January 2020")]
    [InlineData("a and served >= sentence / 2", "`a and served >= sentence / 2`")]
    [InlineData("not (a and b)", "`not (a and b)`")]
    public void A_condition_keeps_its_meaning_in_words_or_is_quoted(string condition, string told) =>
        Assert.Equal(told, Words.English.Condition(Expression.Parse(condition, _ => default)));

    private static Mapping Read(string yaml) => (Mapping)YamlFile.Read("muster.yaml", yaml, new Findings());

    private static T Read<T>(string yaml) => new Binder(new Findings()).Read<T>(Read(yaml), "");

    private sealed record Holder : Section
    {
        [Setting("Whom to ask.")]
        public Oracle Oracle { get; set; }
    }

    [Method("oracle", "Asks an oracle.")]
    private sealed record Oracle : Section
    {
        [Setting("How widely it ranges.")]
        public int[] Spread { get; set; }
    }
}
