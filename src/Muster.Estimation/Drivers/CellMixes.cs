using System.Globalization;
using System.Text.RegularExpressions;

namespace Muster.Estimation;

/// <summary>Finds the recent admissions that give each cell of a driver its case mix and season.</summary>
internal static partial class CellMixes
{
    /// <summary>A cell with more records than this gives each month its own, as a replay does.</summary>
    private const int MostRepeated = 120;

    private const int MostNamed = 3;

    /// <summary>
    /// The mixes of each inflow's cells in turn. A cell that has no recent admission borrows those of the next wider
    /// cell, so that its people are not lost.
    /// </summary>
    /// <param name="part">The records.</param>
    /// <param name="cells">The cells, by columns that the records have.</param>
    /// <param name="inflows">The admissions that are divided among them.</param>
    public static Entrant[][] Of(GroupPart part, CellTable cells, params IReadOnlyList<Inflow> inflows)
    {
        var values = ValuesOf(part.Fit, cells, part.Settings.PlaceOf("By"));
        var (mixes, borrowers) = (new List<Entrant[]>(), new List<(string Cell, double People)>());
        foreach (var (recent, people, what) in inflows)
        {
            var known = recent.Where(one => one.Weight > 0).Select(one => (one, Values: values(one.Record))).ToList();
            var byWidth = Array.ConvertAll(
                Rows.All(cells.Names.Length + 1),
                width => known.ToLookup(pair => CellTable.Key(pair.Values.Take(width)), pair => pair.one));
            for (var cell = 0; cell < cells.Count; cell++)
            {
                var width = cells.Names.Length;
                while (width > 0 && !byWidth[width].Contains(CellTable.Key(cells[cell][..width])))
                    width--;
                if (width < cells.Names.Length && people[cell] > 1e-6)
                    borrowers.Add(($"{what}{cells.For(cell)}".Trim(), people[cell]));
                mixes.Add([.. byWidth[width][CellTable.Key(cells[cell][..width])]]);
            }
        }

        if (borrowers.Count > 0)
            WarnOfBorrowing(part, borrowers, inflows.Sum(inflow => inflow.People.Sum()));
        return [.. mixes];
    }

    public static CaseMix[] Monthly(Entrant[][] cells, Timeline timeline) =>
        Array.ConvertAll(cells, entrants => new CaseMix(entrants, timeline, MostRepeated));

    /// <summary>Refuses a driver file that would admit nobody to a cell that has had admissions.</summary>
    public static void RefuseMissing(GroupPart part, Entrant[] recent, CellTable cells, Place file)
    {
        var values = ValuesOf(part.Fit, cells, part.Settings.PlaceOf("By"));
        var known = Rows.All(cells.Count).Select(cell => CellTable.Key(cells[cell])).ToHashSet();
        var missing = recent.Where(one => one.Weight > 0 && !known.Contains(CellTable.Key(values(one.Record))))
            .ToLookup(one => values(one.Record).Contains(Trait.Unknown), one => one.Record);
        part.Findings.WarnOf(
            missing[true].Select(part.Records.PlaceOf),
            $"no {string.Join(" or no ", cells.Names)}",
            "No future admission is modelled on it.");
        if (missing[false].ToList() is [var first, ..])
        {
            throw new InputException(
                file,
                $"there are no figures{new CellTable(cells.Names, [values(first)]).For(0)}, though \"{part.Group}\" "
                + $"has recent admissions there, such as {part.Records.PlaceOf(first)}.",
                "Add its rows, with 0 if no more will come.");
        }
    }

    /// <summary>
    /// A record's value in each of the cells' columns. Its age is given the band that the cells write.
    /// </summary>
    public static Func<int, string[]> ValuesOf(Estimator fit, CellTable cells, Place usedAt)
    {
        var readers = Array.ConvertAll<string, Func<int, string>>(cells.Names, name =>
        {
            var trait = fit.Evidence.TraitAtAdmission(new(name, usedAt));
            if (name != Layout.Age)
                return trait.CategoryOf;
            var (ages, labels) = (fit.Records.AgeAtAdmission().Values, cells.By([name]).Wider);
            var byAge = Array.ConvertAll(Rows.All(121), age => Rows.All(labels.Count)
                .Select(label => labels[label][0]).FirstOrDefault(label => Holds(label, age)));
            return record => (double.IsNaN(ages[record]) ? null : byAge[Math.Clamp((int)ages[record], 0, 120)])
                ?? trait.CategoryOf(record);
        });
        return record => Array.ConvertAll(readers, read => read(record));
    }

    private static void WarnOfBorrowing(GroupPart part, List<(string Cell, double People)> borrowers, double everyone)
    {
        // A scenario that assumes other figures has the same cells, and only their share differs.
        var subject = $"\"{part.Group}\" has no recent admission in {Phrase.Count(borrowers.Count, "cell")}";
        if (part.Findings.Warnings.Any(
            told => told.Place == part.Settings.Place && told.Message.StartsWith(subject, StringComparison.Ordinal)))
        {
            return;
        }

        var share = borrowers.Sum(one => one.People) / everyone;
        var largest = borrowers.OrderByDescending(one => one.People).Take(MostNamed).Select(one => one.Cell);
        part.Findings.Warn(
            part.Settings.Place,
            $"{subject} with {(share < 0.001 ? "under 0.1%" : $"{share:0.#%}")} of the arrivals "
            + $"({(borrowers.Count > MostNamed ? "the largest: " : "")}{string.Join("; ", largest)}). They borrow the "
            + "case mix of the next wider cell, and are reported under those records' categories.",
            "Use more `years`, or fewer columns in `by`.");
    }

    private static bool Holds(string band, int age) => Band().Match(band) is { Success: true, Groups: var parts }
        && age >= (parts["from"].Success ? Number(parts["from"].Value) : 0)
        && (parts["under"].Success ? age < Number(parts["under"].Value)
            : parts["on"].Success || age <= Number(parts[parts["to"].Success ? "to" : "from"].Value));

    private static int Number(string digits) => int.Parse(digits, CultureInfo.InvariantCulture);

    [GeneratedRegex(
        @"^(aged? )?((under |<)(?<under>[0-9]{1,3})"
        + @"|(?<from>[0-9]{1,3}) ?((-|–|to) ?(?<to>[0-9]{1,3})|(?<on>\+|and over))?)$",
        RegexOptions.IgnoreCase)]
    private static partial Regex Band();
}

/// <summary>Admissions of one kind.</summary>
/// <param name="Recent">The past ones that stand for a year's.</param>
/// <param name="People">Each cell's future ones, in any unit that all the inflows share.</param>
/// <param name="Name">What a message calls them, where there are several kinds.</param>
internal sealed record Inflow(Entrant[] Recent, double[] People, string Name = "");
