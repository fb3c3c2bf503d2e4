using Muster.Forecasting;

namespace Muster.Projects;

/// <summary>Finds remand and sentenced in a file for two-stock, as columns or as the labels of rows.</summary>
internal sealed class StockPairs(TwoStockSettings settings, CountsSheet sheet)
{
    private const string Rest = "sentenced";

    /// <summary>The same file, read so that the two stay apart.</summary>
    public CountsFile Choose(CountsFile file)
    {
        if (file.Values.Count == 0 && sheet.NumberColumns().ToList() is var columns && columns.Exists(IsRemand))
            file = file with { Values = columns.FindAll(name => IsRemand(name) || IsSentenced(name)) };
        if (file.Values.Any(IsRemand))
            return file.Values.Count > 1 ? file : throw Unpaired(settings.SentencedLabels[0]);

        var everyGroup = sheet.Peek(file.Choice with { By = null, Value = file.Values is [var one, ..] ? one : null });
        var status = everyGroup.Groups[StatusIn(everyGroup)];
        if (file.By.Any(name => (sheet.Table.FindHeader(name)?.Name ?? Field.NameFor(name)) == status))
            return file;
        sheet.Source.Note($"two-stock needs remand and sentenced apart, so the counts are read by {status}.");
        return file with { By = [.. file.By, status] };
    }

    /// <summary>Adds up the labels that make one stock, as in <c>sentenced=determinate+recall</c>.</summary>
    public CountsTable Merge(CountsTable table, CountsOptions options)
    {
        var column = StatusIn(table);
        var labels = table.Rows.Select(row => row.Key[column]).Distinct().ToList();
        var stocks = labels.ToDictionary(label => label, label => label);
        foreach (var named in ((IReadOnlyList<string>[])[settings.RemandLabels, settings.SentencedLabels]))
        {
            if (named is not [var sum] || labels.Exists(label => TwoStockSettings.IsAmong(label, named)))
                continue;
            foreach (var part in Parts(named))
                stocks[Require(part, labels)] = sum;
        }

        if (!labels.Exists(IsSentenced))
            TakeTheRestForSentenced(labels.FindAll(label => !IsRemand(label)), stocks);
        return stocks.All(each => each.Key == each.Value)
            ? table
            : sheet.Merge(table, column, label => stocks[label], options);
    }

    private static IEnumerable<string> Parts(IEnumerable<string> labels) =>
        labels.SelectMany(label => label.Split('+', StringSplitOptions.TrimEntries));

    private static bool IsIn(string label, IReadOnlyList<string> stock) =>
        TwoStockSettings.IsAmong(label, Parts(stock).Concat(stock));

    private bool IsRemand(string label) => IsIn(label, settings.RemandLabels);

    private bool IsSentenced(string label) => IsIn(label, settings.SentencedLabels);

    private int StatusIn(CountsTable table)
    {
        var labels = table.Groups.Select((_, at) => table.Rows.Select(row => row.Key[at]).Distinct().ToList()).ToList();
        return labels.FindIndex(column => column.Exists(IsRemand)) is >= 0 and var status
            ? status
            : throw Unpaired(settings.RemandLabels[0]);
    }

    private string Require(string part, List<string> labels) =>
        labels.Find(label => TwoStockSettings.IsAmong(label, [part])) ?? throw new InputException(
            sheet.Source.At(), $"no counts are labelled {Phrase.Quote(part)}. {Spelling.Suggest(part, labels)}");

    private void TakeTheRestForSentenced(List<string> others, Dictionary<string, string> stocks)
    {
        if (others.Count == 0)
            throw Unpaired(Rest);
        others.ForEach(label => stocks[label] = Rest);
        sheet.Source.Warn(
            0,
            $"no counts are labelled \"{Rest}\", so all but remand are taken for it: {Phrase.Some(others, 12)}.",
            $"To leave some out, shorten this list: two-stock(sentenced={string.Join('+', others.Take(12))}).");
    }

    private InputException Unpaired(string missing) => new(
        sheet.Source.At(),
        $"two-stock needs counts of remand and of sentenced, and no column or row is called {Phrase.Quote(missing)}.",
        "Name the two, as in `--model \"two-stock(remand=awaiting trial, sentenced=serving)\"`.");
}
