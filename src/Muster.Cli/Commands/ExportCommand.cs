using Muster.Reports;

namespace Muster.Cli;

/// <summary><c>muster export</c>.</summary>
internal static class ExportCommand
{
    public static Command Create(Terminal terminal)
    {
        var (path, scenario, seed) = (Common.Project(), Common.Scenario(), Common.Seed());
        var date = Flag.Date("--date", "The date of the population file.").Required();
        var named = Common.Out("results/export-DATE beside the project file");
        var command = new Command("export", "Write simulated population, admissions and exits files.")
        {
            path,
            date,
            scenario,
            seed,
            named,
        };
        command.SetAction(parsed =>
        {
            var (project, day) = (Project.Load(parsed.GetRequiredValue(path)), parsed.GetValue(date)!.Value);
            var chosen = project.Plan.Find(parsed.GetValue(scenario));
            terminal.Report("Reading the records");
            var projection = project.Open(terminal.Cancellation, _ => true);
            terminal.Report("Drawing people");
            var export = new Export(projection, chosen, day, parsed.GetValue(seed) ?? RunOptions.UsualSeed);
            var files = export.Files().ToList();

            var folder = Common.Folder(parsed.GetValue(named), project, $"export-{Day.Text(day)}");
            if (File.Exists(Path.Combine(folder, RunRecord.Name)))
            {
                throw new InputException(
                    new Place(folder),
                    "this folder holds a run's results, whose population.csv would be replaced.",
                    "Choose another --out.");
            }

            ExportFiles.Save(files, folder, projection.Sources.Opened, terminal.Cancellation);
            terminal.Warn(projection.Findings.Warnings);
            terminal.Print($"Wrote simulated people for {chosen.Name} in {folder}:");
            terminal.Print(
                Summary.Columns(
                    files.ConvertAll(file => new[] { $"  {file.Name}.csv", Phrase.Count(file.Count, "row") })));
            terminal.Print("They are made from real records, so keep them as confidential as those.");
        });
        return command;
    }
}
