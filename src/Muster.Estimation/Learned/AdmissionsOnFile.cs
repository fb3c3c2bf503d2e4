namespace Muster.Estimation;

/// <summary>Counts the admissions of the last ten financial years, as far back as the files hold them all.</summary>
internal sealed class AdmissionsOnFile(Evidence evidence, MonthName yearEnd)
{
    private const int Years = 10;

    private readonly Records records = evidence.Records;

    private int Earliest => new Month(YearOf(records.Origin) - Years, (int)yearEnd).LastDay.DayNumber + 1;

    /// <summary>Each group's. A roster shows none, so beside one they are the total of the flows, if any.</summary>
    public IEnumerable<RecordedAdmissions> Of(IEnumerable<Group> groups) =>
        !records.IsRoster ? groups.SelectMany(Recorded)
        : evidence.Flows is { } flows ? Yearly("", Flowing(flows))
        : [];

    /// <summary>A period's admissions are spread evenly over its days.</summary>
    private IEnumerable<(int Day, double People)> Flowing(FlowTable flows) =>
        from period in Enumerable.Range(1, flows.Ends.Length - 1)
        let people = Rows.All(flows.Cells.Count).Sum(cell => flows.Figures[cell].Admissions[period])
        where !double.IsNaN(people)
        from day in Enumerable.Range(flows.Ends[period - 1] + 1, flows.Days(period))
        where day >= Earliest && day <= records.Origin
        select (day, people / flows.Days(period));

    /// <summary>From the first whole month in which every admission is on file.</summary>
    private IEnumerable<RecordedAdmissions> Recorded(Group group)
    {
        var start = (Month.Of(Day.ToDate(Math.Max(records.AdmissionsFrom, Earliest) - 1)) + 1).FirstDay.DayNumber;
        var daily = new double[Math.Max(0, records.Origin - start + 1)];
        foreach (var record in group.Members)
        {
            var day = records.Admitted[record] - start;
            if (day >= 0 && day < daily.Length && records.IsAdmission(record))
                daily[day] += records.Weight[record];
        }

        return Yearly(group.Name, daily.Select((people, day) => (start + day, people)));
    }

    private IEnumerable<RecordedAdmissions> Yearly(string group, IEnumerable<(int Day, double People)> days) =>
        days.GroupBy(one => YearOf(one.Day), (year, own) => new RecordedAdmissions(
            group,
            year,
            Math.Round(own.Sum(one => 1.0 / Month.Of(Day.ToDate(one.Day)).Days), 6),
            own.Sum(one => one.People)));

    private int YearOf(int day) => Month.Of(Day.ToDate(day)).FinancialYear((int)yearEnd);
}
