namespace Muster;

/// <summary>Moves each of the baseline's assumptions down and up, one at a time, and ranks the effects.</summary>
internal static class Sensitivities
{
    private static readonly string Less = $"-{new Share(Assumption.Step)}";
    private static readonly string More = $"+{new Share(Assumption.Step)}";

    /// <summary>The largest effect first. An assumption that makes no difference at the horizon is left out.</summary>
    public static List<Sensitivity> Of(Projection projection, IProgress<string>? progress)
    {
        progress?.Report("Moving each assumption");
        var central = projection.Baseline.Ledger.Population()[^1];
        List<Sensitivity> found =
            [.. projection.Baseline.Prison.Groups.SelectMany(group => OfFlows(projection, group))];
        foreach (var assumption in Assumption.In(projection.Plan))
        {
            var (down, up) = (Effect(assumption, 0), Effect(assumption, 1));
            found.Add(new Sensitivity(
                $"{assumption.Name} ({assumption.Central})",
                down is null ? assumption.Central : assumption.Down,
                up is null ? assumption.Central : assumption.Up,
                down ?? 0,
                up ?? 0,
                assumption.Figure with
                {
                    Down = down is null ? assumption.Figure.Central : assumption.Figure.Down,
                    Up = up is null ? assumption.Figure.Central : assumption.Figure.Up,
                }));
        }

        return [.. found.Where(one => Size(one) > 0).OrderByDescending(Size)];

        // Null where the value is refused, as when the files do not reach another year back. The reader is told nothing
        // else of these trials, so their warnings are set aside.
        double? Effect(Assumption moved, int end) => (end == 0 ? moved.Down : moved.Up) == moved.Central
            ? null
            : new Findings().Try(() =>
            {
                var (baseline, aside) = (projection.Baseline, new Findings());
                var estimates = baseline.Estimates.Assuming(moved.ProjectAt(end), baseline.Prison.TotalLayout, aside);
                var count = new StatusQuo(estimates, aside, projection.Cancellation).Ledger;
                return (double?)count.Population()[^1] - central;
            });

        static double Size(Sensitivity one) =>
            Numeral.Round(Math.Max(Math.Abs(one.EffectDown), Math.Abs(one.EffectUp)));
    }

    /// <summary>
    /// Admissions and stays are learned, not set, so they are moved as a change from the origin would.
    /// </summary>
    private static IEnumerable<Sensitivity> OfFlows(Projection projection, Group group)
    {
        var (records, before) = (projection.Evidence.Records, projection.Baseline);
        var members = new NumberColumn(Kind.YesNo, new double[records.Count]);
        Array.ForEach(group.Members, record => members.Values[record] = 1);
        var where = new Condition(records.With("member", members), Expression.Parse("member", _ => default));
        var reach = new Reach { Where = where, From = records.Origin + 1 };
        yield return Both(MovedFigure.Admissions, reach, by => new AdmissionsLever.ByShare(by));
        yield return Both(
            MovedFigure.LengthOfStay, reach with { Current = true }, by => new StayLever(new() { Percent = by }));

        Sensitivity Both(string what, Reach whom, Func<Share, Lever> lever)
        {
            var (down, up) = (new Share(-Assumption.Step), new Share(Assumption.Step));
            var figure = new MovedFigure { Owner = group.Name, Key = what, Down = down, Up = up, Signed = true };
            return new($"{group.Name}: {what}", Less, More, Effect(down.Value), Effect(up.Value), figure);

            double Effect(double by) => before.Effects([[new Change(what, default, whom, lever(new(by)))]])[0][^1];
        }
    }
}
