namespace Muster.Projects;

/// <summary>Gives a past origin's records the admissions that really followed it.</summary>
internal static class LaterAdmissions
{
    /// <summary>
    /// Adds the later admissions without their ends. Like anyone gone on an unknown day, they are not inside at the
    /// origin, and no length is learned from them.
    /// </summary>
    public static Records Add(Records known, Records later, int lastDay)
    {
        var rows = Rows.Where(
            later.Count,
            row => later.Admitted[row] > known.Origin && later.Admitted[row] <= lastDay && later.IsAdmission(row));
        return MoreRecords.Add(known, MoreRecords.Take(later, rows) with
        {
            Released = Array.ConvertAll(rows, _ => Day.Missing),
        });
    }
}
