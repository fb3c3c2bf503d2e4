using Muster.Tables;

namespace Muster.Cli.Tests;

/// <summary>However the counts are written, a project starts from the true count or says why not.</summary>
public sealed class CountsShapeTests : CountsProjectTests
{
    public static MatrixTheoryData<CountsShape, PrisonEvent, int> Tables =>
        new(Enum.GetValues<CountsShape>(), Enum.GetValues<PrisonEvent>(), Enumerable.Range(1, 2));

    [Theory]
    [MemberData(nameof(Tables))]
    public void Every_date_has_its_true_total_or_none(CountsShape shape, PrisonEvent happening, int seed)
    {
        var random = new Random(1000 * seed + 10 * (int)happening + (int)shape);
        var estate = new InventedEstate(random, happening);
        var table = new InventedCountsTable(estate, shape, random);
        string[] arguments = [Scratch.Write("counts.csv", table.Lines())];
        if (table.Unlike is not null)
        {
            IsRefused(["init", .. arguments, "--out", Scratch.Folder], table.Unlike, "`--row \"Inmates\"`");
            arguments = [.. arguments, "--row", "Inmates"];
        }

        var last = InventedEstate.Months - (happening == PrisonEvent.MissesTheLastMonth ? 2 : 1);
        var said = StartsWith(estate.Everyone(last).People, $"{InventedEstate.EndOf(last):O}", arguments);

        if (happening == PrisonEvent.None)
            Assert.DoesNotContain("warning", said);
        if (happening == PrisonEvent.MissesTheLastMonth)
            Assert.Contains("a count is missing for", said);

        var sheet = CountsSheet.Open(new InputFile("counts.csv", arguments[0]), new ReadOptions(), new Findings());
        var totals = sheet.Read(new CountsOptions
        {
            Row = table.Unlike is null ? null : "Inmates",
            Parts = shape == CountsShape.TwoRowHeaders ? ["Remand", "Sentenced"] : [],
        }).Rows.Where(row => row.Count is not null).Select(row => (row.Date, row.Count.Value)).ToHashSet();
        var truth = Enumerable.Range(0, InventedEstate.Months)
            .Select(month => (InventedEstate.EndOf(month), (double)estate.Everyone(month).People)).ToHashSet();
        Assert.Subset(truth, totals);
        var mayLack = happening is PrisonEvent.MissesAMonth or PrisonEvent.MissesTheLastMonth ? 1 : 0;
        Assert.InRange(totals.Count, truth.Count - mayLack, truth.Count);
    }
}
