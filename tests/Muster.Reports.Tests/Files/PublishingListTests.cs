namespace Muster.Reports.Tests;

public class PublishingListTests
{
    [Fact]
    public void Every_file_is_listed_and_one_from_before_the_rules_draws_a_warning_until_it_is_written_again()
    {
        using var folder = new Scratch();
        using var open = SteadyPrison.With("");
        using var controlled = SteadyPrison.With("suppress-below: 5\nround-counts: 100");
        var results = controlled.Run();
        Explain(open);
        folder.Write("old/population.csv", "a copy");

        var (listed, warning) = Save();
        Assert.Subset(
            listed.ToHashSet(),
            (HashSet<string>)["population.csv|yes", "run.json|no", "why.csv|no", "old/population.csv|no"]);
        Assert.Contains("old/population.csv, why.csv", warning, StringComparison.Ordinal);

        Explain(controlled);
        File.Delete(folder["old/population.csv"]);
        (listed, warning) = Save();
        Assert.Contains("why.csv|alone", listed);
        Assert.Null(warning);

        File.AppendAllText(folder["why.csv"], "sex,female,stays,3\n");
        Assert.Contains("why.csv was not written under", Save().Warning, StringComparison.Ordinal);

        // The list goes when the rules do, for it would no longer be true.
        open.Run().Save(folder.Folder, Formats.Csv);
        Assert.False(File.Exists(folder["publishing.csv"]));

        void Explain(ScratchProject project) => WhyFiles.Save(
            Why.Of(Project.Load(project.Folder).Loaded, (results.Dates[0], results.Dates[1]), null, null),
            folder.Folder,
            default);

        (List<string> Listed, string Warning) Save()
        {
            var written = results.Save(folder.Folder, Formats.Csv);
            return (
                [.. CsvLine.Read(folder["publishing.csv"]).Columns("file,publish")],
                PublishingList.Stale(folder.Folder, written, results).SingleOrDefault()?.Message);
        }
    }
}
