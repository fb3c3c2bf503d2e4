using System.Text.RegularExpressions;

namespace Muster.Projects;

/// <summary>Names the columns that look like one of Muster's, which the file then lacks.</summary>
internal static partial class UnusedColumns
{
    /// <param name="table">The file, under the project's names for its columns.</param>
    /// <param name="role">What its rows stand for.</param>
    /// <param name="isUsed">Whether the project makes some other use of a column.</param>
    /// <param name="project">The project, which may derive what the file lacks.</param>
    public static IEnumerable<Problem> In(Table table, Role role, Func<Field, bool> isUsed, ProjectSettings project)
    {
        var had = table.Fields.Select(field => field.Name)
            .Concat(project.Derive.Select(one => Field.NameFor(one.Name.Text))).Select(Need).ToHashSet();
        var found = (from field in table.Fields
                     where !RecordFile.Known.Contains(field.Name) && !isUsed(field)
                     let ours = Resembled(field)
                     where ours is not null && !had.Contains(Need(ours))
                         && (role, ours) is not (Role.Exits, "scheduled_release")
                     select (Field: field, Ours: ours)).ToList();
        if (found is not [var first, ..])
            yield break;
        var likenesses = found.Select(one => $"{Phrase.Quote(one.Field.Header)} looks like `{one.Ours}`");
        var header = Phrase.Quote(first.Field.Header);
        yield return new Problem(
            new Place(table.File, table.HeaderLine, first.Field.Number),
            $"{Phrase.Count(found.Count, "column is", "columns are")} not used: {string.Join("; ", likenesses)}.",
            $"To use one, write `columns: {{ {first.Ours}: {header} }}` beside the file's name. To set it aside, give "
            + $"it a name that Muster does not know: `columns: {{ other_{first.Field.Number}: {header} }}`.");
    }

    /// <summary>Columns that can stand in for one another meet one need.</summary>
    private static string Need(string name) => name switch
    {
        "age" => "born",
        "custody_from" => "credit_days",
        _ => SentenceColumns.Parts.ContainsKey(name) ? "sentence" : name,
    };

    private static string? Resembled(Field field)
    {
        if (PersonColumns.IsNumber(field))
            return "id";
        var words = PlainWords.Of(field);
        return CustodyWords.HeadsReason(words) ? "release_reason"
            : Likeness().Match(words).Groups.Values.Skip(1).FirstOrDefault(group => group.Success)?.Name
                ?? (words.Length > 6 ? Misspelt(field.Name) : null);
    }

    /// <summary>One of Muster's longer names with a letter dropped, added or changed at its end or within it.</summary>
    private static string? Misspelt(string name) => RecordFile.Known.FirstOrDefault(ours =>
    {
        var start = name.AsSpan().CommonPrefixLength(ours);
        var end = name.Reverse().Zip(ours.Reverse()).TakeWhile(pair => pair.First == pair.Second).Count();
        return ours.Length > 8 && Math.Abs(name.Length - ours.Length) <= 1
            && start + end >= Math.Max(name.Length, ours.Length) - 1;
    });

    [GeneratedRegex(
        @"^((?<scheduled_release>((proj\w*|prj|sched\w*|expected|anticipated|est\w*|tentative|planned|earliest) "
        + @"(releas\w*|rel|discharge|out)|(fecha (de )?)?(salida|libertad|egreso) (prevista|probable|estimada))"
        + @"( date| dt)?|prd|erd)"
        + @"|(?<released>(actual )?(released?|rel|discharged?|exit|out) ?(date|dt|on|at|time|timestamp|datetime)"
        + @"( time)?|date (of )?(released?|discharged?|exit|out)|released?|(fecha (de )?)?(salida|egreso|liberacion))"
        + @"|(?<credit_days>((jail|custody|pre ?trial|pre ?sentence|remand|time served) (time )?)?credits?( days?)?"
        + @"|days (of )?credit(ed)?|credit (for )?time served|(remand|pre ?trial) days|(dias de )?abono)"
        + @"|(?<custody_from>custody (start |begin )?date|fecha (de )?(detencion|captura))"
        + @"|(?<born>d ?o ?b|birth ?(date|day|dt)?|date of birth|(fecha (de )?)?nacimiento)"
        + @"|(?<age>edad|age (at|on) (admission|booking|intake))"
        + @"|(?<sex>gender|sexo|genero|(inmate|offender) (sex|gender)|sex code)"
        + @"|(?<sentence_years>sent(ence)? (length )?(in )?(years|yrs))"
        + @"|(?<sentence_months>(aggregate |total )?sent(ence)? (length )?(in )?(months|mos))"
        + @"|(?<sentence_days>sent(ence)? (length )?(in )?days)"
        + @"|(?<sentence>(total|aggregate|max|maximum) sentence( length)?|sentence (length|term)|condena|pena))$",
        RegexOptions.ExplicitCapture)]
    private static partial Regex Likeness();
}
