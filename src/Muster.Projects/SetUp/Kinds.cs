namespace Muster.Projects;

/// <summary>Works out what each file is, from its columns, its dates and its name.</summary>
internal static class Kinds
{
    private const string NamesPopulation =
        @"popul|\bpop\b|stock|roster|census|snapshot|custody|current|active|inside|poblacion|censo|internos|padron";

    private const string NamesAdmissions = $"{Vocabulary.Admission}|bookings|entradas|altas";
    private const string NamesExits = @"releas|exit|disch|egres|salidas|liberac|excarcel|\bbajas\b|libertades";

    /// <summary>What a file is, judged by itself.</summary>
    /// <param name="records">The file with its columns guessed as those of records.</param>
    /// <param name="blank">The file with no column guessed.</param>
    public static DraftFile Alone(DraftFile records, DraftFile blank)
    {
        string[] personal = ["born", "released", "scheduled_release", "sentence", "sentence_years", "id"];
        records = ((string[])["released", "scheduled_release", "admitted"])
            .Where(meaning => records[meaning] is { } column && IsFigure(column, records)).ToList()
            .Aggregate(records, (file, meaning) => file.Without(meaning));
        if (DatedFigures.Are(records, blank))
            return DatedFigures.Kind(blank);
        if ((records["id"] is not null || Vocabulary.Count.Find(blank.Free) is null)
            && MovementKinds.Of(records) is { } log)
        {
            return RecordColumns.ForKind(log);
        }

        var admitted = records.Columns.FirstOrDefault(column => column.Meaning == "admitted");
        var ofPeople = personal.Any(meaning => records[meaning] is not null) || records["age"]?.Distinct > 20;
        if (admitted is not null && (ofPeople || (admitted.Clue != Clue.Values && records["weight"] is null)))
            return RecordColumns.ForKind(OfRecords(records));
        return ofPeople && Vocabulary.Count.Find(blank.Free) is null
            ? records.As(FileKind.Unused, WithoutAdmissions(records))
            : DatedFigures.Kind(blank);
    }

    /// <summary>
    /// Settles what the files are to each other. A project has either stays, or the other three kinds.
    /// </summary>
    public static List<DraftFile> Together(List<DraftFile> files)
    {
        bool Has(FileKind kind) => files.Exists(file => file.Kind == kind);
        void Change(Func<DraftFile, bool> which, FileKind kind, string reason) =>
            files = files.ConvertAll(
                file => which(file) && !file.IsKindGiven ? RecordColumns.ForKind(file.As(kind, reason)) : file);

        if (files.Exists(file => file.HoldsRecords && file.Kind != FileKind.Movements))
        {
            Change(
                file => file.Kind == FileKind.Movements,
                FileKind.Unused,
                "a log of movements cannot be combined with other files of records");
        }

        if (files.Count(file => file.HoldsRecords) > 1)
        {
            var even = files.FindAll(
                file => file.Kind == FileKind.Population && !IsNamed(file, NamesPopulation)
                    && Admissions(file).AreEven);
            if (even.Count < files.Count(file => file.Kind == FileKind.Population) || Has(FileKind.Exits))
            {
                Change(
                    file => even.Contains(file) && !Has(FileKind.Admissions),
                    FileKind.Admissions,
                    "it has no releases, and its admissions are spread evenly");
            }

            if (Has(FileKind.Population))
                Change(IsClosedStays, FileKind.Exits, "every row has a release date");
        }

        if (Has(FileKind.Stays) && Has(FileKind.Population) && Has(FileKind.Exits))
        {
            Change(
                file => file.Kind == FileKind.Stays, FileKind.Admissions, "other files give the population and exits");
        }

        if (Has(FileKind.Stays))
        {
            Change(
                file => file.HoldsRecords && file.Kind != FileKind.Stays,
                FileKind.Unused,
                "the file of stays already says who came, who left and who is inside");
        }
        else if (Has(FileKind.Population) && files.Exists(file => file.HoldsRecords && file["id"] is null))
        {
            const string Unlinked = "without an id in every file, the files cannot be linked";
            var latest = files.Where(file => file.Kind == FileKind.Population).MaxBy(file => Admissions(file).Last)!;
            Change(
                file => file.Kind is FileKind.Admissions or FileKind.Population && file != latest,
                FileKind.Unused,
                Unlinked);
            if (files.Exists(file => file.Kind == FileKind.Exits && Admissions(file).Last > Admissions(latest).End))
                Change(file => file.Kind == FileKind.Exits, FileKind.Unused, Unlinked);
            if (Has(FileKind.Exits))
                Change(file => file.HoldsRecords, FileKind.Stays, "those inside and those who left are all the stays");
        }

        var flows = files.Find(file => file.Kind == FileKind.Flows);
        Change(
            file => file.Kind == FileKind.Flows && file != flows, FileKind.Unused, "a project has one table of flows");
        if (files.Exists(file => file.HoldsRecords && file.Kind != FileKind.Population) && flows is not null)
        {
            // Its counts can still be checked against the records.
            files[files.IndexOf(flows)] = DatedFigures.Kind(flows.Blank(), mayBeFlows: false) is
            { Kind: FileKind.Counts } headcounts
                ? headcounts
                : flows.As(FileKind.Unused, "the records already say who came and who left");
        }
        else if (flows is { LacksPopulation: false } && !files.Exists(file => file.HoldsRecords))
        {
            Change(file => file.Kind == FileKind.Counts, FileKind.Unused, "the table of flows has the population");
        }

        var counts = files.Find(file => file.Kind == FileKind.Counts);
        Change(
            file => file.Kind == FileKind.Counts && file != counts,
            FileKind.Unused,
            "a project has one table of counts");
        return files;
    }

    public static Events Admissions(DraftFile file) => Events.Of(file["admitted"]?.Days) ?? throw new InputException(
        new Place(file.File.Name, file.Table.HeaderLine),
        $"{WithoutAdmissions(file)}.",
        "Say which does with `--column admitted=HEADER`.");

    public static DraftFile OfRecords(DraftFile file)
    {
        var admissions = Admissions(file);
        if (file["released"] is null && file["id"] is { } id && id.Distinct < id.Filled
            && Vocabulary.Consecutive.Find(file.Free) is not null && file["sex"] is null && file["born"] is null)
        {
            return file.As(FileKind.Sentences, "it says which of a person's sentences are consecutive");
        }

        if (Events.Of(file["released"]?.Days) is not { } releases)
        {
            if (file.Free.FirstOrDefault(IsSeveralDays) is { } days)
            {
                return file.As(
                    FileKind.Unused,
                    $"it lists the people inside on several days ({Phrase.Quote(days.Field.Header)}), and each day "
                    + "needs a file of its own");
            }

            if ((file["released"] ?? file.Free.FirstOrDefault(HeadsReleases)) is { } unread
                && Unreadable(unread, file.Table) is [_, ..] lines)
            {
                return file.As(
                    FileKind.Unused,
                    $"the column {Phrase.Quote(unread.Field.Header)} seems to say who has left, but its cells "
                    + $"cannot be read as dates ({Phrase.Lines(lines)})");
            }

            return IsNamed(file, NamesAdmissions) && !IsNamed(file, NamesPopulation)
                ? file.As(FileKind.Admissions, "it has no releases, and its name says so")
                : file.As(FileKind.Population, "it has admission dates and no past releases");
        }

        var open = file["released"]!.Days!.Count(day => day == Day.Missing);
        if (IsNamed(file, NamesExits) && !IsNamed(file, NamesAdmissions) && open * 50 <= file.Table.Count)
            return file.As(FileKind.Exits, "its rows have release dates, and its name says so");
        var toCome = releases.ShareAfter(admissions.End);
        var reachesFar = releases.Last - admissions.End > Duration.DaysInYear;
        if (file["release_reason"] is null
            && toCome > (IsNamed(file, NamesPopulation) ? 0.5 : reachesFar ? 0.75 : 0.9))
        {
            file = file["scheduled_release"] is null
                ? file.With(file["released"], "scheduled_release")
                : file.Without("released");
            return file.As(FileKind.Population, "its release dates are still to come");
        }

        return open == 0 && releases.Last - admissions.Last < Duration.DaysInYear
            ? file.As(FileKind.Exits, "every row has a release date")
            : file.As(FileKind.Stays, "it has both people who have left and people still inside");
    }

    /// <summary>
    /// Head counts of 20,000 to 50,000 are also a spreadsheet's day numbers. Under a header that does not speak of a
    /// date they are counts, if the rows are nobody's and another column dates them.
    /// </summary>
    private static bool IsFigure(Profile column, DraftFile file) =>
        !column.PlainlyHoldsDates && !Meaning.Says(column.Words, Vocabulary.Date) && file["id"] is null
        && file["born"] is null && FigureKinds.Dating(file.Table)?.Fields.Contains(column.Field) == false;

    private static bool HeadsReleases(Profile column) => Meaning.Says(column.Words, Vocabulary.Release)
        && Meaning.Says(column.Words, @"date|dt\b|time|fecha|^\w+( (on|at))?$")
        && !Meaning.Says(column.Words, $"{Vocabulary.Planned}|{Vocabulary.Sort}|elig|prior|prev");

    /// <summary>The lines on which a column has figures that are no date, placeholder or flag.</summary>
    private static int[] Unreadable(Profile column, Table table)
    {
        var days = new Findings().Try(
            () => DateCells.Read(table.InOrder(DateOrder.DayFirst), column.Field, DateRole.Event).Days);
        var isLong = column.Field.Values.Read(cell => cell.Length > 3);
        return table.Lines.Gather(Rows.Where(table.Count, row => isLong[row] && days?[row] == Day.Unreadable));
    }

    /// <summary>Says which dates a file has, where none of them is that of admission.</summary>
    private static string WithoutAdmissions(DraftFile file) =>
        file.Columns.Where(column => column.Profile.PlainlyHoldsDates).Select(column => Phrase.Quote(column.Header))
            .ToList() is [_, ..] dates
            ? $"no column holds the date of admission: its dates are {Phrase.Some(dates, 6)}"
            : "no column holds the date of admission";

    private static bool IsSeveralDays(Profile column) => Meaning.Says(column.Words, Vocabulary.DrawnUp)
        && column.Distinct > 1 && column.Distinct * 10 < column.Filled && column.Days is not null;

    private static bool IsClosedStays(DraftFile file) =>
        file.Kind == FileKind.Stays && file["released"]!.Days!.Count(day => day < 0) * 50 <= file.Table.Count;

    /// <summary>A sheet's own name counts before its workbook's.</summary>
    private static bool IsNamed(DraftFile file, string pattern) =>
        Meaning.Says(Profile.WordsOf(file.Table.Options.Sheet ?? Path.GetFileName(file.File.Path)), pattern);
}
