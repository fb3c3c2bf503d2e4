using Muster.Levels;
using Muster.Settings;

namespace Muster.Modelling;

/// <summary>Puts the courts, the board, the levels, the seasons and the overlays round a model.</summary>
internal static class Systems
{
    public static JusticeSystem Build(Basis basis, Surroundings around, Model model)
    {
        var (project, findings, cells) = (around.Project, basis.Findings, model.Layout.Counted);
        List<LevelGroup?> levels =
        [
            .. from own in project.Groups
               where own.Level is not null
               let counted = new CountedGroup(basis, around, own.Name.Text)
               select findings.Try(() => new LevelGroup(basis.Counts.CellsOf(counted.Name), own.Level!.Build(counted))),
        ];
        var seasons = project.Groups.Where(group => group.Seasonal is not null).ToDictionary(
            group => group.Name.Text,
            group => findings.Try(() => Seasonality.ByPeriod(basis, group, group.Seasonal!, model.TotalLayout))!);
        findings.StopOnErrors();
        if (project.ParoleBoard is { } board
            && !model.Groups.Any(group => group.Rules.Any(rule => rule.Method is ParoleStay)))
        {
            findings.Warn(board.Place, "no group's stay is `parole`, so the board has no effect.");
        }

        return new JusticeSystem(model)
        {
            Courts = around.Courts?.Courts,
            HearingsAMonth = project.ParoleBoard?.Hearings,
            Levels = [.. levels.OfType<LevelGroup>()],
            Seasons = seasons,
            Overlays = [.. project.Overlays.Select(
                overlay => new Overlaid(CellOf(overlay), overlay.ByPeriod(basis.Timeline)))],
        };

        int CellOf(OverlaySettings overlay) => Rows.All(cells.Count).Last(
            cell => CellTable.Key(cells.ValuesOf(cell, overlay.Cell.Names)) == CellTable.Key(overlay.Cell[0])
                && cells.Names.Where(name => !name.StartsWith('#')).Except(overlay.Cell.Names)
                    .All(name => cells.ValueOf(cell, name) == Trait.Unknown));
    }
}
