using Muster.Backtests;
using Muster.Reports;

namespace Muster.Cli;

internal static partial class BacktestCommand
{
    static partial void RunProject(string path, DateOnly[] origins, int? horizon, string? folder, Terminal terminal)
    {
        var project = Project.Load(path);
        var backtest = ProjectBacktest.Run(project, origins, horizon, terminal, terminal.Cancellation);
        var record = new TrackRecord(backtest.Rows);

        terminal.Report("Writing the results");
        folder = Common.Folder(folder, project);
        var written = BacktestFiles.Save(backtest, record, folder, terminal.Cancellation);
        terminal.Warn(backtest.Warnings);
        terminal.Print(new BacktestView(record, Words.English, backtest).Text());
        terminal.Print("", $"Wrote {string.Join(", ", written)} in {folder}");
    }
}
