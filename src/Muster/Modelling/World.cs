using System.Collections.Concurrent;
using Muster.Data;
using Muster.Drivers;
using Muster.Settings;

namespace Muster.Modelling;

/// <summary>One set of beliefs about the baseline: its model, with the law already passed, and its count.</summary>
internal sealed class World
{
    public const string AddMortality =
        "Add `mortality: { table: us-2014 }` at the top level, or name your own life table.";

    private readonly Basis basis;
    private readonly Census census;
    private readonly Lazy<Ledger> ledger;
    private readonly ConcurrentDictionary<Layout, Ledger> standing = [];

    public World(Basis basis, ProjectSettings settings, Layout layout, CancellationToken cancellation)
    {
        (this.basis, Settings) = (basis, settings);

        // Every scenario starts from the same people, so only the baseline may leave any out.
        var bad = settings == basis.Project ? basis.BadRows : new BadRows(BadRowRule.Stop, basis.Findings);
        var mortality = settings.Mortality is { } deaths ? basis.Findings.Try(() => Deaths.Build(basis, deaths)) : null;
        var courts = settings.Courts is { } written ? basis.Findings.Try(() => new CourtPlan(basis, written)) : null;
        if (settings.Courts is not null)
            basis.Findings.StopOnErrors();
        var around = new Surroundings(settings, mortality, courts);
        var groups = Groups.Build(basis, around, bad);
        Model = new Model(basis.Records, groups, mortality, layout, basis.Timeline);
        CheckLives();
        WarnOfOverdue();

        census = new Census(Model, layout, cancellation);
        System = Systems.Build(basis, around, Model);
        Changes = new Changes(basis, Model, System);
        Law = Under(census, Changes.Build(Proposal.Of("law", settings.Changes)));
        standing[layout] = Law.Difference;
        ledger = new Lazy<Ledger>(() =>
        {
            var count = new Ledger(layout, basis.Timeline);
            count.Add(System.Plain(census));
            count.Add(Law.Difference);
            return count;
        });
    }

    public ProjectSettings Settings { get; }

    public Model Model { get; }

    public JusticeSystem System { get; }

    public Census Census => census;

    public Changes Changes { get; }

    public Reform Law { get; }

    public Ledger Ledger => ledger.Value;

    /// <summary>Makes further changes, and counts their effect in every category or, more quickly, in total.</summary>
    public Reform With(Change[] changes, bool totalOnly = false)
    {
        var counter = totalOnly ? census.InTotal() : census;
        if (System.IsPlain)
            return Reform.Of(counter, Law.Cohorts, Law.Changes, changes);
        if (changes.Length == 0)
            return Law with { Changes = [], Touches = [], Difference = new Ledger(counter.Layout, basis.Timeline) };

        var reform = System.Enact(counter, Law.Changes, changes);
        reform.Difference.Add(standing.GetOrAdd(counter.Layout, _ => Under(counter, Law.Changes).Difference), -1);
        return reform with { Changes = reform.Changes[^changes.Length..], Touches = reform.Touches[^changes.Length..] };
    }

    /// <summary>What the total would gain if only some of the law had been passed.</summary>
    public Reform WithOnly(Change[] law) => Under(census.InTotal(), law);

    private Reform Under(Census counter, Change[] law) =>
        System.IsPlain ? Reform.Of(counter, Model.Cohorts, [], law) : System.Enact(counter, law, []);

    private void CheckLives()
    {
        var records = Model.Records;
        var mortal = Model.Cohorts.Select(cohort => cohort.Pattern).Distinct().SelectMany(pattern => pattern.Records(
            stay => Model.Mortality is null
                ? stay.Length.IsLife && !stay.AwaitsBoard
                : !stay.Observed && records.Born[stay.Record] == Day.Missing));
        if (mortal.Distinct().ToList() is not [var first, ..] found)
            return;
        if (Model.Mortality is null)
        {
            throw new InputException(
                Model.RuleFor(first).Place,
                $"{Phrase.Count(found.Count, "record has", "records have")} a life stay (the first is "
                + $"{records.PlaceOf(found.Min())}), "
                + "but there is no `mortality`, so nobody would ever die.",
                AddMortality);
        }

        basis.Findings.Warn(
            Settings.Mortality!.Place,
            $"for mortality, {Phrase.Count(found.Count, "record")} of unknown age {(found.Count == 1 ? "is" : "are")} "
            + "given the "
            + $"median age at admission, {(int)(Model.UsualAge / Duration.DaysInYear)}.");
    }

    private void WarnOfOverdue()
    {
        foreach (var (group, rule, people) in Model.Overdue)
        {
            basis.Findings.Warn(
                rule.Place,
                $"{Phrase.Count(people, "person", "people")} in \"{group.Name}\" {(people == 1 ? "is" : "are")} "
                + "overdue: inside "
                + $"at the origin although the stay should be over. They are assumed to {rule.Overdue.Assumption}.");
        }
    }
}
