using System.Buffers;

namespace Muster.Simulation;

/// <summary>
/// Enters stays in a ledger. A stay adds its weight where it starts and removes it where it ends; an end that is
/// uncertain is shared among the months in which it may fall.
/// </summary>
/// <remarks>
/// Stays are gathered for one cell at a time and then posted to that cell's categories, so the work for a stay does
/// not grow with the number of breakdowns. Any order is right; stays sorted by cell are fastest.
/// </remarks>
internal sealed class Tally
{
    /// <summary>
    /// A spread of lengths has an endless tail. When this share is left, it leaves with the last month's.
    /// </summary>
    public const double LastShare = 1e-9;

    private readonly Ledger ledger;
    private readonly Layout layout;
    private readonly Timeline timeline;
    private readonly Mortality? mortality;
    private readonly int width;
    private readonly Averaging? averaging;
    private Dictionary<int, Tally>? bySentenceBand;
    private Flows[] gathered;
    private int cell = -1;
    private int firstUsed = int.MaxValue;
    private int lastUsed = -1;

    public Tally(Layout layout, Timeline timeline, Mortality? mortality)
        : this(new Ledger(layout, timeline), mortality)
    {
    }

    private Tally(Ledger ledger, Mortality? mortality)
    {
        (this.ledger, layout, timeline, this.mortality) = (ledger, ledger.Layout, ledger.Timeline, mortality);
        width = timeline.Periods + 1;
        gathered = ArrayPool<Flows>.Shared.Rent(layout.Bands.Count * width);
        gathered.AsSpan(0, layout.Bands.Count * width).Clear();
        averaging = timeline.Averages ? new Averaging(layout, timeline) : null;
    }

    /// <param name="stay">The stay.</param>
    /// <param name="sign">1 to enter it, −1 to take it out.</param>
    /// <param name="since">
    /// The first period to enter, for a stay that replaces one whose earlier flows are the same.
    /// </param>
    public void Add(in Stay stay, double sign = 1, int since = 0)
    {
        if (stay.Resentenced is null)
            Enter(stay, sign, since, layout.CellOf(stay.Record));
        else
            Follow(stay, sign, since, stay.Resentenced);
    }

    /// <summary>Gives the count. The tally cannot be used afterwards.</summary>
    public Ledger Close()
    {
        Post();
        foreach (var other in bySentenceBand?.Values.ToArray() ?? [])
            other.Close();
        ArrayPool<Flows>.Shared.Return(gathered);
        gathered = [];
        return ledger;
    }

    /// <summary>
    /// Enters a stay in its record's cell, and moves it to another from the period of each new sentence. Someone who
    /// was already inside is a transfer.
    /// </summary>
    /// <returns>The tally and the cell that it is left in.</returns>
    private (Tally Tally, int Cell) Follow(in Stay stay, double sign, int since, Resentencing? step)
    {
        if (step is null)
        {
            Enter(stay, sign, since, layout.CellOf(stay.Record));
            return (this, layout.CellOf(stay.Record));
        }

        var (from, to) = (Follow(stay, sign, since, step.Earlier), layout.CellOf(stay.Record, step.Band));
        if (to == from.Cell)
            return from;

        // Each band gathers its stays apart, so that no cell has to be posted for one stay.
        bySentenceBand ??= [];
        if (!bySentenceBand.TryGetValue(step.Band, out var other))
            bySentenceBand[step.Band] = other = new Tally(ledger, mortality);
        var period = timeline.PeriodOf(step.Day);
        from.Tally.Enter(stay, -sign, Math.Max(since, period), from.Cell, isTransfer: period >= since);
        other.Enter(stay, sign, Math.Max(since, period), to, isTransfer: period >= since);
        return (other, to);
    }

    private void Enter(in Stay stay, double sign, int since, int own, bool isTransfer = false)
    {
        var start = Math.Max(stay.Admitted, timeline.Origin);
        var period = timeline.PeriodOf(start);
        if (Math.Max(period, since) > timeline.Periods)
            return;

        if (own != cell)
        {
            Post();
            cell = own;
        }

        var weight = sign * stay.Weight;
        var life = mortality?.Of(stay, start) ?? Life.Endless;
        var day = since > period ? timeline.Ends[since - 1] : start;
        var band = layout.Ages(cell) ? layout.Bands.Of(stay.Born.AgeOn(day)) : 0;
        var staying = stay.Length.Beyond(day - stay.Admitted);
        firstUsed = Math.Min(firstUsed, Math.Max(period, since));
        if (since > period)
        {
            weight *= life.Alive(stay.Born, start, day);
            if (isTransfer)
                ledger.AddTransfers(cell, band, since, weight * staying);
        }
        else
        {
            ref var first = ref At(band, period);
            first.Admissions += weight;
            first.Releases += weight * (1 - staying);
            averaging?.Note(weight * staying, band, period, start);
        }

        if (staying == 0 || weight == 0)
            return;
        if (stay.Length.IsExact && life.IsEndless)
            AddCertainEnd(stay, weight, band);
        else
            AddUncertainEnd(stay, life, weight, staying, band, day);
    }

    private void AddCertainEnd(in Stay stay, double weight, int band)
    {
        var released = stay.Admitted + stay.Length.Shortest;
        for (; layout.Ages(cell); band++)
        {
            var outgrown = layout.Bands.Outgrown(stay.Born, band);
            if (outgrown > Math.Min(released, timeline.LastDay))
                break;
            Transfer(weight, band, outgrown);
        }

        if (released <= timeline.LastDay)
        {
            var period = timeline.PeriodOf(released);
            At(band, period).Releases += weight;
            averaging?.Note(-weight, band, period, released);
        }
    }

    /// <summary>
    /// Follows a stay in steps that end at each month's end and on the eve of each birthday. Of the
    /// <paramref name="alive"/> people, the share <paramref name="staying"/> is not yet due out after
    /// <paramref name="day"/>.
    /// </summary>
    private void AddUncertainEnd(in Stay stay, Life life, double alive, double staying, int band, int day)
    {
        var (length, ends, hazard) = (stay.Length, timeline.Ends, life.Hazard);
        var last = Math.Min(Math.Min(stay.Admitted + length.Longest, life.LastDay), timeline.LastDay);
        var age = stay.Born.AgeOn(day);
        var outgrown = layout.Ages(cell) ? layout.Bands.Outgrown(stay.Born, band) : Day.Never;

        // Without a hazard, the only birthdays that matter are those that start a band.
        var birthday = hazard is null ? outgrown : stay.Born.Birthday(age + 1);
        var firstDue = stay.Admitted + length.Shortest;
        var period = timeline.PeriodOf(day + 1);

        // Only a step to each possible day of release says whether death came first, or how much of a month was spent.
        var toEachEnd = !length.IsExact && (hazard is not null || averaging is not null);
        var slice = length.Sliced();
        while (day < last)
        {
            period += day == ends[period] ? 1 : 0;

            // Most steps are whole months in which death is all that can happen.
            var calm = hazard is null || averaging is not null ? day : Math.Min(Math.Min(birthday, last), firstDue) - 1;
            for (; ends[period] <= calm; day = ends[period++])
            {
                var living = alive * hazard!.Within(age, ends[period] - day);
                gathered[band * width + period].Deaths += staying * (alive - living);
                alive = living;
            }

            if (day + 1 == birthday)
            {
                if (birthday == outgrown)
                {
                    Transfer(alive * staying, band++, birthday);
                    outgrown = layout.Bands.Outgrown(stay.Born, band);
                }

                birthday = hazard is null ? outgrown : stay.Born.Birthday(++age + 1);
            }

            var stop = Math.Min(Math.Min(ends[period], birthday - 1), last);
            stop = Math.Min(stop, Math.Max(life.LastDay - 1, day + 1));
            if (toEachEnd)
                stop = Math.Min(stop, stay.Admitted + length.NextEnd(day - stay.Admitted));
            ref var flows = ref gathered[band * width + period];
            var survivors = stop == life.LastDay ? 0 : hazard is null ? alive : alive * hazard.Within(age, stop - day);
            flows.Deaths += staying * (alive - survivors);
            averaging?.Note(staying * (survivors - alive), band, period, (day + 1 + stop) / 2.0);
            (alive, day) = (survivors, stop);
            if (stop < firstDue)
                continue;

            var remaining = slice.Beyond(stop - stay.Admitted);
            var leaving = alive * (remaining < LastShare ? staying : staying - remaining);
            flows.Releases += leaving;
            averaging?.Note(-leaving, band, period, stop);
            if (remaining < LastShare)
                break;
            staying = remaining;
        }

        lastUsed = Math.Max(lastUsed, Math.Min(period, timeline.Periods));
    }

    private void Transfer(double people, int band, int day)
    {
        var period = timeline.PeriodOf(day);
        At(band, period).Transfers -= people;
        At(band + 1, period).Transfers += people;
        averaging?.Note(-people, band, period, day);
        averaging?.Note(people, band + 1, period, day);
    }

    private ref Flows At(int band, int period)
    {
        lastUsed = Math.Max(lastUsed, period);
        return ref gathered[band * width + period];
    }

    /// <summary>Moves what has been gathered for the present cell into the ledger.</summary>
    private void Post()
    {
        if (firstUsed <= lastUsed)
        {
            var (bands, used) = (layout.Bands.Count, lastUsed - firstUsed + 1);
            var rows = layout.AgeingRows(cell);
            for (var index = 0; index < rows.Length; index++)
            {
                Flows.Add(
                    gathered.AsSpan(index % bands * width + firstUsed, used), 1, ledger[rows[index]][firstUsed..]);
            }

            var allAges = gathered.AsSpan(firstUsed, used);
            for (var band = 1; band < bands; band++)
            {
                Flows.Add(gathered.AsSpan(band * width + firstUsed, used), 1, allAges);
                gathered.AsSpan(band * width + firstUsed, used).Clear();
            }

            foreach (ref var flows in allAges)
                flows.Transfers = 0;
            foreach (var row in layout.SteadyRows(cell))
                Flows.Add(allAges, 1, ledger[row][firstUsed..]);
            allAges.Clear();
            averaging?.Post(cell, ledger);
        }

        (firstUsed, lastUsed) = (int.MaxValue, -1);
    }
}
