namespace Muster.Projects;

/// <summary>Chooses the methods that the records can support, and says what would support better ones.</summary>
internal sealed class DraftMethods
{
    private const int EnoughForOneYear = 200;
    private const int MostReported = 25;

    private static readonly string[] Telling = ["status", "admission_type", "class", "offence"];
    private static readonly int[] SentenceBands = [1, 2, 3, 5, 10, 20];

    private readonly Records records;
    private readonly int last;
    private readonly Func<string, string> nameOf;
    private readonly DraftRoster roster;
    private readonly int[] inside;
    private readonly int[] released;
    private readonly int watchedYears;
    private readonly int admittedYears;
    private readonly YamlText stay = new();
    private readonly List<(string Line, string? Why)> derived = [];
    private bool needsDeaths;

    /// <param name="records">The records at the origin.</param>
    /// <param name="last">The last day of the admissions and releases.</param>
    /// <param name="nameOf">What the project calls the column with a meaning.</param>
    /// <param name="roster">What else is known of the admissions.</param>
    public DraftMethods(Records records, int last, Func<string, string> nameOf, DraftRoster roster)
    {
        (this.records, this.last, this.nameOf, this.roster) = (records, last, nameOf, roster);
        inside = Rows.Where(records.Count, records.IsInside);
        watchedYears = Enumerable.Range(1, 3).LastOrDefault(years => records.Releases.Covers(Recent(years)), 1);
        var watched = Recent(watchedYears).From(records.Releases.From);
        released = Rows.Where(records.Count, record => watched.Contains(records.Released[record]));

        var begun = Coverage.Of(records.Admitted, records.Origin);
        var possible = Enumerable.Range(1, 3)
            .Where(
                years => records.Admissions.Covers(Recent(years)) && begun.Covers(Recent(years)) && Admitted(years) > 0)
            .ToList();
        admittedYears = possible.FirstOrDefault(years => Admitted(years) >= EnoughForOneYear, possible.LastOrDefault());
        ChooseStay();
    }

    /// <summary>The meanings of the columns that the records must be read with.</summary>
    public static IEnumerable<string> Wanted => [.. Telling, Vocabulary.Share];

    /// <summary>What the user should know, and which further file would help.</summary>
    public List<string> Advice { get; } = [];

    public double Inside => records.Weight.SumAt(inside);

    private bool HasReleases => records.Weight.SumAt(released) >= KaplanMeier.EnoughReleases;

    private bool HasRosters => records.Rosters.Length > 1;

    private bool HasSentences => records.Sentence.Count(double.IsFinite) * 2 > records.Count;

    private string SkipAfterLast => $"skip: {{ from: {Day.Text(last + 1)} }}";

    public void Write(YamlText text)
    {
        if (derived.Count > 0)
        {
            text.Add("derive:");
            derived.ForEach(entry => text.Add($"  {entry.Line}", entry.Why));
            text.Add();
        }

        List<string> reported =
        [
            .. Explaining().Prepend("race").Prepend("sex").Where(name => Category(name)?.Pool.Count <= MostReported),
        ];
        reported.AddRange(records.HasAges ? ["age"] : []);
        if (reported.Count > 0)
            text.Add($"report-by: [{string.Join(", ", reported)}]");
        if (needsDeaths && records.HasAges)
            text.Guess("mortality: { table: us-2014 }", "people die as the US population did in 2014");
        text.Add();
        text.Add("groups:");
        text.Add("  - name: everyone");
        var arrivals = last == records.Origin ? "auto" : $"{{ method: auto, {SkipAfterLast} }}";
        if (admittedYears == 0)
            roster.Write(text);
        else
            text.Guess($"    arrivals: {arrivals}", "admissions go on from their current level");
        text.Add("    stay:");
        text.Add(stay);
    }

    private Window Recent(int years) => Window.LastYears(years, last);

    private string Span(int years) => last == records.Origin
        ? $"years: {years}"
        : $"window: {{ from: {Day.Text(Recent(years).First)}, to: {Day.Text(last)} }}";

    private double Admitted(int years)
    {
        var window = Recent(years);
        return records.Weight.SumAt(Rows.Where(records.Count, record => window.Contains(records.Admitted[record])));
    }

    private TextColumn? Category(string name) =>
        records.Attributes.GetValueOrDefault(name) is TextColumn { Pool.Count: > 2 } column ? column : null;

    /// <summary>The categories that may tell one stay from another.</summary>
    private IEnumerable<string> Explaining() => Telling.Select(nameOf).Where(name =>
        Category(name) is { } column && (!HasReleases || IsKnownOnAdmission(column)));

    private void ChooseStay()
    {
        if (admittedYears == 0)
            Advice.Add(roster.Advice);
        else
            roster.RefuseTotal();

        var share = records.Attributes.GetValueOrDefault(nameOf(Vocabulary.Share)) as TextColumn;
        var exceptions = HasSentences && (share is not null || !(HasReleases || HasRosters)) ? BySentence(share)
            : HasReleases ? Observed()
            : FromRoster();

        // Where enough lifers have left, their stays can be observed like any others.
        bool IsLifer(int record) => double.IsPositiveInfinity(records.Sentence[record]);
        if (Rows.All(records.Count).Any(IsLifer)
            && (needsDeaths || released.Count(IsLifer) < KaplanMeier.EnoughReleases))
        {
            needsDeaths = true;
            exceptions.Insert(0, records.HasAges
                ? ("where: sentence is life, method: life", "they stay until they die")
                : ("where: sentence is life, method: fixed, length: 40 years, overdue: 10 years", "for want of ages"));
            if (!records.HasAges)
                Advice.Add("With no ages on file, a life sentence is taken to last 40 years. Add dates of birth.");
        }

        if (exceptions.Count > 0)
            stay.Add("      except:");
        exceptions.ForEach(exception => stay.Guess($"        - {{ {exception.Settings} }}", exception.Why));
        if (!HasReleases)
        {
            Advice.Add(
                "No file lists past releases, so the lengths of stay are inferred, not measured. Add a file of exits, "
                + "with id, admission date and release date, for the last three years.");
        }
    }

    private List<(string Settings, string Why)> BySentence(TextColumn? share)
    {
        needsDeaths = true;
        stay.Guess("      method: sentence", "share served × sentence − credit");
        if (share is not null && ShareServed.From(nameOf(Vocabulary.Share), share) is [_, ..] lines)
        {
            derived.Add(("share_served: >", "guess: the share of a sentence that is served"));
            derived.AddRange(lines.Select(line => ($"  {line}", (string?)null)));
            stay.Add("      serve: share_served");
        }
        else
        {
            stay.Guess($"      serve: {ShareServed.Usual}", "nothing in the files gives it");
            Advice.Add(
                $"Everyone is assumed to serve {ShareServed.Usual} of their sentence. Set `serve` to your rule.");
        }

        if (HasReleases)
        {
            var by = string.Join(", ", Explaining().Take(2));
            stay.Guess(
                $"      adjust: {{ {(by.Length > 0 ? $"by: [{by}], " : "")}{Span(watchedYears)} }}",
                "corrects the arithmetic by recent releases");
        }

        Schedule();
        stay.Guess("      overdue: 6 months", "the further stay of those past their date");
        return records.Sentence.Any(double.IsNaN)
            ? [($"where: sentence is missing, method: fixed, length: {UsualStay()}", "as long as is usual")]
            : [];
    }

    private List<(string Settings, string Why)> Observed()
    {
        List<string> by = [.. Explaining().Take(2)];
        if (HasSentences && released.Count(record => !double.IsNaN(records.Sentence[record])) * 2 > released.Length)
        {
            by.Insert(0, "sentence_band");
            derived.Add(("sentence_band: >", "guess: people with like sentences stay alike"));
            derived.Add(("  if sentence is missing then \"none\" else if sentence is life then \"life\"", null));
            derived.AddRange(SentenceBands.Select(years =>
                ($"  else if sentence <= {Phrase.Count(years, "year")} then \"up to {years}\"", (string?)null)));
            derived.Add(($"  else \"over {SentenceBands[^1]}\"", null));
        }

        stay.Guess("      method: observed", "people stay as long as others like them have");
        if (by.Count > 0)
            stay.Guess($"      by: [{string.Join(", ", by)}]");
        stay.Add("      years: auto", "recent months count most");
        if (last < records.Origin)
            stay.Add($"      {SkipAfterLast}", "the files end before the origin");
        return [];
    }

    private List<(string Settings, string Why)> FromRoster()
    {
        stay.Guess(
            "      method: roster",
            HasRosters ? "from who left between the rosters" : "from how long the people inside have served");
        if (Explaining().Take(2).ToList() is [_, ..] by)
            stay.Guess($"      by: [{string.Join(", ", by)}]");
        Schedule();
        return [];
    }

    private void Schedule()
    {
        if (inside.Any(record => records.Scheduled[record] > records.Origin))
            stay.Guess("      scheduled: true", "people inside leave on your own date for them");
    }

    /// <summary>
    /// By Little's law where admissions are known. Otherwise the mean time served so far, which is the mean stay if
    /// people leave at a steady rate.
    /// </summary>
    private Duration UsualStay()
    {
        var days = admittedYears > 0
            ? Inside / Admitted(admittedYears) * admittedYears * Duration.DaysInYear
            : inside.Select(record => records.Origin - records.Admitted[record]).DefaultIfEmpty().Average();
        days = Math.Clamp(days, 1, 50 * Duration.DaysInYear);
        return new Duration(
            days < 90 ? Math.Round(days) : Math.Round(days / Duration.DaysInMonth) * Duration.DaysInMonth);
    }

    /// <summary>
    /// A status that reads "discharged" once a person has left, or a column that only one file has, would foretell the
    /// stay that it is meant to explain. Those inside and those released must share its values.
    /// </summary>
    private bool IsKnownOnAdmission(TextColumn column)
    {
        bool Shared(int[] some, int[] others)
        {
            var values = others.CountBy(record => column.Codes[record]).ToDictionary();
            return some.Count(record => values.GetValueOrDefault(column.Codes[record]) * 2_000L > others.Length)
                >= 0.8 * some.Length;
        }

        return column.Pool.Count <= 100 && Shared(inside, released) && Shared(released, inside);
    }
}
