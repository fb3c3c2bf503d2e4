using Muster.Forecasting;

namespace Muster;

/// <summary>A project run again at past origins by five methods, each knowing only what was known then.</summary>
internal sealed class ProjectBacktest
{
    private const int UsualMonths = 36;
    private const int MostMonths = 1_200;

    private readonly Reruns reruns;
    private readonly Headcounts actuals;
    private readonly LoadedProject project;
    private readonly EarlierOrigins earlier;
    private readonly int months;
    private readonly List<BacktestRow> rows = [];
    private readonly SortedDictionary<DateOnly, Blend> blends = [];
    private readonly List<(DateOnly Origin, Problem Problem)> cautions = [];
    private readonly IReadOnlyList<Problem> readingWarnings;

    private ProjectBacktest(LoadedProject project, int months, CancellationToken cancellation)
    {
        (this.project, this.months) = (project, months);
        reruns = new Reruns(project.Plan, project.Sources, cancellation);
        var present = reruns.Present();
        (actuals, earlier) = (present.Count(), new EarlierOrigins(reruns, forBlend: true));
        WarnOfUnstatedStart(present);
        Caseloads = new CaseloadBacktest(present.Evidence);
        readingWarnings = present.Findings.Warnings;
    }

    public ProjectSettings Settings => project.Plan.Settings;

    /// <summary>The project file, then every file that was read.</summary>
    public IEnumerable<InputFile> Inputs => project.Sources.Opened.Prepend(project.File);

    /// <summary>In order of origin, then date, method and category.</summary>
    public IReadOnlyList<BacktestRow> Rows => field ??= [.. rows.OrderBy(row => (row.Origin, row.Date))];

    public CaseloadBacktest Caseloads { get; }

    /// <summary>The blend at each origin.</summary>
    public IReadOnlyDictionary<DateOnly, Blend> Blends => blends;

    /// <summary>Those of the data, then what held only at some origins, once for each place in the project.</summary>
    public IEnumerable<Problem> Warnings => readingWarnings.Concat(
        from caution in cautions
        orderby caution.Origin
        group caution by (caution.Problem.Place, caution.Problem.Remedy) into same
        let origins = same.Select(one => Day.Text(one.Origin)).Distinct().ToList()
        let others = origins.Count > 1 ? $" Likewise at {Phrase.Some(origins[1..], 3)}." : ""
        let first = same.First().Problem
        select first with { Message = $"at the origin {origins[0]}, {first.Message}{others}" });

    /// <param name="project">The project.</param>
    /// <param name="origins">The origins; none for the usual ones.</param>
    /// <param name="horizon">The months ahead; by default three years, or the project's horizon if shorter.</param>
    /// <param name="progress">Is told of each origin.</param>
    /// <param name="cancellation">Stops the backtest.</param>
    public static ProjectBacktest Run(
        LoadedProject project,
        IReadOnlyList<DateOnly> origins,
        int? horizon,
        IProgress<string>? progress = null,
        CancellationToken cancellation = default)
    {
        if (horizon is < 1 or > MostMonths)
        {
            throw new InputException(
                default, $"the horizon cannot be {horizon}.", $"Give 1 to {Phrase.Number(MostMonths)} months.");
        }

        progress?.Report("Reading the records");
        var backtest = new ProjectBacktest(
            project, horizon ?? Math.Min(UsualMonths, project.Plan.Settings.Months), cancellation);
        var choice = new Origins(backtest.reruns);
        foreach (var projection in origins.Count == 0
            ? choice.Usual(backtest.months)
            : origins.Distinct().Order().Select(origin => choice.At(origin, backtest.months)))
        {
            progress?.Report($"Projecting from {Day.Text(projection.Timeline.Origin)}");
            backtest.Add(new OriginForecasts(projection), cancellation);
        }

        return backtest;
    }

    private void Add(OriginForecasts outlook, CancellationToken cancellation)
    {
        var reported = outlook.Projection.Breakdowns.Reported;
        var forecasts = reported.Zip(Cores.Map(reported, outlook.Forecast, cancellation)).ToDictionary();
        var blend = blends[outlook.Origin] = Blend.Of(outlook, earlier.Before(outlook));
        NoteCautions(outlook);

        var projected = WithBounds(outlook, row => forecasts[row]);
        Add(BacktestMethods.Projection, outlook, projected);
        Caseloads.Add(outlook, months);
        if (Settings.Data.HasRecordsOrTotals && outlook.Origin < Settings.Origin)
            AddKnownArrivals(outlook.Origin, reported.ToDictionary(outlook.CategoryOf, row => forecasts[row]));
        Add(BacktestMethods.NoChange, outlook, outlook.NoChange);
        Add(BacktestMethods.Forecast, outlook, row => forecasts[row]);
        Add(BacktestMethods.Blend, outlook, row => projected(row).MovedTo(blend.Population(outlook, row)));
    }

    private void AddKnownArrivals(DateOnly origin, Dictionary<Category, Band[]> forecasts)
    {
        try
        {
            var outlook = new OriginForecasts(reruns.WithKnownArrivals(origin, months));
            Add(
                BacktestMethods.KnownArrivals,
                outlook,
                WithBounds(
                    outlook, row => forecasts.GetValueOrDefault(outlook.CategoryOf(row)) ?? outlook.Forecast(row)));
        }
        catch (InputException refusal)
        {
            var first = refusal.Problems[0];
            cautions.Add((origin, first with { Message = $"known-arrivals is left out: {first.Message}" }));
        }
    }

    /// <summary>
    /// A run gives intervals only to the total and the groups. Any other category takes the total's in proportion, or
    /// the reach of its own counts' past errors if that is wider.
    /// </summary>
    private Func<int, Band[]> WithBounds(OriginForecasts outlook, Func<int, Band[]> forecast)
    {
        var intervals = IntervalsOf(outlook);
        var total = intervals.GetValueOrDefault(0) ?? forecast(0).MovedTo(outlook.Projected());
        return row =>
        {
            var centres = outlook.Projected(row);
            var isEveryone = centres.Zip(total).All(pair => Math.Abs(pair.First - pair.Second.Centre) < 1e-6);
            return isEveryone ? total.MovedTo(centres)
                : intervals.GetValueOrDefault(row) ?? total.ScaledTo(centres).OrWider(forecast(row).MovedTo(centres));
        };
    }

    private void Add(string method, OriginForecasts outlook, Func<int, Band[]> bands)
    {
        // Arrivals are known only as far as the records go.
        var periods = Enumerable.Range(1, months)
            .Where(period => method != BacktestMethods.KnownArrivals || outlook.Dates[period] <= Settings.Origin)
            .ToList();
        foreach (var row in outlook.Projection.Breakdowns.Reported)
        {
            var (category, said) = (outlook.CategoryOf(row), bands(row));
            var known = actuals[category];
            var actual = Array.ConvertAll(outlook.Dates, date =>
                known.TryGetValue(date, out var count) ? count.Population
                : actuals.Dates.Contains(date) ? 0
                : double.NaN);
            rows.AddRange(periods.Select(period => new BacktestRow(
                outlook.Origin, outlook.Dates[period], period, method, category, said[period], actual[period])));
        }
    }

    private Dictionary<int, Band[]> IntervalsOf(OriginForecasts outlook)
    {
        try
        {
            return outlook.Intervals(earlier.Behind(outlook.Projection));
        }
        catch (InputException refusal)
        {
            var (place, remedy) = (Settings.Data.Place, "The bounds there come from the counts' past errors.");
            cautions.Add((outlook.Origin, new Problem(place, refusal.Problems[0].Message, remedy)));
            return [];
        }
    }

    /// <summary>
    /// Warnings about the settings at this origin. Those about the files were given when they were read.
    /// </summary>
    private void NoteCautions(OriginForecasts outlook)
    {
        var said = readingWarnings.Select(warning => warning.Place).ToHashSet();
        cautions.AddRange(
            from warning in outlook.Projection.Findings.Warnings
            where warning.Place.File == project.File.Name && !said.Contains(warning.Place)
            select (outlook.Origin, warning));
        cautions.AddRange(
            from change in Settings.Changes
            where change.From > outlook.Origin && change.From <= outlook.Dates[^1]
            select (outlook.Origin, new Problem(
                change.Place,
                "this law was not yet in force. It is applied as written.",
                "If it had not been passed by then, the projection and the blend look better than they would have.")));
    }

    private void WarnOfUnstatedStart(ActualCounts present)
    {
        var records = present.Evidence.Records;
        if (records.Recorded > 0 && records.Releases == default
            && records.Admitted.Min() < records.ReleasesFrom - Duration.DaysInYear)
        {
            present.Findings.Warn(
                Settings.Data.Place,
                $"no release before {Day.Text(records.ReleasesFrom)} is on file, though admissions start long before. "
                + "An origin whose windows reach further back learns only from those who stayed on.",
                "Give the file's `complete-from`.");
        }
    }
}
