namespace Muster.Estimation;

/// <summary>
/// How the courts' cells divide among routes or disposals: one set of shares for all, or a file of them.
/// </summary>
/// <param name="Names">The routes or the disposals.</param>
/// <param name="Shares">Each cell's shares, which sum to one; null for a cell that the file lacks.</param>
internal sealed record Splits(string[] Names, double[]?[] Shares)
{
    /// <summary>Published shares are rounded, so their sum may miss by this much.</summary>
    private const double Rounding = 0.0011;

    /// <summary>Everyone goes one way.</summary>
    public static Splits All(string[] names, int way, CellTable cells) =>
        new(names, [.. Enumerable.Repeat<double[]>(
            [.. names.Select((_, index) => index == way ? 1.0 : 0)], cells.Count)]);

    /// <param name="given">The shares.</param>
    /// <param name="place">Where they stand.</param>
    /// <param name="cells">The cells.</param>
    /// <param name="names">The only names allowed; null for any.</param>
    public static Splits Of(Named<Share>[] given, Place place, CellTable cells, string[]? names)
    {
        names ??= Array.ConvertAll(given, one => one.Name.Text);
        var shares = Checked(names, given.Select(one => (one.Name, one.Value.Value)), place, "", areCounts: false);
        return new Splits(names, [.. Enumerable.Repeat(shares, cells.Count)]);
    }

    /// <param name="fit">The project.</param>
    /// <param name="file">The file, which may be by any of the cells' columns.</param>
    /// <param name="column">The column that names the ways.</param>
    /// <param name="cells">The cells.</param>
    /// <param name="names">The only names allowed; null for any.</param>
    public static Splits Read(Estimator fit, FileSettings file, string column, CellTable cells, string[]? names)
    {
        var table = fit.Evidence.Figures.Table(file, fit.Findings).Whole();
        var (way, value) = (table.Require(column), table.Find("count") ?? table.Require("share"));
        var by = CellColumns(table, way, value, cells, fit.Findings);
        var values = table.ReadNumbers(value);
        names ??= [.. Rows.All(table.Count).Select(row => way.Values[row]).Distinct(StringComparer.OrdinalIgnoreCase)];
        var (own, of) = new CellTable(
            [.. by.Select(field => field.Name)],
            [.. Rows.All(table.Count).Select(row => by.Select(field => Spelt(field, row)).ToArray())])
            .By([.. by.Select(field => field.Name)]);
        CheckCells(table, own, of, cells, fit.Findings);
        if (own.Count > 3)
            WarnOfStrays(table, way, fit.Findings);
        var findings = new Findings();
        var shares = Rows.All(table.Count).GroupBy(row => of[row]).ToDictionary(
            rows => CellTable.Key(own[rows.Key]),
            rows => findings.Try(() => Checked(
                names,
                rows.Select(row => (new Word(way.Values[row], table.PlaceOf(row)), values[row])),
                table.PlaceOf(rows.First()),
                own.For(rows.Key),
                areCounts: value.Name == "count")));
        findings.StopOnErrors();
        return new Splits(
            names,
            [.. Rows.All(cells.Count).Select(
                cell => shares.GetValueOrDefault(CellTable.Key(cells.ValuesOf(cell, own.Names))))]);

        static string Spelt(Field field, int row) =>
            (field.Name == "sex" ? Sex.Standard(field.Values[row]) : null)
                ?? (field.Values.IsMissing(row) ? Trait.Unknown : field.Values[row]);
    }

    /// <summary>A cell's split, with the trends that name its ways.</summary>
    public Split With(double[] shares, Named<Share>[] trends) => new(
        shares,
        Array.ConvertAll(
            Names, name => trends.Where(trend => Same(trend.Name.Text, name)).Sum(trend => trend.Value.Value)));

    public static bool Same(string one, string other) => one.Equals(other, StringComparison.OrdinalIgnoreCase);

    /// <summary>The columns that the cells have. Another is passed over, unless rows differ in nothing else.</summary>
    private static List<Field> CellColumns(Table table, Field way, Field value, CellTable cells, Findings findings)
    {
        var fields = table.Fields.Except([way, value]).ToLookup(field => cells.Names.Contains(field.Name));
        var kinds = Rows.All(table.Count)
            .DistinctBy(row => CellTable.Key(fields[true].Append(way).Select(field => field.Values[row]))).Count();
        foreach (var field in fields[false])
        {
            var place = new Place(table.File, table.HeaderLine, field.Number);
            var lack = $"the defendants have no column \"{field.Name}\"";
            if (kinds < table.Count)
                throw new InputException(place, $"{lack}. {Spelling.Suggest(field.Name, cells.Names)}");
            findings.Warn(place, $"{lack}, so it is not used.");
        }

        return [.. fields[true]];
    }

    /// <summary>
    /// A row under a misspelt label would be missing from its own cell, whose other counts would hide it.
    /// </summary>
    private static void CheckCells(Table table, CellTable own, int[] of, CellTable cells, Findings findings)
    {
        var known = Rows.All(cells.Count).Select(cell => CellTable.Key(cells.ValuesOf(cell, own.Names))).ToHashSet();
        if (Rows.Where(table.Count, row => !known.Contains(CellTable.Key(own[of[row]]))) is [var first, ..] unused)
        {
            findings.Warn(
                table.PlaceOf(first),
                $"there are no defendants{own.For(of[first])}, so some rows are not used "
                + $"({Phrase.Lines(table.Lines.Gather(unused))}).",
                "Check their spelling.");
        }
    }

    /// <summary>Disposals have the user's own names, so a misspelt one shows only by being alone.</summary>
    private static void WarnOfStrays(Table table, Field way, Findings findings)
    {
        var rows = Rows.All(table.Count).GroupBy(row => way.Values[row], StringComparer.OrdinalIgnoreCase);
        foreach (var alone in rows.Where(same => same.Count() == 1 && way.Name != "route"))
        {
            findings.Warn(
                table.PlaceOf(alone.First()), $"no other row has {Phrase.Quote(alone.Key)}.", "Check its spelling.");
        }
    }

    /// <summary>Null for counts of nobody, which give no shares.</summary>
    private static double[]? Checked(
        string[] names, IEnumerable<(Word Name, double Value)> parts, Place place, string cell, bool areCounts)
    {
        var shares = new double[names.Length];
        foreach (var (name, value) in parts)
        {
            var index = Array.FindIndex(names, known => Same(known, name.Text));
            if (index < 0)
            {
                throw new InputException(
                    name.Place, $"there is no route {Phrase.Quote(name.Text)}. {Spelling.Suggest(name.Text, names)}");
            }

            if (value is not (>= 0 and < double.MaxValue))
                throw new InputException(name.Place, $"{Phrase.Quote(name.Text)}{cell} needs a number, 0 or more.");
            shares[index] += value;
        }

        var whole = shares.Sum();
        if (areCounts && whole == 0)
            return null;
        return areCounts || Math.Abs(whole - 1) <= Rounding
            ? Array.ConvertAll(shares, share => share / whole)
            : throw new InputException(
                place,
                $"the shares{cell} add up to {new Share(whole)}, not 100%.",
                "Give every way, or counts in place of shares.");
    }
}
