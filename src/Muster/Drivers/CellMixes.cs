using System.Globalization;
using System.Text.RegularExpressions;
using Muster.Data;
using Muster.Modelling;

namespace Muster.Drivers;

/// <summary>Finds the recent admissions that give each cell of a driver its case mix and season.</summary>
internal static partial class CellMixes
{
    /// <summary>A cell with more records than this gives each month its own, as a replay does.</summary>
    private const int MostRepeated = 120;

    /// <summary>A cell that has none borrows those of the next wider cell, so that its people are not lost.</summary>
    /// <param name="part">The records.</param>
    /// <param name="recent">Those of its admissions that stand for a year's.</param>
    /// <param name="cells">The cells, by columns that the records have.</param>
    /// <param name="wanted">Whether a cell has anyone to admit.</param>
    /// <param name="what">Which admissions these are, for a message.</param>
    public static Entrant[][] Of(Part part, Entrant[] recent, CellTable cells, Func<int, bool> wanted, string what = "")
    {
        var values = ValuesOf(part, cells);
        var byWidth = Array.ConvertAll(
            Rows.All(cells.Names.Length + 1),
            width => recent.Where(one => one.Weight > 0).ToLookup(one => CellTable.Key(values(one.Record)[..width])));
        return Array.ConvertAll(Rows.All(cells.Count), cell =>
        {
            var width = Rows.All(byWidth.Length)
                .LastOrDefault(some => byWidth[some].Contains(CellTable.Key(cells[cell][..some])), -1);
            if (width < cells.Names.Length && wanted(cell))
            {
                var wider = width < 1 ? "of the whole group" : cells.Take([cell]).By(cells.Names[..width]).Wider.For(0).Trim();
                part.Findings.Warn(
                    part.Settings.Place,
                    $"\"{part.Group}\" has no recent admission{what}{cells.For(cell)}, so its arrivals borrow the "
                    + $"case mix {wider}, and are reported under those records' categories.",
                    "Use more `years`, or fewer columns in `by`.");
            }

            return width < 0 ? recent : [.. byWidth[width][CellTable.Key(cells[cell][..width])]];
        });
    }

    public static CaseMix[] Monthly(Entrant[][] cells, Timeline timeline) =>
        Array.ConvertAll(cells, entrants => new CaseMix(entrants, timeline, MostRepeated));

    /// <summary>Refuses a driver file that would admit nobody to a cell that has had admissions.</summary>
    public static void RefuseMissing(Part part, Entrant[] recent, CellTable cells, Place file)
    {
        var (values, known) = (ValuesOf(part, cells), Rows.All(cells.Count).Select(cell => CellTable.Key(cells[cell])).ToHashSet());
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

    /// <summary>A record's value in each of the cells' columns. Its age is given the band that the cells write.</summary>
    private static Func<int, string[]> ValuesOf(Part part, CellTable cells)
    {
        var readers = Array.ConvertAll<string, Func<int, string>>(cells.Names, name =>
        {
            var trait = part.Basis.TraitAtAdmission(new(name, part.Settings.PlaceOf("By")));
            if (name != Layout.Age)
                return trait.CategoryOf;
            var (ages, labels) = (part.Records.AgeAtAdmission().Values, cells.By([name]).Wider);
            var byAge = Array.ConvertAll(Rows.All(121), age => Rows.All(labels.Count)
                .Select(label => labels[label][0]).FirstOrDefault(label => Holds(label, age)));
            return record => (double.IsNaN(ages[record]) ? null : byAge[Math.Clamp((int)ages[record], 0, 120)])
                ?? trait.CategoryOf(record);
        });
        return record => Array.ConvertAll(readers, read => read(record));
    }

    private static bool Holds(string band, int age) => Band().Match(band) is { Success: true, Groups: var parts }
        && age >= (parts["from"].Success ? Number(parts["from"].Value) : 0)
        && (parts["under"].Success ? age < Number(parts["under"].Value)
            : parts["on"].Success || age <= Number(parts[parts["to"].Success ? "to" : "from"].Value));

    private static int Number(string digits) => int.Parse(digits, CultureInfo.InvariantCulture);

    [GeneratedRegex(
        @"^(aged? )?((under |<)(?<under>[0-9]{1,3})|(?<from>[0-9]{1,3}) ?((-|–|to) ?(?<to>[0-9]{1,3})|(?<on>\+|and over))?)$",
        RegexOptions.IgnoreCase)]
    private static partial Regex Band();
}
