using Muster.Drivers;
using Muster.Levels;
using Muster.Modelling;

namespace Muster.Settings;

[Method("little", "Remand is cases × share remanded × mean time (New Zealand Ministry of Justice, 2005).")]
internal sealed class LittleSettings : LevelSettings
{
    [Setting(
        "The past drivers: year, any columns such as sex and offence, cases, remanded, and mean_days or mean_months.",
        Required = true)]
    public CountsSettings File { get; set; } = null!;

    [Setting("The trend in prosecutions.")]
    public TrendSettings Cases { get; set; } = new();

    [Setting("The trend in the share remanded, which is remanded / cases.")]
    public TrendSettings Share { get; set; } = new();

    [Setting("The trend in the mean time on remand, in the file's unit.")]
    public TrendSettings Time { get; set; } = new();

    [Setting("The population at risk by year, past and future. The trend in cases is then taken for each head of it.")]
    public CountsSettings? AtRisk { get; set; }

    [Setting(
        "The time over which the gap between the law and the origin's count is closed.",
        Min = 1,
        Max = 100 * Duration.DaysInYear)]
    public Duration Join { get; set; } = new(Duration.DaysInYear);

    [Setting(
        "The groups against whose sentences the time is credited; by default all whose stays follow from sentences.")]
    public Word[] CreditedTo { get; set; } = [];

    [Setting("Other trends for the file's cells that meet a `where`; the first match holds.")]
    public Variant[] Except { get; set; } = [];

    public override void Check(Findings findings)
    {
        foreach (var (key, _) in Except.SelectMany(one => one.Written.Entries)
            .Where(entry => entry.Key.Text is not ("where" or "cases" or "share" or "time")))
        {
            findings.Error(
                key.Place, $"an exception cannot set `{key.Text}` here.", "It may set `cases`, `share` and `time`.");
        }
    }

    public override ILevel Build(CountedGroup group)
    {
        var (basis, timeline) = (group.Basis, group.Basis.Timeline);
        var file = YearlyDrivers
            .Read(basis, File, ["cases", "prosecutions"], ["remanded"], ["mean_days", "mean_months"])
            .OfGroup(basis, group.Name);
        var (yearly, own) = (new YearlyDrivers(basis, file), SettingsOf(file.Cells, basis));
        var cases = new Figure("cases", 0) { Adds = true, Scale = YearlyFile.AtRisk(basis, AtRisk, file.Cells) };
        var (wider, widerOf) = file.Cells.By(
            [.. file.Cells.Names.Where(name => name != Group.Column && basis.Records.Attributes.ContainsKey(name))]);
        var level = new LittleLevel
        {
            Timeline = timeline,
            Cells = file.Cells.InGroup(group.Name),
            Cases = ByPeriod(yearly.Project(cell => own[cell].Cases, cases)),
            Remanded =
                ByPeriod(yearly.Project(cell => own[cell].Share, new Figure("the share remanded", 1, 0) { Most = 1 })),
            Days = ByPeriod(
                yearly.Project(cell => own[cell].Time, new Figure("the time on remand", 2)),
                file.Values[2] == "mean_months" ? Duration.DaysInMonth : 1),
            AtOrigin = group.AtOrigin(),
            Takes = group.SharesOf(file),
            Join = Join.Days,
            CreditedTo = group.Credited(CreditedTo, Place),
            WiderOfCell = widerOf,
            WiderOfRecord = CellsOfRecords(basis, wider),
        };
        TellOfGap(group, level);
        return level;

        // A year's figure stands in its middle, and the months between lie on straight lines.
        double[][] ByPeriod(Func<int, double>[] cells, double unit = 1) =>
            Array.ConvertAll(cells, inYear => Array.ConvertAll(timeline.Ends, day =>
        {
            var (date, month) = (Day.ToDate(day), Month.Of(Day.ToDate(day)));
            var years =
                month.Year + (month.Number - 1 + (double)date.Day / month.Days - (int)basis.Project.YearEnd + 6) / 12;
            return unit * double.Lerp(inYear((int)years), inYear((int)years + 1), years % 1);
        }));
    }

    private void TellOfGap(CountedGroup group, LittleLevel level)
    {
        const double Doubtful = 0.2;
        var (byLaw, counted) = (level.ByLawAtOrigin, level.AtOrigin.Sum());
        var gap = $"Little's law gives {Phrase.People(Math.Round(byLaw))} in \"{group.Name}\" at the origin, against "
            + $"{Phrase.Number(counted)} counted. The projection moves to the law's figure over {Join}.";
        if (Math.Abs(byLaw - counted) > Doubtful * counted)
            group.Basis.Findings.Warn(Place, gap, "Check the file's unit of time and the trends, or lengthen `join`.");
        else
            group.Basis.Learn(gap);
    }

    private int[] CellsOfRecords(Basis basis, CellTable cells)
    {
        var values = CellMixes.ValuesOf(basis, cells, Place);
        var places = Rows.All(cells.Count).ToDictionary(cell => CellTable.Key(cells[cell]));
        return basis.Once((File.Identity, string.Join('\n', places.Keys)), _ => Array.ConvertAll(
            Rows.All(basis.Records.Count),
            record => basis.Records.Credit[record] > 0
                ? places.GetValueOrDefault(CellTable.Key(values(record)), -1)
                : -1));
    }

    private LittleSettings[] SettingsOf(CellTable cells, Basis basis)
    {
        foreach (var exception in Except)
            basis.RefuseUnseen(exception.Where, cells.Find);
        var tests = Array.ConvertAll(Except, exception => exception.Where.Test(cells));
        return Array.ConvertAll(Rows.All(cells.Count), cell =>
            Array.FindIndex(tests, holds => holds[cell]) is >= 0 and var first
                ? (LittleSettings)Except[first].Settings
                : this);
    }
}
