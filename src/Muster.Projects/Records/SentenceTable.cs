namespace Muster.Projects;

/// <summary>Joins a table of sentences, one row for each, to the records.</summary>
internal static class SentenceTable
{
    public const string Consecutive = "consecutive";

    private const string Concurrent = "concurrent";

    /// <summary>The records with their terms, and with the yes/no column <c>consecutive</c>.</summary>
    public static Records Join(
        Records records, IEnumerable<Table> tables, ProjectSettings project, BadRows bad, Findings findings)
    {
        var ids = records.Attributes.GetValueOrDefault("id") as TextColumn ?? throw new InputException(
            project.Data.Sentences[0].Place,
            "`sentences` are linked by id and admission date, but the records have no `id`.");

        var terms = new Term[]?[records.Count];
        foreach (var table in tables)
        {
            var (theirIds, admitted) = (table.Require("id").Values.Read(ids.Pool.Find),
                table.ReadDates(table.Require("admitted"), DateRole.Event));
            var (stays, strays) = (StaysOf(records, ids, theirIds), new List<Place>());
            foreach (var (row, term) in Terms(table, admitted, records.Origin, project, bad, findings))
            {
                if (stays.TryGetValue(Identity.KeyOf(theirIds[row], admitted[row]), out var record))
                    terms[record] = [.. terms[record] ?? [], term];
                else
                    strays.Add(table.PlaceOf(row));
            }

            findings.WarnOf(strays, "no stay with the same id and admission date", "Those sentences are not used.");
        }

        var days = (double[])records.Sentence.Clone();
        foreach (var record in Rows.Where(records.Count, record => terms[record] is not null))
            days[record] = new Sentence(double.NaN, 1, terms[record]).Days;
        var any = Array.ConvertAll(terms, own => own?.Any(term => term.Consecutive) == true ? 1.0 : 0);
        return records.With(Consecutive, new NumberColumn(Kind.YesNo, any)) with { Terms = terms, Sentence = days };
    }

    /// <summary>
    /// The stays of some people. Of two that begin on one day, the sentences belong to the one that lasts.
    /// </summary>
    private static Dictionary<long, int> StaysOf(Records records, TextColumn ids, int[] people)
    {
        var (wanted, stays) = (new bool[ids.Pool.Count], new Dictionary<long, int>());
        foreach (var id in people)
            wanted[id] = id != 0;
        foreach (var record in Rows.Where(records.Count, record => wanted[ids.Codes[record]]))
        {
            var key = Identity.KeyOf(ids.Codes[record], records.Admitted[record]);
            if (!stays.TryAdd(key, record) && records.Released[record] > records.Released[stays[key]])
                stays[key] = record;
        }

        return stays;
    }

    private static IEnumerable<(int Row, Term Term)> Terms(
        Table table, int[] admitted, int origin, ProjectSettings project, BadRows bad, Findings findings)
    {
        var lengthField = table.Find("sentence")
            ?? SentenceColumns.Parts.Keys.Select(table.Find).OfType<Field>().FirstOrDefault()
            ?? table.Require("length");
        var lengths = SentenceColumns.Read(table, project, table.Find("sentence") is null ? "length" : "sentence")!;
        SentenceCodes.Warn(table, lengths, project, findings);
        var shares = table.Find("share") is { } share ? table.ReadNumbers(share) : null;
        var order = OrderField(table);
        var follows = order?.Values.Read(cell => Follows(cell, order.Name));
        if (order is null)
        {
            findings.Warn(
                new Place(table.File), "there is no column `consecutive`, so all sentences are taken as concurrent.");
        }

        var rows = Rows.Where(table.Count, row => admitted[row] <= origin);
        bad.Have(table.Misshapen.Select(line => new Place(table.File, line)), "more or fewer fields than the header");
        Refuse(table.Require("admitted"), row => admitted[row] < 0, "a missing or impossible admission date");
        Refuse(lengthField, row => !(lengths[row] >= 0), "no length such as 2y 6m or LIFE");
        Refuse(table.Find("share"), row => shares?[row] is < 0 or > 1, "a share that is not between 0% and 100%");
        Refuse(order, row => follows is not null && follows[row] is null, "neither consecutive nor concurrent");
        return rows.Select(row => (row, new Term(lengths[row], shares?[row] ?? double.NaN, follows?[row] == true)));

        void Refuse(Field? field, Predicate<int> wrong, string what)
        {
            bad.Have(Array.FindAll(rows, wrong).Select(row => table.PlaceOf(row, field)), what);
            rows = Array.FindAll(rows, row => !wrong(row));
        }
    }

    /// <summary>The column named for one of the two words, or else any that holds them.</summary>
    private static Field? OrderField(Table table) => table.Find(Consecutive) ?? table.Find(Concurrent)
        ?? table.Fields.FirstOrDefault(
            field => field.Values.ReadDistinct(cell => !cell.IsEmpty && Follows(cell, "") is not null).Contains(true));

    private static bool? Follows(ReadOnlySpan<char> cell, string header) =>
        cell.Equals(Consecutive, StringComparison.OrdinalIgnoreCase) ? true
        : cell.IsEmpty || cell.Equals(Concurrent, StringComparison.OrdinalIgnoreCase) ? false
        : header == Consecutive ? YesNo.Parse(cell)
        : header == Concurrent ? !YesNo.Parse(cell)
        : null;
}
