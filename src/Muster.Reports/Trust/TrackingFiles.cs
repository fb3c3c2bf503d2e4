namespace Muster.Reports;

/// <summary>The files of <c>muster track</c>.</summary>
internal static class TrackingFiles
{
    public const string PageName = "tracking.html";

    private const string Name = "tracking";
    private const string Outside = "outside";

    private static readonly string[] Parts = ["from_start", "from_admissions", "from_releases", "from_other"];

    private static readonly string[] Beds = ["beds_start", "beds_admissions", "beds_stays", "beds_other"];

    /// <summary>Writes them beside whatever else is in the folder, and returns their names.</summary>
    public static string[] Save(Track track, string folder, CancellationToken cancellation)
    {
        var words = Words.In(track.Edition.Language);
        var view = new TrackingView(track with { Comparison = track.Comparison.Rounded(track.Rules) }, words);
        Output[] outputs =
        [
            Output.Csv(Table(view.Comparison)),
            new(PageName, stream => Page.Write<TrackingPage>(view, words, stream)),
        ];
        var inputs = track.Edition.Inputs.Concat(track.Later.Inputs);
        OutputFolder.Replace(folder, outputs, () => Output.EarlierIn(folder, outputs), inputs, cancellation);
        ControlStamps.Add(folder, outputs, track.Rules);
        return [.. outputs.Select(output => output.Name)];
    }

    /// <summary>The comparison in a results folder, rounded by today's rules; null if there is none.</summary>
    public static EditionComparison? In(string folder, DisclosureRules rules)
    {
        var (file, gaps) = (new InputFile($"{Name}.csv", Path.Combine(folder, $"{Name}.csv")), new List<Gap>());
        if (!File.Exists(file.Path))
            return null;
        EditionComparison? comparison = null;
        ResultsCsv.Read(file, row =>
        {
            var against = Enum.TryParse<Against>(row.Text("against"), ignoreCase: true, out var kind) ? kind : default;
            comparison ??= new EditionComparison(row.Text("scenario"), row.Date("origin"), against, gaps)
            {
                GivenTolerance = row.Has("tolerance") ? row.Number("tolerance") / 100 : null,
            };
            var parts = Array.ConvertAll(Parts, row.Number);
            var beds = Array.ConvertAll(Beds, name => row.Has(name) ? row.Number(name) : double.NaN);
            gaps.Add(new Gap(row.Date("date"), row.Category, row.Number("projected"), row.Number("actual"))
            {
                Bounds = (row.Number("lower"), row.Number("upper")),
                Band = row.Text("band") == Outside ? 1 : row.Number("band") / 100,
                Parts = double.IsNaN(parts.Sum()) ? null : new GapParts(parts[0], parts[1], parts[2], parts[3]),
                Beds = double.IsNaN(beds.Sum()) ? null : new GapBeds(beds[0], beds[1], beds[2], beds[3]),
            });
        });
        return gaps.Exists(gap => gap.Category == Category.Total) ? comparison?.Rounded(rules) : null;
    }

    private static ResultTable Table(EditionComparison comparison) => new(
        Name,
        "Tracking",
        [
            "scenario", "origin", "against", "date", "breakdown", "category", "projected", "actual", "gap",
            "gap_percent", "lower", "upper", "band", .. Parts, .. Beds, "tolerance",
        ],
        rows =>
        {
            foreach (var gap in comparison.Gaps)
            {
                rows.Text(comparison.Scenario).Date(comparison.Origin).Text($"{comparison.Against}".ToLowerInvariant())
                    .Date(gap.Date).Text(gap.Category.Breakdown).Text(gap.Category.Name)
                    .Number(gap.Projected).Number(gap.Actual).Number(gap.People).Number(100 * gap.Share)
                    .Number(gap.Bounds.Lower).Number(gap.Bounds.Upper);
                _ = gap.Band == 1 ? rows.Text(Outside) : rows.Number(100 * gap.Band);
                for (var part = 0; part < Parts.Length; part++)
                    rows.Number(gap.Parts?.All[part] ?? double.NaN);
                for (var part = 0; part < Beds.Length; part++)
                    rows.Number(gap.Beds?.All[part] ?? double.NaN);
                rows.Number(100 * comparison.Tolerance).End();
            }
        });
}
