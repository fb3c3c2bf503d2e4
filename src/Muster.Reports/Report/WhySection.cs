using Microsoft.AspNetCore.Components;

namespace Muster.Reports;

/// <summary>Why the population moved in the last year, and why it is projected to move.</summary>
internal sealed class WhySection(ReportView view) : ReportSection(view)
{
    public override string Id => "why";

    public override string Title => Words["Why it moves"];

    private IEnumerable<AccountView> Accounts =>
        Results.Accounts.Select(account => new AccountView(account, Words) { People = View.People });

    public override IEnumerable<string> Findings() => Accounts
        .Take(Results.Accounts.Count(account => !account.IsProjected))
        .Select(account => account.Sentences());

    public override IEnumerable<RenderFragment> Parts()
    {
        foreach (var (account, shown) in Results.Accounts.Zip(Accounts))
        {
            yield return Show.Heading(account.IsProjected
                ? View.OfLead(Words["The projection"])
                : Words["The last year"]);
            yield return Show.Paragraph(shown.Sentences());
            if (account.Total.Causes.All.Any(people => Math.Abs(people) >= 0.5))
                yield return Show.Figure(shown.Chart with { Note = shown.Meaning }, Words);
        }
    }
}
