namespace Muster.Tests;

public sealed class BadRecordTests
{
    private const string Yaml = """
        origin: 2020-06-30
        data: { stays: stays.csv }
        report-by: [sex, age, class]
        groups:
          - name: court
            where: class = "A" or class is missing
            arrivals: none
            stay: { method: sentence, serve: 50% }

        """;

    private const string Good = """
        id,admitted,released,born,sex,class,sentence,credit_days
        K1,2020-01-01,,1980-05-05,M,A,4y,0

        """;

    public static TheoryData<string, string> BadRows => new()
    {
        { "K2,2019-05-01,2019-04-30,1980-05-05,M,A,4y,0", "stays.csv:3:3: 1 row is released before it is admitted" },
        { "K2,2019-02-30,,1980-05-05,M,A,4y,0", "stays.csv:3:2: 1 row has an impossible date in `admitted`" },
        { "K2,2019-02-01,2019-13-01,1980-05-05,M,A,4y,0", "stays.csv:3:3: 1 row has an impossible date in `released`" },
        { "K2,,,1980-05-05,M,A,4y,0", "stays.csv:3:2: 1 row has no admission date" },
        { "K1,2020-03-01,2020-04-01,1980-05-05,M,A,4y,0", "stays.csv:3:2: 1 row has a person inside twice at once" },
        { "K1,2020-01-01,,1980-06-06,M,A,4y,0", "stays.csv:3:2: 1 row has a person inside twice at once" },
        { "K2,2020-03-01,,1980-05-05,M,B,4y,0", "stays.csv:3: 1 row matches no group" },
        { "K2,2020-03-01,,1980-05-05,M,A,,0", "stays.csv:3: 1 row has no sentence" },
        { "K2,2020-03-01,,1980-05-05,M,A,4y,0,more", "stays.csv:3: 1 row has more or fewer fields" },
    };

    [Theory]
    [MemberData(nameof(BadRows))]
    public void A_bad_row_stops_the_run_with_its_place_and_without_its_id(string row, string message)
    {
        var refusal = ScratchProject.Refusal(Yaml, ("stays.csv", Good + row));

        Assert.StartsWith(message, refusal);
        Assert.Contains("`bad-rows: skip`", refusal);
        Assert.DoesNotMatch("K[12]|1980", refusal);
    }

    [Theory]
    [MemberData(nameof(BadRows))]
    public void A_bad_row_that_is_skipped_is_listed_and_not_counted(string row, string message)
    {
        var results = ScratchProject.Results(Yaml + "bad-rows: skip", ("stays.csv", Good + row));

        Assert.Equal(1, results.Population()[0]);
        var skipped = Assert.Single(results.Skipped);
        Assert.Equal(("stays.csv", 3), (skipped.File, skipped.Line));
        Assert.Contains($"left out: {message.Split(": ")[1]}", results.Warned());
    }

    [Theory]
    [InlineData("1980-05-05,,A", "sex", "1 record has no sex (line 3)")]
    [InlineData(",M,A", "age", "1 record has no age or birth date (line 3)")]
    [InlineData("1905-03-04,M,A", "age", "1 record has an absurd age")]
    [InlineData("1780-05-05,M,A", "age", "1 record has an absurd age")]
    [InlineData("2080-05-05,M,A", "age", "1 record has an absurd age")]
    [InlineData("2019-01-01,M,A", "age", "1 record has an absurd age")]
    [InlineData("1980-05-05,M,", "class", "1 record has no class (line 3)")]
    public void A_missing_or_absurd_value_is_counted_and_unknown(string cells, string breakdown, string warning)
    {
        var results = ScratchProject.Results(Yaml, ("stays.csv", $"{Good}K2,2020-03-01,,{cells},4y,0"));

        Assert.Equal(2, results.Population()[0]);
        Assert.Equal(1, results.Population("baseline", breakdown, "unknown")[0]);
        Assert.Contains(warning, results.Warned());
    }

    [Fact]
    public void A_value_that_no_record_has_is_answered_with_the_commonest_first() => Assert.Contains(
        "The commonest values are \"B\", \"A\".",
        ScratchProject.Refusal(
            Yaml.Replace("\"A\"", "\"murder\""),
            ("stays.csv", Good + "K2,2020-03-01,,1980-05-05,M,B,4y,0\nK3,2020-03-01,,1980-05-05,M,B,4y,0")));

    [Fact]
    public void A_negative_credit_is_counted_and_zero()
    {
        var results = ScratchProject.Results(Yaml, ("stays.csv", $"{Good}K2,2020-01-01,,1980-05-05,M,A,4y,-400"));

        Assert.Equal((2, 0), (results.On("2021-12-31"), results.On("2022-01-31")));
        Assert.Contains("1 record has a negative credit", results.Warned());
    }

    [Theory]
    [InlineData("K1,2020-01-01,soon,50%,yes", "sentences.csv:2:3: 1 row has no length")]
    [InlineData("K1,2020-01-01,2y,85,yes", "sentences.csv:2:4: 1 row has a share that is not between 0% and 100%")]
    [InlineData("K1,2020-01-01,2y,50%,maybe", "sentences.csv:2:5: 1 row has neither consecutive nor concurrent")]
    [InlineData("K1,2020-02-30,2y,50%,yes", "sentences.csv:2:2: 1 row has a missing or impossible admission date")]
    public void A_bad_sentence_stops_the_run(string row, string message) =>
        Assert.StartsWith(message, Assert.Throws<InputException>(() => WithSentence(row)).Message);

    [Fact]
    public void A_sentence_without_a_stay_is_counted() => Assert.Contains(
        "sentences.csv: 1 record has no stay with the same id and admission date (line 2)",
        WithSentence("K1,2020-01-02,2y,50%,yes").Warned());

    private static Results WithSentence(string row) => ScratchProject.Results(
        Yaml.Replace("stays.csv", "stays.csv, sentences: sentences.csv"),
        ("stays.csv", Good),
        ("sentences.csv", "id,admitted,length,share,consecutive\n" + row));
}
