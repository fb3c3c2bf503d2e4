namespace Muster.Estimation;

/// <summary>
/// Learns the mean stay of each cell by Little's law (1961): the days that people spent inside, over the releases.
/// </summary>
internal sealed class TurnoverFit(TurnoverSettings settings)
{
    /// <summary>A cell that nobody has ever left is taken to have had so many releases (Jeffreys' prior).</summary>
    private const double InPlaceOfNone = 0.5;

    public IStayMethod Fit(GroupPart part)
    {
        var records = part.Records;
        var traits = part.Traits(settings.Gives(nameof(settings.By)) || part.Fit.Evidence.Totals is not { } totals
            ? settings.By
            : totals.Cells.Names.Select(name => new ColumnName(name, settings.Place)));
        var cells = Cells.By(records.Count, traits.Select(trait => trait.Values));
        if (settings.Lengths.Length > 0)
            return Given(part, cells);

        if (records.IsRoster)
        {
            throw new InputException(
                settings.Place,
                "`turnover` learns from releases, and a roster has none. Beside a roster, `flows` give only "
                + "admissions.",
                "Use `stay: roster`. Or remove `population`, to project from the flows alone.");
        }

        var window = settings.Watched(records, part.Findings);
        part.NeedReleases(window, settings.MinExits, settings.PlaceOfWindow());
        var weights = DayWeights.OfReleases(settings, window, records, part.Peers);
        var whole = Watch(records, part.Peers, weights);
        var learned = Array.ConvertAll(cells.Partition(part.Peers), rows => Learn(records, rows, weights));
        var unleft = Rows.Where(cells.Count, cell => learned[cell] is { Days: > 0, Releases: 0 });
        if (unleft is [var first, ..])
        {
            part.Findings.Warn(
                settings.Place,
                $"nobody in \"{part.Group}\" with {Trait.Describe(traits, cells.Examples[first])} was released from "
                + $"{learned[first].Window}{(unleft.Length > 1 ? $", nor in {unleft.Length - 1} more cells" : "")}. "
                + "Half a release is assumed, which makes their stays very long.",
                "Give them `lengths` in an `except`, or use fewer columns in `by`.");
        }

        part.Fit.Learn(new MeanStay(part.Group, new Duration(whole.Mean), learned.Count(cell => cell.Days > 0))
        {
            Where = part.Where,
            Lengthened = learned.Count(cell => cell.Days > 0 && cell.Window != window),
        });
        return new TurnoverStay(cells, traits, Array.ConvertAll(
            learned, cell => cell.Days > 0 ? cell : whole with { BorrowersReleases = cell.Releases }));
    }

    private static Turnover Watch(Records records, int[] rows, DayWeights weights)
    {
        double days = 0, releases = 0;
        foreach (var row in rows.Where(row => records.Released[row] != Day.Missing))
        {
            days += records.Weight[row] * weights.Between(records.Admitted[row], records.Released[row] - 1);
            releases += records.Weight[row] * weights[records.Released[row]];
        }

        return new Turnover(
            days, releases, Math.Max(1, days / (releases > 0 ? releases : InPlaceOfNone)), weights.Window);
    }

    /// <summary>A wider cell would give murder the stay of theft, so a small one looks further back instead.</summary>
    private Turnover Learn(Records records, int[] rows, DayWeights weights)
    {
        var learned = Watch(records, rows, weights);
        for (var years = 2; learned.Releases < settings.MinExits && settings.Window is null && years <= 64; years *= 2)
        {
            var longer = settings with { Years = new YearsSetting(years) };
            var window = longer.Days(records.Origin).From(records.ReleasesFrom);
            if (!window.IsEmpty
                && Watch(records, rows, DayWeights.OfReleases(longer, window, records, rows)) is var more
                && (more.Releases > learned.Releases || (learned.Releases == 0 && more.Days > learned.Days)))
            {
                learned = more;
            }
        }

        return learned;
    }

    private TabledStay Given(GroupPart part, Cells cells)
    {
        string[] unused =
            [nameof(settings.Years), nameof(settings.Window), nameof(settings.Skip), nameof(settings.MinExits)];
        foreach (var key in unused.Where(key => settings.Gives(key) && part.Siblings.Count == 1))
        {
            part.Findings.Warn(
                settings.PlaceOf(key), $"`{Key.NameOf(key)}` has no effect beside `lengths`.", "Remove it.");
        }

        var records = part.Records;
        var stay = new TabledStay(settings.Table, records, records.StandForTotals ? cells.Partition(part.Members) : []);
        var year = Window.LastYears(1, records.Origin);
        if (records.Admissions.Covers(year))
        {
            var admitted = records.Weight.SumAt(part.Members.Keeping(row => year.Contains(records.Admitted[row])));
            part.Fit.Learn(new SettledPopulation(
                part.Group,
                new Duration(stay.Mean),
                admitted * stay.Mean / Duration.DaysInYear,
                records.Weight.SumAt(part.Members.Keeping(records.IsInside))));
        }

        return stay;
    }
}
