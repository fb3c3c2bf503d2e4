namespace Muster.Examples;

/// <summary>Invents a country's prisoners one by one, and gives only their monthly totals by status and sex.</summary>
internal static class MonthlyTotals
{
    private const int YearsSimulated = 40;
    private const int MonthsGiven = 120;

    private static readonly Month Last = new(2024, 12);
    private static readonly string[] Statuses = ["remand", "sentenced"];
    private static readonly string[] Sexes = ["male", "female"];

    public static IEnumerable<ExampleFile> Files()
    {
        var dice = new Dice(2024);
        var totals = new Dictionary<(Month, string Status, string Sex), (int Net, int Admitted, int Released)>();
        var (first, level) = (Last - (12 * YearsSimulated - 1), 0.0);
        for (var day = first.FirstDay.DayNumber; day <= Last.LastDay.DayNumber; day++)
        {
            level = 0.9995 * level + 0.002 * dice.Normal();
            for (var people = dice.Poisson(40 * Math.Exp(level)); people > 0; people--)
                Admit(day, dice.Chance(0.08) ? "female" : "male");
        }

        var inside = new Dictionary<(string, string), int>();
        var rows = new List<string>();
        for (var month = first; month <= Last; month += 1)
        {
            foreach (var (status, sex) in Statuses.SelectMany(status => Sexes.Select(sex => (status, sex))))
            {
                var (net, admitted, released) = totals.GetValueOrDefault((month, status, sex));
                var count = inside[(status, sex)] = inside.GetValueOrDefault((status, sex)) + net;
                if (Last - month < MonthsGiven)
                    rows.Add($"{month},{status},{sex},{count},{admitted},{released}");
            }
        }

        return [ExampleFile.Csv("invented-flows.csv", "month,status,sex,population,admissions,releases", rows)];

        // Six in ten come on remand, and half of those go on to a sentence without leaving.
        void Admit(int day, string sex)
        {
            var onRemand = dice.Chance(0.6);
            var isSentenced = !onRemand || dice.Chance(0.5);
            var tried = day + (onRemand ? 1 + (int)dice.Exponential(110) : 0);
            if (onRemand)
                Hold("remand", sex, (day, true), (tried, !isSentenced));
            if (isSentenced)
            {
                Hold("sentenced", sex, (tried, !onRemand), (tried + 1 + (int)dice.LogNormal(
                    sex == "male" ? 210 : 140, 1.1), true));
            }
        }

        void Hold(string status, string sex, (int Day, bool ByGate) start, (int Day, bool ByGate) end)
        {
            Add(start.Day, 1, start.ByGate ? 1 : 0, 0);
            Add(end.Day, -1, 0, end.ByGate ? 1 : 0);

            void Add(int day, int net, int admitted, int released)
            {
                var key = (Month.Of(Day.ToDate(day)), status, sex);
                var sum = totals.GetValueOrDefault(key);
                totals[key] = (sum.Net + net, sum.Admitted + admitted, sum.Released + released);
            }
        }
    }
}
