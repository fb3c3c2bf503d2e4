using static Muster.Tests.Pairs.Calendar;

namespace Muster.Tests.Pairs.Slow;

/// <summary>Follows every person of the steady system through each month. It shares no code with Muster.</summary>
internal sealed class SlowCount
{
    private readonly StayMethod stay;
    private readonly Link link;
    private readonly SlowDrivers drivers;
    private readonly SlowCourts courts;
    private readonly SlowCaseload caseload;

    /// <summary>The one change to records, or one that reaches nobody.</summary>
    private readonly SlowChange bill;

    /// <summary>The people whom feedback brings back in each month.</summary>
    private readonly Dictionary<int, double> returning = [];

    private SlowCount(StayMethod stay, Link link, SlowChange[] changes)
    {
        (this.stay, this.link, drivers) = (stay, link, new SlowDrivers(changes));
        courts = link == Link.Courts ? new SlowCourts(drivers) : null;
        caseload = link == Link.Caseload ? new SlowCaseload(changes) : null;
        bill = changes.SingleOrDefault(change => !change.Lever.IsDriver) ?? new SlowChange(Lever.All[0]) { Uptake = 0 };
    }

    /// <summary>Each group's count at the origin and at each month's end.</summary>
    public static Dictionary<string, double[]> Of(StayMethod stay, Link link, params SlowChange[] changes) =>
        new SlowCount(stay, link, changes).Count();

    private Dictionary<string, double[]> Count()
    {
        var (main, heard) = (new double[Months + 1], new double[Months + 1]);
        var (board, licences) = (new SlowBoard(link, drivers), link.IsRecall ? new SlowLicences(link, drivers) : null);
        List<Prisoner> inside = [.. AtOrigin().SelectMany(one => bill.From <= Origin ? bill.Apply(one) : [one])];
        for (var month = 0; month <= Months; month++)
        {
            if (bill.Current && bill.From == First(month))
                inside = [.. inside.SelectMany(bill.Apply)];
            if (month > 0)
                inside = board.Hear(month, [.. inside, .. Admit(month)]);

            var end = End(month);
            foreach (var one in inside.Where(one => one.Leaves <= end))
            {
                licences?.Release(one);
                var term = bill.Sends && (one.LengthIsCut || one.TariffIsCut)
                    ? SlowCaseload.TermIfSent
                    : SlowCaseload.Term;
                caseload?.Join(one.Leaves, one.IsLongClass, term, one.AliveOn(one.Leaves));
                BringBack(one.Leaves, one.LengthIsCut ? one.AliveOn(one.Leaves) : 0);
            }

            inside.RemoveAll(one => one.Leaves <= end);
            foreach (var one in inside)
                (one.IsOtherGroup ? heard : main)[month] += one.AliveOn(end);
        }

        Dictionary<string, double[]> groups = new() { ["main"] = main };
        if (link == Link.Board)
            groups["heard"] = heard;
        if (link.IsRecall)
            groups["recalled"] = licences.Count();
        if (caseload is not null)
            groups["recalled"] = caseload.Count();
        if (link == Link.Courts)
            groups["remand"] = SlowLevels.Remand(drivers, courts.Backlog);
        if (link == Link.Drivers)
            groups["remand"] = SlowLevels.Remand(drivers, ByLittlesLaw);
        if (link == Link.TwoStock)
            groups["nation"] = SlowLevels.TwoStocks(drivers);
        return groups;

        double ByLittlesLaw(int month) => drivers.In(month, "cases", "remand") * Credit(month);
    }

    /// <summary>Those inside can have only the lengths beyond the time that they have served.</summary>
    private IEnumerable<Prisoner> AtOrigin() =>
        from day in PastDays.TakeLast(365)
        from record in Prisoner.AdmittedOn(day)
        where record.Leaves > Origin
        let possible = Array.FindAll(Stays(record), one => one.Leaves > Origin)
        let scale = record.Weight / possible.Sum(one => one.Weight)
        from one in possible.Select(one => one.Part(scale)).Concat(Others(record))
        select one;

    private Prisoner[] Stays(Prisoner record) => stay.Stays(stay.IsLife ? record.ForLife() : record);

    private Prisoner[] Others(Prisoner record) =>
        link == Link.Board ? SlowBoard.Stay.Stays(record with { IsOtherGroup = true }) : [];

    /// <summary>What the days on remand for each case are multiplied by.</summary>
    private double Credit(int month) => courts?.Wait(month)
        ?? drivers.In(month, "time-on-remand", "remand") * drivers.In(month, "share-remanded", "remand");

    /// <summary>Credit moves first, and then the bill acts. It does not act on those whom it adds.</summary>
    private List<Prisoner> Admit(int month)
    {
        var credit = Prisoner.UsualCredit * (link == Link.Courts || stay.FollowsSentence != false ? Credit(month) : 1);
        List<Prisoner> oneADay =
        [
            .. from day in Days(month)
               from record in Prisoner.AdmittedOn(day)
               from possible in Stays(record)
               from one in bill.ByVerdict(possible.WithCredit(credit))
               select one,
        ];
        var aDay = courts?.AdmissionsADay(month)
            ?? drivers.In(month, "cases", "main") * drivers.In(month, "imprisonment-rate", "main");
        var met = oneADay.Where(bill.Meets).Sum(one => one.Weight);
        var more = bill.Lever.Percent * aDay + bill.Lever.Number / 12 / met;
        var back = returning.GetValueOrDefault(month) / oneADay.Where(one => one.IsLongClass).Sum(one => one.Weight);

        List<Prisoner> admitted = [.. Days(month).SelectMany(Prisoner.AdmittedOn).SelectMany(Others)];

        // People who are added by number come as a month's total, on all of its days.
        var inMonth = Days(month).Average(day => day >= bill.From ? bill.UptakeOn(day) : 0);
        foreach (var one in oneADay)
        {
            var isNew = one.Admitted >= bill.From;
            var uptake = bill.Lever.Number > 0 ? inMonth : isNew ? bill.UptakeOn(one.Admitted) : 0;
            var added = uptake > 0 && bill.Meets(one) ? more * uptake : 0;
            admitted.AddRange(isNew ? bill.Apply(one.Part(aDay + added)) : [one.Part(aDay + added)]);
            BringBack(one.Admitted, Math.Max(0, -added) * one.Weight);
            if (bill.Sends && added < 0)
                caseload.Join(one.Admitted, one.IsLongClass, SlowCaseload.TermIfSent, -added * one.Weight);
            if (one.IsLongClass && back > 0)
                admitted.Add(one.Part(back));
        }

        return admitted;
    }

    private void BringBack(int day, double people)
    {
        var month = MonthOf(day + bill.Feedback.Delay);
        returning[month] = returning.GetValueOrDefault(month) + people * bill.Feedback.Share;
    }
}
