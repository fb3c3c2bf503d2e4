namespace Muster.Tables.Tests;

public class ExpressionTests
{
    [Theory]
    [InlineData("offence = \" THEFT \"", "b")]
    [InlineData("offence = 'O''Hare fraud'", "c")]
    [InlineData("offence in (\"theft\", \"armed robbery\")", "ab")]
    [InlineData("offence contains \"ROBB\"", "a")]
    [InlineData("class = \"4\"", "b")]
    [InlineData("class in (2, 4)", "bc")]
    [InlineData("`Must Serve` >= 85%", "a")]
    [InlineData("sentence is life", "a")]
    [InlineData("sentence > 2 years", "ac")]
    [InlineData("sentence = 2 years 6 months", "c")]
    [InlineData("stay > 60 days", "ac")]
    [InlineData("age < 18", "b")]
    [InlineData("age >= 30 years", "ac")]
    [InlineData("admitted <= 2020-03-01", "ab")]
    [InlineData("admitted + 60 days = 2020-03-01", "a")]
    [InlineData("0.1 + 0.2 = 30%", "abcd")]
    public void Conditions_read_like_speech(string text, string people) => Assert.Equal(people, Who(text));

    [Theory]
    [InlineData("offence is missing", "d")]
    [InlineData("stay is not missing", "abc")]
    [InlineData("offence != \"Theft\"", "ac")]
    [InlineData("offence not in (\"Theft\")", "ac")]
    [InlineData("class != 4", "ac")]
    [InlineData("age != 17", "ac")]
    [InlineData("age / 0 > 1", "")]
    [InlineData("not age > 20", "bd")]
    public void A_comparison_with_a_missing_value_is_false(string text, string people) =>
        Assert.Equal(people, Who(text));

    [Theory]
    [InlineData("not violent")]
    [InlineData("violent = \"no\"")]
    [InlineData("violent = no")]
    [InlineData("violent != \"yes\"")]
    public void A_yes_no_column_works_as_a_condition_and_as_text(string text) => Assert.Equal("bc", Who(text));

    [Theory]
    [InlineData("violent or age < 18 and class = 2", "a")]
    [InlineData("(violent or age < 18) and class = 4", "b")]
    [InlineData("NOT violent AND stay > 60 days", "c")]
    [InlineData("2 + 3 * 4 = 14 and 10 - 4 - 3 = 3 and 8 / 4 / 2 = 1 and -2 * -2 = 4", "abcd")]
    public void Operators_bind_as_in_arithmetic(string text, string people) => Assert.Equal(people, Who(text));

    [Theory]
    [InlineData("if violent then \"high\" else if age < 18 then \"young\" else \"low\"", "high|young|low|low")]
    [InlineData("sentence * must_serve", "life|9 months|15 months|")]
    [InlineData("2021-01-01 - admitted", "366 days|306 days|0 days|")]
    [InlineData("sentence / 1 year", "life|1.5|2.5|")]
    [InlineData("if sentence is life then 40 years else sentence", "40 years|18 months|30 months|")]
    public void Formulas_give_values_of_the_right_kind(string text, string values) => Assert.Equal(
        values.Split('|'), People.Parse(text).Evaluate(new People()).ToText().Read(cell => cell.ToString()));

    [Theory]
    [InlineData("offence = \"Theft", 11, "never closed")]
    [InlineData("age > 18 && violent", 10, "`and`")]
    [InlineData("age >", 5, "stops short")]
    [InlineData("offence = Armed Robbery", 17, "needs quotes")]
    [InlineData("admitted > 2021-02-29", 12, "not a real date")]
    [InlineData("stay > 60", 8, "Give its unit")]
    [InlineData("offence > \"A\"", 9, "no order")]
    [InlineData("class > 2", 1, "holds \"X\"")]
    [InlineData("admitted * 2 > 1", 10, "no meaning")]
    [InlineData("violent and agee > 1", 13, "no column agee")]
    [InlineData("age", 1, "yes or no")]
    public void A_mistake_is_refused_at_its_place(string text, int column, string words)
    {
        var refusal = Given.Refusal(() => Who(text));
        Assert.Contains(words, refusal.ToString());
        Assert.Equal(column, refusal.Place.Column);
    }

    [Theory]
    [InlineData("(", "violent", ")", 32)]
    [InlineData("not not ", "violent", "", 200)]
    [InlineData("violent or ", "violent", "", 400)]
    [InlineData("if age < 0 then no else ", "violent", "", 100)]
    [InlineData("if ", "violent", " then yes else no", 100)]
    public void An_expression_may_reach_its_limit_but_not_pass_it(string before, string core, string after, int most)
    {
        string Nested(int times) =>
            string.Concat([.. Enumerable.Repeat(before, times), core, .. Enumerable.Repeat(after, times)]);
        Assert.Equal("a", Who(Nested(most)));
        Assert.Contains("may have", Given.Refusal(() => Who(Nested(most + 1))).Message);
    }

    [Fact]
    public void The_columns_that_it_reads_are_known() =>
        Assert.Equal(["age", "must_serve"], People.Parse("age > 1 and (MustServe = 1 or age < 9)").Columns);

    [Fact]
    public void A_value_that_nobody_has_is_found_with_the_nearest()
    {
        var unseen = Assert.Single(UnseenValues.In(People.Parse("offence in (\"theft\", \"Thfet\")"), People.Find));
        Assert.Contains("Did you mean \"Theft\" (1 record)?", unseen.Problem.Message);
    }

    [Fact]
    public void No_message_repeats_a_name_from_the_records()
    {
        Assert.DoesNotContain("Ann", Given.Refusal(() => Who("name > 1")).Message);
        var unseen = Assert.Single(UnseenValues.In(People.Parse("name = \"Anna\""), People.Find));
        Assert.DoesNotContain("\"Ann\"", unseen.Problem.Message);
    }

    private static string Who(string text) => string.Concat(
        "abcd".Zip(People.Parse(text).Test(new People())).Where(one => one.Second).Select(one => one.First));
}
