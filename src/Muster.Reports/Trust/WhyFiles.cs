namespace Muster.Reports;

/// <summary>The files of <c>muster why</c>.</summary>
internal static class WhyFiles
{
    /// <summary>The causes as they may be published.</summary>
    public static Account Published(this Why why) =>
        why.Account.Suppressing(why.Settings.SuppressBelow).Rounded(DisclosureRules.Of(why.Settings));

    /// <summary>Writes them beside whatever else is in the folder, and returns their names.</summary>
    public static string[] Save(Why why, string folder, CancellationToken cancellation)
    {
        var words = Words.In(why.Settings.Language);
        var view = new AccountView(why.Published(), words) { Title = why.Settings.Title };
        Output[] outputs =
        [
            Output.Csv(new ResultTable("why", "Why", "breakdown,category,cause,people", rows =>
            {
                foreach (var (category, _, _, causes) in why.Published().Rows)
                {
                    foreach (var (cause, people) in Causes.Names.Zip(causes.All))
                        rows.Text(category.Breakdown).Text(category.Name).Text(cause).Number(people).End();
                }
            })),
            new("why.html", stream => Page.Write<WhyPage>(view, words, stream)),
        ];
        OutputFolder.Replace(folder, outputs, () => Output.EarlierIn(folder, outputs), why.Inputs, cancellation);
        ControlStamps.Add(folder, outputs, DisclosureRules.Of(why.Settings));
        return [.. outputs.Select(output => output.Name)];
    }
}
