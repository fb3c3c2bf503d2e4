using System.Collections.Immutable;

namespace Muster.Simulation;

/// <summary>
/// Every stay as it was known at the origin, in columns. Nothing dated later is here, so nothing later can reach
/// the model.
/// </summary>
internal sealed record Records : IFrame
{
    /// <summary>
    /// Where they stand in for totals, the column that numbers each cell. No header can have this name.
    /// </summary>
    public const string CellOfTotals = "#cell";

    /// <summary>The columns that Muster reads or works out itself.</summary>
    public static readonly string[] Computed =
        ["admitted", "released", "born", "scheduled_release", "weight", "sentence", "stay", "age_at_admission"];

    public required int Origin { get; init; }

    /// <summary>The days for which every admission is on file.</summary>
    public Coverage Admissions { get; init; }

    /// <summary>The days for which every stay is on file with its end.</summary>
    public Coverage Releases { get; init; }

    public required int[] Admitted { get; init; }

    /// <summary>
    /// <see cref="Day.Never"/> if inside at the origin; <see cref="Day.Missing"/> if gone on an unknown day.
    /// </summary>
    public required int[] Released { get; init; }

    /// <summary>How many people each record stands for.</summary>
    public required double[] Weight { get; init; }

    /// <summary><see cref="Day.Missing"/> where the age is unknown.</summary>
    public required int[] Born { get; init; }

    /// <summary>
    /// In days: infinite for life, NaN where unknown. For several sentences, the length that they come to.
    /// </summary>
    public required double[] Sentence { get; init; }

    /// <summary>Each record's sentences, where a table lists them.</summary>
    public Term[]?[]? Terms { get; init; }

    /// <summary>Days spent in custody before admission that count towards the sentence.</summary>
    public required double[] Credit { get; init; }

    /// <summary>The date on which the agency expects the release; <see cref="Day.Missing"/> if it gives none.</summary>
    public required int[] Scheduled { get; init; }

    /// <summary>Whether the stay ended in death.</summary>
    public required bool[] Died { get; init; }

    /// <summary>
    /// Null unless the records only stand in for totals, in which case no single length means anything.
    /// </summary>
    public Passage[]? Passages { get; init; }

    /// <summary>The days of the population files, in order, where there are several.</summary>
    public int[] Rosters { get; init; } = [];

    /// <summary>With <see cref="Rosters"/>, the last of them that lists each stay.</summary>
    public int[] LastListed { get; init; } = [];

    /// <summary>Whether the files give an age at admission, in a column named <c>age</c>.</summary>
    public bool GivesAge { get; init; }

    /// <summary>The file and line of a record.</summary>
    public required Func<int, Place> PlaceOf { get; init; }

    /// <summary>All other columns, derived ones included.</summary>
    public required ImmutableDictionary<string, Column> Attributes { get; init; }

    /// <summary>The derived columns that pass on names, ids or dates of birth.</summary>
    public ImmutableHashSet<string> Personal { get; init; } = [];

    /// <summary>The derived columns that read the sentence.</summary>
    public ImmutableDictionary<string, SentenceFormula> SentenceFormulas { get; private init; } =
        ImmutableDictionary<string, SentenceFormula>.Empty;

    /// <summary>The bands that they tell apart; null if there are no such columns.</summary>
    public SentenceBands? SentenceBands { get; private init; }

    /// <summary>The files' other columns, which the project does not use and which were not kept.</summary>
    public IReadOnlyList<string> Unused { get; init; } = [];

    public int Count => Admitted.Length;

    /// <summary>How many records at the end are weightless models of people on a caseload or back from one.</summary>
    public int Modelled { get; init; }

    /// <summary>How many records come from the prison's own files.</summary>
    public int Recorded => Count - Modelled;

    public IEnumerable<string> Names => Attributes.Keys.Where(name => !name.StartsWith('#')).Union(Computed)
        .Union(Unused).Order(StringComparer.Ordinal);

    public bool HasAges => Born.AsSpan().ContainsAnyExcept(Day.Missing);

    public bool StandForTotals => Passages is not null;

    /// <summary>
    /// Whether the files hold only people who were still inside, and so miss most of the short stays.
    /// </summary>
    public bool IsRoster => Admissions == default
        ? Recorded > 0 && !Released.AsSpan().ContainsAnyExcept(Day.Never)
        : Admissions.From > Origin;

    /// <summary>From when every release is on file. Stays that do not say so show it by their first release.</summary>
    public int ReleasesFrom => Releases != default
        ? Releases.From
        : Coverage.Of(Released.Where(day => day is not (Day.Never or Day.Missing)), Origin).From;

    /// <summary>From when every admission is on file, likewise.</summary>
    public int AdmissionsFrom => Admissions != default ? Admissions.From
        : ReleasesFrom <= Origin ? ReleasesFrom
        : Coverage.Of(Admitted.Take(Recorded), Origin).From;

    /// <summary>The records of a project that has only counts.</summary>
    public static Records None(int origin) => new()
    {
        Origin = origin,
        Admitted = [],
        Released = [],
        Weight = [],
        Born = [],
        Sentence = [],
        Credit = [],
        Scheduled = [],
        Died = [],
        PlaceOf = _ => default,
        Attributes = ImmutableDictionary<string, Column>.Empty,
    };

    public bool IsInside(int record) => Released[record] > Origin;

    /// <summary>False for someone who came from another category of the totals.</summary>
    public bool IsAdmission(int record) => Passages?[record].HasFlag(Passage.In) != true;

    public bool HasEnded(int record) => Released[record] is not (Day.Never or Day.Missing);

    /// <summary>The people among <paramref name="rows"/> who left in the window.</summary>
    public double ReleasedIn(Window window, int[] rows) =>
        rows.Where(row => window.Contains(Released[row])).Sum(row => Weight[row]);

    public Records With(string name, Column column) =>
        this with { Attributes = Attributes.SetItem(name, column), SentenceFormulas = SentenceFormulas.Remove(name) };

    /// <summary>With these as the derived columns that read the sentence.</summary>
    public Records Following(ImmutableDictionary<string, SentenceFormula> formulas) =>
        this with { SentenceFormulas = formulas, SentenceBands = formulas.IsEmpty ? null : new(formulas.Values) };

    public Column Column(string name, Place usedAt) => Find(name) ?? throw (
        name is "age" or "served" or "served_with_credit"
            ? new InputException(
                usedAt,
                $"`{name}` changes from day to day, and no date is in play here.",
                "It can be used in a change. Here, use `age_at_admission` or `admitted`.")
            : new InputException(usedAt, $"there is no column \"{name}\". {Spelling.Suggest(name, Names)}"));

    public Column? Find(string name) => name switch
    {
        _ when StandForTotals && Attributes.TryGetValue(name, out var own) => own,
        "admitted" => NumberColumn.OfDays(Admitted),
        "released" => NumberColumn.OfDays(Released),
        "born" => NumberColumn.OfDays(Born),
        "scheduled_release" => NumberColumn.OfDays(Scheduled),
        "weight" => new NumberColumn(Kind.Number, Weight),
        "sentence" => new NumberColumn(Kind.Duration, Sentence),
        "stay" =>
            new NumberColumn(Kind.Duration, Each(row => HasEnded(row) ? Released[row] - Admitted[row] : double.NaN)),
        "age_at_admission" => AgeAtAdmission(),
        "age" => GivesAge ? AgeAtAdmission() : null,
        _ => Attributes.GetValueOrDefault(name),
    };

    public NumberColumn AgeAtAdmission() => new(
        Kind.Number,
        Each(row => Born[row] == Day.Missing ? double.NaN : Anniversary.Of(Born[row]).AgeOn(Admitted[row])))
    {
        UnitDays = Duration.DaysInYear,
    };

    private double[] Each(Func<int, double> value)
    {
        var values = new double[Count];
        for (var row = 0; row < values.Length; row++)
            values[row] = value(row);
        return values;
    }
}
