using Muster.Reports;

namespace Muster.Workbench.Tests.Components;

public sealed class FormMessagesTests
{
    [Theory]
    [InlineData("until", "2020-01-01", "Change 2: “End date” is before “Start date”.")]
    [InlineData("uptake", "150%", "Change 2: “Uptake” must be between 0% and 100%, not 150%.")]
    [InlineData("stay", "60 days", "Change 2: “60 days” needs a sign")]
    [InlineData("from", "", "Change 2: “Start date” is missing.")]
    [InlineData("lag", "soon", "Change 2: “Time from offence to admission” needs a duration")]
    public void A_mistake_in_the_form_names_its_change_and_its_control(string key, string text, string start)
    {
        using var project = SmallPrison.Project();
        var session = new ProjectSession(project[ProjectSettings.FileName], default);
        var sketch = session.NewSketch();
        sketch = sketch with { Changes = [sketch.Changes[0], sketch.Changes[0].With(key, text)] };
        var problem = Assert.Single(Assert.Throws<InputException>(() => session.Try(sketch)).Problems);
        var said = $"{FormMessages.Of(problem, new Scene { Session = session }.At(sketch, "baseline"))}";

        Assert.StartsWith(start, said);
        Assert.DoesNotContain('`', said);
    }

    [Theory]
    [InlineData("Pick one, as in `--row \"Total\"`.", "Pick one, as in “Row to read: Total”.")]
    [InlineData("Name it with `--column admitted=HEADER`.", "Name it with “date of admission”.")]
    [InlineData("Set `header-line:`, or use `--kind`.", "Set “Line of the headers”, or use “It holds”.")]
    public void A_refusal_in_set_up_names_the_control_and_not_the_flag(string message, string said) =>
        Assert.Equal(said, FormMessages.OfSetUp(message, Words.English));

    [Fact]
    public void Every_lever_and_every_meaning_has_its_own_words_in_each_language()
    {
        var meanings = Vocabulary.Records.Concat([.. Vocabulary.Log, .. FlowKinds.Figures, Vocabulary.Count]);

        Assert.All(meanings, meaning => Assert.NotNull(Words.In(new Language("es")).ColumnOf(meaning.Name)));
        Assert.Distinct(LeverChoice.All.SelectMany(
            lever => (string[])[lever.Id, Words.English.Lever(lever), Words.In(new Language("es")).Lever(lever)]));
    }
}
