using System.Runtime.InteropServices;

namespace Muster.Simulation;

/// <summary>The days on which a stay is counted: from the first, and up to but not on the second.</summary>
internal delegate (int From, int Until) CountedDays(in Stay stay);

/// <summary>
/// Enters stays in the rows of a ledger that are by housing. Where the end of a stay is uncertain, its weight on each
/// day is shared among the levels by the chance of each time remaining.
/// </summary>
internal sealed class HousingTally(Ledger ledger, Mortality? mortality)
{
    private const int MostSheets = 256;

    private readonly Layout layout = ledger.Layout;
    private readonly Timeline timeline = ledger.Timeline;
    private readonly HousingRules rules = ledger.Layout.Housing!;
    private readonly Dictionary<int[], HousingSheet> sheets = [];
    private readonly List<(int Day, double Chance)> due = [];

    /// <summary>The chance that the stay in hand has not ended, and has each band of time remaining.</summary>
    private double[] shares = new double[8];

    /// <summary>Whether its people come from another category inside, and so are no admissions.</summary>
    public bool AreTransfers { get; init; }

    /// <param name="stays">The stays, as they are before any review. The list is overwritten.</param>
    /// <param name="sign">1 to enter them, −1 to take them out.</param>
    /// <param name="counted">The days on which each is counted.</param>
    /// <param name="reviewer">What reviews those that are under review.</param>
    public void Add(List<Stay> stays, double sign, CountedDays counted, IReviewer? reviewer)
    {
        rules.Divide(stays);
        var (runs, spans) = (new List<Run>(stays.Count), new List<(bool Begins, int Last)>(stays.Count));
        var all = CollectionsMarshal.AsSpan(stays);
        for (var index = 0; index < all.Length; index++)
        {
            ref readonly var stay = ref all[index];
            var ((from, until), start) = (counted(stay), Math.Max(stay.Admitted, timeline.Origin));
            var (last, lastInside) = (Math.Min(until - 1, timeline.LastDay), stay.Admitted + stay.Length.Longest - 1);
            var first = from <= start ? start : from - 1;
            if (Math.Max(from, start) > last || (from > start && first > lastInside) || stay.Weight == 0)
                continue;
            runs.Add(new Run(index, first, Math.Max(first, Math.Min(last, lastInside))));
            spans.Add((from <= start, last));
        }

        var chart = rules.Chart(stays, runs);
        for (var index = 0; index < chart.Count; index++)
        {
            var grid = chart[index];
            var (begins, last) = spans[index];
            var stay = stays[grid.Days[0].Stay];
            var dates = stay.Review is null ? null : reviewer!.DatesOf(stay);
            stay = (dates is null ? stay : reviewer!.Resolve(stay)) with { Weight = sign * stay.Weight };
            if (sheets.Count > MostSheets)
                Post();
            if (shares.Length < grid.Bands.Length)
                shares = new double[grid.Bands.Length];
            Follow(stay, dates, grid, begins, last);
        }
    }

    /// <summary>Moves all that has been entered into the ledger.</summary>
    public Ledger Post()
    {
        foreach (var (rows, sheet) in sheets)
            sheet.Post(ledger, rows);
        sheets.Clear();
        return ledger;
    }

    /// <summary>
    /// Follows a stay in steps that end at each month's end, on the eve of each birthday, and on the first day of each
    /// of the grid's runs.
    /// </summary>
    private void Follow(in Stay stay, DueDates? dates, in HousingChart.Grid grid, bool begins, int last)
    {
        var (day, run, ends) = (grid.Days[0].Low, 0, timeline.Ends);
        var people = new Survivorship(stay, mortality, Math.Max(stay.Admitted, timeline.Origin), day);
        var (period, age) = (timeline.PeriodOf(day), stay.Born.AgeOn(day));
        var birthday = people.HasHazard || layout.Bands.Count > 1 ? stay.Born.Birthday(age + 1) : Day.Never;
        var sheet = SheetOf(stay, age, period);
        Share(people, dates, grid, day);
        if (begins)
        {
            for (var band = 0; !AreTransfers && band < grid.Bands.Length; band++)
            {
                if (shares[band] > Length.Negligible)
                    sheet[Level(stay, grid, 0, band, day), period].Flows.Admissions += people.Alive * shares[band];
            }

            if (people.Staying < 1)
            {
                ref var passing = ref sheet[Level(stay, grid, 0, 0, day), period].Flows;
                passing.Admissions += AreTransfers ? 0 : people.Alive * (1 - people.Staying);
                passing.Releases += people.Alive * (1 - people.Staying);
            }

            Note(stay, grid, run, sheet, period, day, people.Alive);
        }

        while (day < last && people.Staying > 0 && people.Alive != 0)
        {
            period += day == ends[period] ? 1 : 0;
            var isOlder = day + 1 == birthday;
            if (isOlder)
                birthday = stay.Born.Birthday(++age + 1);
            if (isOlder || stay.Resentenced is not null)
                sheet = SheetOf(stay, age, period);

            // Most steps are whole months in one level, in which death is all that can happen.
            if (grid.Bands.Length == 1 && !timeline.Averages && stay.Resentenced is null)
            {
                var calm = Math.Min(Math.Min(people.CalmUntil, birthday - 2), Math.Min(grid.Days[run].High, last - 1));
                for (; ends[period] <= calm; day = ends[period++])
                {
                    ref var entry = ref sheet[Level(stay, grid, run, 0, day), period];
                    entry.Flows.Deaths += people.Age(age, ends[period] - day);
                    entry.AtEnd += people.Alive;
                }
            }

            var limit = Math.Min(ends[period], birthday - 1);
            var stop = timeline.Averages ? day + 1 : Math.Min(limit, Math.Min(grid.Days[run].High + 1, last));
            var staying = people.Staying;
            var (died, left) = people.Advance(age, day, stop, timeline.Averages ? limit : stop);
            for (var band = 0; died != 0 && band < grid.Bands.Length; band++)
            {
                if (shares[band] > Length.Negligible)
                    sheet[Level(stay, grid, run, band, day), period].Flows.Deaths += died * shares[band] / staying;
            }

            // People leave from where they spent their last night.
            if (left != 0)
                sheet[Level(stay, grid, run, grid.BandOf(1), stop - 1), period].Flows.Releases += left;
            day = stop;
            run += day > grid.Days[run].High && run + 1 < grid.Days.Length ? 1 : 0;
            Share(people, dates, grid, day);
            Note(stay, grid, run, sheet, period, day, people.Alive);
        }
    }

    /// <summary>Divides the chance of being inside at the end of a day among the bands of time remaining.</summary>
    private void Share(in Survivorship people, DueDates? dates, in HousingChart.Grid grid, int day)
    {
        var staying = shares[0] = people.Staying;
        if (grid.Bands.Length == 1)
            return;
        if (dates is null || staying == 0)
        {
            for (var band = 0; band < grid.Bands.Length; band++)
            {
                var longer = band + 1 == grid.Bands.Length || staying == 0
                    ? 0
                    : people.Outlasting(day + grid.Bands[band].High);
                (shares[band], staying) = (staying - longer, longer);
            }

            return;
        }

        shares.AsSpan(0, grid.Bands.Length).Clear();
        due.Clear();
        dates.AsOf(day, due);
        foreach (var (date, chance) in due)
            shares[grid.BandOf(date - day)] += chance;
    }

    /// <summary>Enters the people who are inside at the end of a day, if that day is counted.</summary>
    private void Note(
        in Stay stay, in HousingChart.Grid grid, int run, HousingSheet sheet, int period, int day, double alive)
    {
        var isEnd = day == timeline.Ends[period];
        for (var band = 0; (isEnd || timeline.Averages) && band < grid.Bands.Length; band++)
        {
            if (shares[band] <= Length.Negligible)
                continue;
            ref var entry = ref sheet[Level(stay, grid, run, band, day), period];
            entry.PersonDays += alive * shares[band];
            entry.AtEnd += isEnd ? alive * shares[band] : 0;
        }
    }

    private int Level(in Stay stay, in HousingChart.Grid grid, int run, int band, int day) =>
        grid.Level(run, band) is not HousingRules.None and var level ? level : throw rules.Unhoused(stay, day);

    private HousingSheet SheetOf(in Stay stay, int age, int period)
    {
        var step = stay.Resentenced;
        while (step is not null && timeline.PeriodOf(step.Day) > period)
            step = step.Earlier;
        var cell = step is null ? layout.CellOf(stay.Record) : layout.CellOf(stay.Record, step.Band);
        var rows = layout.HousingRows(cell, layout.Ages(cell) ? layout.Bands.Of(age) : 0);
        if (!sheets.TryGetValue(rows, out var sheet))
            sheets[rows] = sheet = new HousingSheet(rules.Names.Length, timeline);
        return sheet;
    }
}
