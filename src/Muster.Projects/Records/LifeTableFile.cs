namespace Muster.Projects;

/// <summary>Reads a life table: the embedded one, or the user's own.</summary>
internal static class LifeTableFile
{
    /// <summary>US National Center for Health Statistics, life tables for 2014; public domain.</summary>
    public const string Embedded = "us-2014";

    private const int OldestAge = 130;

    private static readonly Lazy<LifeTable> UnitedStates = new(() =>
    {
        using var text = new StreamReader(typeof(LifeTableFile).Assembly.GetManifestResourceStream(Embedded)!);
        return Read(CsvFile.Read(Embedded, text));
    });

    public static LifeTable Read(FileSettings file, Sources sources, Findings findings) =>
        file.Name.Text == Embedded ? UnitedStates.Value
        : Path.HasExtension(file.Name.Text) ? Read(sources.Table(file, findings).Whole())
        : throw new InputException(
            file.Place,
            $"there is no life table {Phrase.Quote(file.Name.Text)}.",
            $"Use \"{Embedded}\", or name a file.");

    private static LifeTable Read(Table table)
    {
        var (ageField, qxField) = (table.Require("age"), table.Require("qx"));
        var ages = ageField.Values.Read(cell => Numeral.TryParse(cell.TrimEnd('+'), out var age) ? age : -1);
        var qx = table.ReadNumbers(qxField);
        var findings = new Findings();
        Refuse(
            ageField,
            row => ages[row] is < 0 or > OldestAge || ages[row] % 1 != 0,
            $"an age must be a whole number up to {OldestAge}");
        Refuse(
            qxField, row => qx[row] is not (>= 0 and <= 1), "qx is the chance of dying within the year, from 0 to 1");
        findings.StopOnErrors();

        var rates = new Dictionary<(string, string), double[]>();
        foreach (var cell in Rows.All(table.Count).GroupBy(row => (Value("sex", row), Value("race", row))))
        {
            var rows = cell.OrderBy(row => ages[row]).ToArray();
            foreach (var (before, row) in rows.Zip(rows.Skip(1))
                .Where(pair => ages[pair.Second] != ages[pair.First] + 1).Take(1))
            {
                findings.Error(
                    table.PlaceOf(row, ageField),
                    $"age {ages[row]} follows age {ages[before]} (line {table.Lines[before]}).",
                    "A life table needs one row for each single year of age, for each sex and race that it gives.");
            }

            // Ages below the table's first take its first rate.
            rates[cell.Key] = [.. Enumerable.Repeat(qx[rows[0]], (int)ages[rows[0]]), .. qx.Gather(rows)];
        }

        findings.StopOnErrors();
        return new LifeTable(rates);

        void Refuse(Field field, Func<int, bool> wrong, string rule)
        {
            if (Rows.Where(table.Count, wrong) is [var first, ..] rows)
                findings.Error(table.PlaceOf(first, field), $"{rule} ({Phrase.Lines(table.Lines.Gather(rows))}).");
        }

        string Value(string column, int row) => (table.Find(column)?.Values[row] ?? "").ToLowerInvariant() switch
        {
            "" or "total" or "both" => LifeTable.All,
            var text => column == "sex" ? Sex.Standard(text) ?? text : text,
        };
    }
}
