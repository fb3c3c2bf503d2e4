using System.IO.Compression;

namespace Muster.Tables.Tests;

/// <summary>Whatever is done to an input, the result is an answer or an error that says where.</summary>
public class MutationTests
{
    /// <summary>Seeds are fixed. For a longer search, set MUTATION_ROUNDS to try that many times as many.</summary>
    private static readonly int Rounds =
        int.TryParse(Environment.GetEnvironmentVariable("MUTATION_ROUNDS"), out var rounds) ? rounds : 1;

    private static readonly string[] Scraps =
    [
        ",", ";", "\t", "\"", "\n", "\r", "\n\n", " ", "-", "/", ".", ":", "(", ")", "0", "9", "99", "2020", "\0", "é",
        "٣", "Total", "NA", "Jun", "Q", "W", "1e308", "%", "sep=", "(1)", "Note:", "date", "year", "month",
    ];

    private static readonly string[] Words =
    [
        " and ", " or ", " not ", " in ", " is ", " if ", " then ", " else ", " contains ", " life ", " missing ", "(",
        ")", ",", "\"", "'", "`", "=", "<", "-", "*", "/", "+", "%", " years ", "0", "999999999999999", " 2020-02-29 ",
        " age ", " sentence ", " admitted ", " violent ", " stay ", " offence ", " yes ",
    ];

    [Theory]
    [InlineData("Title\n\nid,Born1,in,cost\n1,30JUN1980,13/02/20,\"1,200.5\"\n2,NA,2020-W05,3\n\n1 A note.\n")]
    [InlineData("year;month;sex;count\n2019;1;m;1,5\n2019;1;f;2\n2019;1;Total;3,5\n2020;Feb;m;4\n2020;Feb;f;-\n")]
    [InlineData(",2018/19,2019/20,Q1 2021\nAll,9,12,3\nMen\nm,6,8,2\nf,3,4,1\n")]
    [InlineData("a,b,Jan-20,Feb-20\nN,m,9,10\n,f,1,2\n,Total,10,12\nS,m,18,22\n")]
    [InlineData("date\n42916\n063017\n201706\n")]
    public void Mutated_text_is_read_or_refused(string text) =>
        Check(300, random => Given.Bytes(Mutate(text, Scraps, random)), ReadEverything);

    [Theory]
    [InlineData("records-1900.xls")]
    [InlineData("records-1900.xlsx")]
    [InlineData("records-1900.ods")]
    [InlineData("records-1900.parquet")]
    [InlineData("pages-delta.parquet")]
    [InlineData("zones.parquet")]
    public void Damaged_files_are_read_or_refused(string name)
    {
        var whole = Given.Sample(name);
        Check(50, Damage, ReadEverything);

        byte[] Damage(Random random)
        {
            var bytes = whole[..(random.Next(10) == 0 ? random.Next(1, whole.Length) : whole.Length)];
            for (var count = random.Next(1, 4); count > 0; count--)
                bytes[random.Next(bytes.Length)] = (byte)random.Next(256);
            return bytes;
        }
    }

    [Theory]
    [InlineData("records-1900.xlsx", "xl/worksheets/sheet2.xml")]
    [InlineData("records-1900.ods", "content.xml")]
    public void Workbooks_with_a_mutated_sheet_are_read_or_refused(string name, string sheet)
    {
        using var archive = new ZipArchive(new MemoryStream(Given.Sample(name)));
        var parts = archive.Entries.Select(part => (part.FullName, new StreamReader(part.Open()).ReadToEnd())).ToList();
        Check(50, Repack, ReadEverything);

        byte[] Repack(Random random) => Given.Zip([.. parts.Select(part =>
            (part.FullName, Given.Bytes(part.FullName == sheet ? Mutate(part.Item2, Scraps, random) : part.Item2)))]);
    }

    [Theory]
    [InlineData("class = \"4\" and not violent and stay > 60 days")]
    [InlineData("if sentence is life then 40 years else sentence * must_serve - 2y 6m")]
    [InlineData("offence in (\"Theft\", 'Arson') or admitted + sentence >= 2021-01-01")]
    [InlineData("admitted - age * 1 year")]
    public void Mutated_expressions_are_evaluated_or_refused(string text) => Check(
        1500,
        random => Mutate(text, Words, random),
        mutated =>
        {
            var expression = People.Parse(mutated);
            Assert.All(UnseenValues.In(expression, People.Find), unseen => Assert.Equal(1, unseen.Problem.Place.Line));
            Assert.Equal(4, expression.Evaluate(new People()).ToText().Count);
        });

    private static void ReadEverything(byte[] bytes) => Given.InFile(bytes, file =>
    {
        foreach (var options in (CountsOptions[])[new(), new() { By = null }, new() { Row = "m" }])
            AnswersOrRefuses(() => CountsTable.Read(file, new(), options, new()));
        var table = TableFile.Read(file, new(), new());
        foreach (var field in table.Fields)
        {
            Assert.Equal(table.Count, table.Standardised(field).Values.Count);
            AnswersOrRefuses(() => Assert.Equal(table.Count, table.ReadDates(field, DateRole.Birth, 738_000).Length));
            AnswersOrRefuses(() => Assert.Equal(table.Count, table.ReadNumbers(field).Length));
        }

        return table;
    });

    private static void Check<T>(int count, Func<Random, T> make, Action<T> read)
    {
        for (var seed = 0; seed < count * Rounds; seed++)
        {
            var input = make(new Random(seed));
            var crash = Record.Exception(() => AnswersOrRefuses(() => read(input)));
            Assert.True(crash is null, $"Seed {seed}: {crash}");
        }
    }

    private static void AnswersOrRefuses(Action read)
    {
        try
        {
            read();
        }
        catch (InputException refusal)
        {
            Assert.All(refusal.Problems, problem => Assert.NotEmpty(problem.Place.File));
        }
    }

    private static string Mutate(string text, string[] scraps, Random random)
    {
        for (var count = random.Next(1, 5); count > 0; count--)
        {
            var start = random.Next(text.Length + 1);
            var end = Math.Min(text.Length, start + random.Next(random.Next(4) == 0 ? 30 : 3));
            var middle = random.Next(4) switch
            {
                0 => "",
                1 => text[start..end] + text[start..end],
                _ => scraps[random.Next(scraps.Length)],
            };
            text = text[..start] + middle + text[end..];
        }

        return text;
    }
}
