namespace Muster.Projects;

/// <summary>Refuses, as soon as a file is read, a report that would name people or be too large to hold.</summary>
internal static class ReportLimits
{
    /// <summary>
    /// Scenarios × categories × months: the rows of <c>population.csv</c>, at 32 bytes each in memory.
    /// </summary>
    public const long MostRows = 20_000_000;

    public static void Check(Table table, ProjectSettings project)
    {
        foreach (var name in project.ReportBy.SelectMany(columns => columns))
        {
            if (table.Find(name.Text) is { } field && Privacy.IsNamedSo(field))
            {
                throw new InputException(
                    name.Place,
                    $"`{name}` could identify people, so nothing is reported by it.",
                    "Put its values into categories with `derive`.");
            }
        }

        Check(
            project.ReportBy.Sum(columns => Categories(table, columns, project)) + project.Groups.Length + 1, project);
    }

    public static void Check(long categories, ProjectSettings project)
    {
        var scenarios = project.Scenarios.Length + 1;
        if (scenarios * categories * project.Months > MostRows)
        {
            throw new InputException(
                project.PlaceOf(nameof(project.ReportBy)),
                $"{Phrase.Count(scenarios, "scenario")} × {Phrase.Number(categories)} categories × {project.Months} "
                + $"months come to more than {Phrase.Number(MostRows)} rows of results, which is the limit.",
                "Report by fewer columns, shorten the horizon, or divide the scenarios among several projects.");
        }
    }

    /// <summary>The categories of one breakdown, as far as the file's own columns make them.</summary>
    private static long Categories(Table table, ColumnName[] columns, ProjectSettings project)
    {
        var own = columns.Where(name => name.Text != Layout.Age).Select(name => table.Find(name.Text)).OfType<Field>();
        var bands = columns.Any(name => name.Text == Layout.Age) ? project.AgeBands.Length + 1 : 1;
        return (long)bands * Cells.By(table.Count, own.Select(field => field.Values)).Count;
    }
}
