using static System.FormattableString;

namespace Muster.Cli.Tests;

/// <summary>How a table of counts is laid out.</summary>
public enum CountsShape
{
    /// <summary>A row for each date and prison.</summary>
    LongByPrison,

    /// <summary>A row for each date, prison and legal status.</summary>
    LongByStatus,

    /// <summary>A row for each prison, with the dates across.</summary>
    Wide,

    /// <summary>A row for each date, with each prison's name over "Remand" and "Sentenced".</summary>
    TwoRowHeaders,
}

/// <summary>Writes an estate's counts as an agency might, with a random choice of what agencies add to them.</summary>
internal sealed class InventedCountsTable(InventedEstate estate, CountsShape shape, Random random)
{
    private readonly bool hasTotal = random.Next(3) == 0;
    private readonly bool hasFlags = random.Next(3) == 0;
    private readonly bool hasFooter = random.Next(3) == 0;
    private readonly bool hasRepeatedHeader = random.Next(3) == 0;
    private readonly string dateWords = random.GetItems(["", "", "YE ", "As at "], 1)[0];

    /// <summary>The label of rows beside those of "Inmates" that count something else; null for none.</summary>
    public string Unlike { get; } = shape is CountsShape.LongByPrison or CountsShape.Wide
        ? random.GetItems([null, null, null, "Capacity", "Rate per 100000", "Parole", "Average"], 1)[0]
        : null;

    public List<string> Lines()
    {
        var months = Enumerable.Range(0, InventedEstate.Months).ToList();
        List<InventedEstate.Count> counts = [.. estate.Shown, .. hasTotal ? months.Select(estate.Everyone) : []];
        var prisons = counts.Select(count => count.Prison).Distinct().ToList();
        string[] kinds = Unlike is null ? [""] : ["Inmates,", $"{Unlike},"];
        var (kind, spare) = (Unlike is null ? "" : "Type,", hasRepeatedHeader ? ",Remark,Remark" : "");
        var blanks = hasRepeatedHeader ? ",," : "";
        List<string> lines = shape switch
        {
            CountsShape.LongByPrison =>
            [
                $"Period,Facility,{kind}Count{spare}",
                .. from count in counts.OrderBy(count => count.Month)
                   from label in kinds
                   select $"{Date(count.Month)},{count.Prison},{label}{Figure(count, label)}{blanks}",
            ],
            CountsShape.LongByStatus =>
            [
                $"Period,Prison,Status,Count{spare}",
                .. counts.SelectMany(count => (string[])
                [
                    $"{Date(count.Month)},{count.Prison},Remand,{Flagged(count.Remand)}{blanks}",
                    $"{Date(count.Month)},{count.Prison},Sentenced,{Flagged(count.Sentenced)}{blanks}",
                ]),
            ],
            CountsShape.Wide =>
            [
                $"Establishment,{kind}{string.Join(',', months.Select(Date))}",
                .. from prison in prisons
                   from label in kinds
                   let figures = months.Select(month => Of(prison, month) is { } count ? Figure(count, label) : "-")
                   select $"{prison},{label}{string.Join(',', figures)}",
            ],
            _ =>
            [
                $"Date,{string.Join(',', prisons.Select(prison => $"{prison},"))}",
                $",{string.Join(',', prisons.Select(_ => "Remand,Sentenced"))}",
                .. months.Select(month => $"{Date(month)}," + string.Join(',', prisons.Select(prison =>
                    Of(prison, month) is { } count ? $"{Flagged(count.Remand)},{Flagged(count.Sentenced)}" : ","))),
            ],
        };

        var commas = lines[0].Count(letter => letter == ',');
        string[] footer = [$"Percent change{new string(',', commas)}", $"2022-2023{new string(',', commas)}1.5"];
        return [.. lines, .. hasFooter ? footer : []];

        InventedEstate.Count Of(string prison, int month) =>
            counts.Find(count => count.Prison == prison && count.Month == month);
    }

    private string Date(int month) => dateWords + Invariant($"{InventedEstate.EndOf(month):d MMMM yyyy}");

    private string Figure(InventedEstate.Count count, string label) =>
        Flagged(label is "" or "Inmates," ? count.People : count.Sentenced);

    private string Flagged(int figure) => hasFlags && figure % 4 == 0 ? $"{figure} p" : $"{figure}";
}
