namespace Muster.Settings;

/// <summary>Checks the groups that the caseloads take people from, and send them back to.</summary>
internal static class CaseloadLinks
{
    public static void Check(CaseloadSettings[] caseloads, GroupSettings[] groups, Findings findings)
    {
        foreach (var caseload in caseloads)
        {
            foreach (var name in caseload.From)
                findings.Try(() => Find(name, groups, "has only counts, and so no releases"));
            if (caseload.Revocations?.To is { } to)
                findings.Try(() => CheckTarget(caseload, to, caseloads, groups));
        }
    }

    private static GroupSettings Find(Word name, GroupSettings[] groups, string ifCounted) =>
        GroupSettings.Find(name, groups) is { Level: null } found
            ? found
            : throw new InputException(name.Place, $"the group \"{name}\" {ifCounted}.", "Name a group with a `stay`.");

    private static void CheckTarget(
        CaseloadSettings caseload, Word to, CaseloadSettings[] caseloads, GroupSettings[] groups)
    {
        var target = Find(to, groups, "has only counts, and so no stay for the revoked to take");
        var (fault, remedy) = target switch
        {
            { Stay.HasParole: true } => ("waits for the parole board", "Use `arrivals: recall` for such people."),
            { Arrivals: RecallSettings } => ("has its recalls already", "Give it `arrivals: none`."),
            _ when groups.Any(group => (group.Arrivals as RecallSettings)?.From.Any(IsTarget) == true) =>
                ("starts a licence under `recall`, which cannot follow the revoked", "Make that licence a caseload."),
            _ when caseloads.Any(other => other.Term.ToSentenceEnd && other.From.Any(IsTarget)) => (
                "feeds a caseload with `term: sentence`, which would give the revoked their whole sentence again",
                "Take it out of that `from`, and give its releases a caseload of their own with a usual `term`."),
            _ => (null, null),
        };
        if (fault is not null)
        {
            throw new InputException(
                to.Place, $"the revoked of \"{caseload.Name}\" cannot join \"{to}\", which {fault}.", remedy);
        }

        bool IsTarget(Word name) => name.Text == to.Text;
    }
}
