namespace Muster.Reports;

/// <summary>The baseline's admissions in the past or the projected months of a financial year.</summary>
/// <param name="Year">The financial year.</param>
/// <param name="IsProjected">Whether the months follow the origin.</param>
/// <param name="Months">How many months they are.</param>
/// <param name="Category">The total, or a group.</param>
/// <param name="People">The admissions; NaN where they are hidden.</param>
internal sealed record YearlyAdmissions(int Year, bool IsProjected, double Months, Category Category, double People)
{
    /// <summary>Each year's total, and then each group that has records. None if nobody is ever admitted.</summary>
    public static List<YearlyAdmissions> Of(Published published)
    {
        List<YearlyAdmissions> rows = [.. Past(published), .. Projected(published)];
        return rows.Exists(row => row.People > 0) ? rows : [];
    }

    private static IEnumerable<YearlyAdmissions> Past(Published published)
    {
        var results = published.Results;
        var hiddenIn = results.Learned.PastAdmissions.Select(row => row.Group).Distinct()
            .ToDictionary(group => group, YearsHidden);
        foreach (var year in results.Learned.PastAdmissions.GroupBy(row => row.Year))
        {
            // A year's flows lead from the last year's count to its own.
            var hidden = published.HiddenAmong(year.Select(
                row => (row.Group, row.People, hiddenIn[row.Group].Overlaps([year.Key - 1, year.Key])))).ToHashSet();
            var total = new YearlyAdmissions(
                year.Key, IsProjected: false, year.First().Months, Category.Total, year.Sum(row => row.People));
            yield return total;
            foreach (var (group, _, _, people) in year.Where(row => row.Group.Length > 0))
            {
                yield return total with
                {
                    Category = new Category(Trait.Group, group),
                    People = hidden.Contains(group) ? double.NaN : people,
                };
            }
        }

        HashSet<int> YearsHidden(string group)
        {
            if (!published.Suppresses || results.Layout.RowOfGroup(group) is not { } row)
                return [];
            return published.History(row) is { } counts
                ?
                [
                    .. results.History!.Dates.Where((_, index) => double.IsNaN(counts[index]))
                        .Select(date => Month.Of(date).FinancialYear((int)results.Settings.YearEnd)),
                ]
                : [.. results.Learned.PastAdmissions.Select(one => one.Year).Where(_ => published.Hides(row, 0))];
        }
    }

    private static IEnumerable<YearlyAdmissions> Projected(Published published)
    {
        var results = published.Results;
        var flows = results.Settings.Groups.Where(group => group.Level is null)
            .Select(group => results.Layout.RowOfGroup(group.Name.Text)).OfType<int>().Prepend(0)
            .Select(row => (Row: row, ByPeriod: results.All[0].Flows(row))).ToList();
        return from year in results.Years
               from own in flows
               select new YearlyAdmissions(
                   year.Year,
                   IsProjected: true,
                   year.Periods.Sum(results.Timeline.ShareOfMonth),
                   results.Layout.Categories[own.Row],
                   published.HidesFlows(results.All[0], own.Row, year)
                       ? double.NaN
                       : year.Periods.Sum(period => own.ByPeriod[period].Admissions));
    }
}
