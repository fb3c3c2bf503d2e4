using Muster.Forecasting;

namespace Muster.Projects;

/// <summary>The origin, the starting count and the one group of a first project that has only counts.</summary>
internal sealed class DraftCounts
{
    private const int MostReported = 70;

    /// <summary>The origin goes back by no more dates than this to find one that has every count.</summary>
    private const int MostDatesLate = 2;

    private readonly CountsTable counts;
    private readonly List<CountRow> known;
    private readonly bool hasFinancialYears;
    private readonly List<string> advice = [];

    public DraftCounts(DraftFile file, DataSection data, DateOnly? given)
    {
        var findings = new Findings();
        var sheet = CountsSheet.Open(file.File, file.Table.Options, findings);
        var options = new CountsOptions
        {
            By = null,
            Row = data.Row,
            Repeats = Repeats.Last,
            YearEnd = DateReading.UsualYearEnd,
            Parts = [.. file.Parts.Select(part => part.Field.Header)],
            Columns = [.. data.Renamed(file).Select(one => (one.Ours, one.Column.Header, default(Place)))],
        };
        counts = sheet.Read(options);
        foreach (var mixture in counts.Mixtures)
            mixture.Refuse(mixture.Kinds.Keys);
        HasRepeats = findings.Warnings.Any(IsOfRepeats);
        hasFinancialYears = sheet.Peek(options with { YearEnd = 12 }).Rows[0].Date != counts.Rows[0].Date;
        advice.AddRange(Doubts.About(file, counts, HasRepeats));
        advice.AddRange(findings.Warnings.Where(warning => !IsOfRepeats(warning)).Select(Remedies.AsKeys)
            .Select(warning => $"In {file.Name}, {warning.Message} {warning.Remedy}".TrimEnd()));

        known = [.. counts.Rows.Where(row => row.Count is not null && !(row.Date > given))];
        if (known.Count == 0)
            throw ObservedSeries.NoCounts(counts.File, given);
        Origin = given ?? known.Max(row => row.Date);
        Reason = given is null ? "the last count" : null;
        if (given is null && LastWholeDate() is { } whole && whole < Origin)
        {
            advice.Add($"On {Day.Text(Origin)} a count is missing for {Late()}, so the project starts from "
                + $"{Day.Text(whole)}. Add the count, which is 0 if it has closed, and move `origin`.");
            (Origin, Reason) = (whole, "the last date that has every count");
            known.RemoveAll(row => row.Date > whole);
        }
        else if (Late() is { Length: > 0 } late)
        {
            advice.Add($"The last count is missing for {late}. An earlier one stands in for it here, and `muster run` "
                + "forecasts it, so the starting count is an estimate. Add the count, which is 0 if it has closed.");
        }

        Inside = Latest().Sum(row => row.Count!.Value);
        advice.Add(
            "From counts alone, Muster can only carry the trend forward. To test a change in the law, add the totals "
            + "of admissions and releases, or a file with a row for each person.");
    }

    public DateOnly Origin { get; }

    /// <summary>Why that is the origin; null if the user gave it.</summary>
    public string? Reason { get; }

    /// <summary>The people inside at the origin.</summary>
    public double Inside { get; }

    /// <summary>Whether the table gives some date two different figures.</summary>
    public bool HasRepeats { get; }

    public IReadOnlyList<string> Advice => advice;

    public void Write(YamlText text)
    {
        if (hasFinancialYears)
            text.Guess("year-end: June", "when a year such as 2016/17 ends");
        text.Add();
        var few = counts.Groups.Where((_, at) => known.DistinctBy(row => row.Key[at]).Count() <= MostReported).ToList();
        if (few.Count > 0)
            text.Add($"report-by: [{string.Join(", ", few.Select(YamlText.Value))}]");
        text.Add("groups:");
        text.Add("  - name: everyone");

        // People move when a prison opens or closes, which is no trend in the prisons that take or give them.
        var by = known.Exists(row => row.IsImplied) && LastWholeDate() is not null ? ", by: []"
            : Latest().Count <= MostReported || (few.Count == 0 && LastWholeDate() is null) ? ""
            : $", by: [{string.Join("", few.Take(1).Select(YamlText.Value))}]";
        text.Guess($"    level: {{ method: series, model: auto{by} }}", "the counts go on as they have");
    }

    private static bool IsOfRepeats(Problem warning) => warning.Remedy == RepeatedRows.CheckTheChoice;

    /// <summary>Each group's last count.</summary>
    private List<CountRow> Latest() =>
        [.. known.GroupBy(row => Category.Cross(row.Key)).Select(cell => cell.MaxBy(row => row.Date)!)];

    /// <summary>The groups that have no count in the last month that has any.</summary>
    private string Late()
    {
        var last = Month.Of(known.Max(row => row.Date));
        var late = Latest().Where(row => Month.Of(row.Date) < last).OrderByDescending(row => row.Count);
        return Phrase.Some([.. late.Select(row => Phrase.Quote(Category.Cross(row.Key)))], 5);
    }

    /// <summary>The latest of the last few dates on which every group has a count, if there is one.</summary>
    private DateOnly? LastWholeDate()
    {
        var groups = Latest().Count;
        return known.GroupBy(row => Month.Of(row.Date)).OrderByDescending(month => month.Key).Take(MostDatesLate + 1)
            .FirstOrDefault(month => month.DistinctBy(row => Category.Cross(row.Key)).Count() == groups)
            ?.Max(row => row.Date);
    }
}
