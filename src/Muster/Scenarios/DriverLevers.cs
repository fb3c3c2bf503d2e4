namespace Muster;

/// <summary>Checks a change against the drivers and the counted groups that the project has.</summary>
internal sealed class DriverLevers(Estimates estimates, Findings findings)
{
    private readonly Evidence evidence = estimates.Evidence;
    private readonly Stock prison = estimates.System.Prison;

    public DriverLever Build(ChangeSettings change, Driver driver, MoreOrLessSetting size)
    {
        var (key, place) = (Key.NameOf($"{driver}"), change.PlaceOf($"{driver}"));
        var controls = estimates.System.Controls.Where(control => control.Driver == driver).ToList();
        if (controls.Count == 0)
            throw new InputException(place, $"`{key}` has no meaning in this project.", $"It needs {Needs(driver)}.");
        if (size.Percent is null && !controls.TrueForAll(control => control.HasNumber))
        {
            throw new InputException(
                place,
                $"`{key}` needs a percentage here, such as +10%.",
                driver == Driver.SittingDays ? "For a number, give today's `sitting-days` under `courts`." : null);
        }

        var lever = new DriverLever(key, driver, size.Percent ?? default, size.Number, change.Where);
        if (driver is Driver.Cases or Driver.ImprisonmentRate)
            WarnOfUndriven(change, driver, place);
        if (change.Where is not { } where)
            return lever;

        var all = CellTable.Join([.. controls.Select(control => control.Cells)]);
        if (!controls.Exists(control => control.Cells.Settles(where)))
        {
            throw new InputException(
                where.Place,
                $"`{key}` cannot be picked out by this condition.",
                all.Names.Length == 0
                    ? "It is one figure for everyone: remove `where`."
                    : $"It differs only by {string.Join(", ", all.Names)}.");
        }

        evidence.RefuseUnseen(where, all.Find);
        if (!controls.Exists(control => lever.Reaches(control.Cells).Contains(true)))
            throw new InputException(where.Place, $"nothing that has `{key}` meets this condition.");
        if (controls.Find(
            control => !control.Cells.Settles(where) && control.Cells.MayMeet(where).Contains(true)) is { } missed)
        {
            findings.Warn(
                where.Place,
                $"some figures for `{key}` have no {string.Join(" or ", where.Columns.Except(missed.Cells.Names))}, so "
                + "this change leaves those as they are.");
        }

        return lever;
    }

    /// <summary>A lever on stays cannot reach a group that has only counts.</summary>
    public void CheckCounted(ChangeSettings change)
    {
        var (cells, where) = (evidence.Counts.Levels.Cells, change.Where);

        // A change compares ages in years, and counts have only bands of them.
        var holds = where?.Columns.Contains(Layout.Age) == true ? new bool[cells.Count] : cells.Meet(where);
        List<string> groups = [.. Rows.Where(cells.Count, cell => holds[cell])
            .Select(cell => $"\"{cells.ValueOf(cell, Trait.Group)}\"").Distinct()];
        var missed = $"{string.Join(", ", groups)}, of which there are only counts";
        if (prison.Groups.Count == 0 || (groups.Count > 0 && where is not null
            && !where.Test(evidence.Records).Where((_, record) => prison.HasStays(record)).Contains(true)))
        {
            throw new InputException(
                change.Place,
                "this lever needs records, so it has no meaning for "
                + $"{(groups.Count > 0 ? missed : "a project of counts")}.",
                "Use the lever `population`, as in `population: -5%`.");
        }

        if (groups.Count > 0)
            findings.Warn(change.Place, $"this change does not reach {missed}.", "The lever `population` can.");
    }

    /// <summary>Recalls follow from releases, so what is worked out before those cannot reach them.</summary>
    public void CheckRecalled(ChangeSettings change, Func<Expression?, Condition> conditionOf)
    {
        var (what, remedy) = change.Admissions is { Percent: null, Number: < 0 }
            ? ("a number of admissions", "Use a percentage, or the lever `recall-rate`.")
            : ("`feedback`", "They go back on licence, and return at its rate.");
        if (change.Feedback is null && change.Admissions is not { Percent: null, Number: < 0 })
            return;
        var where = conditionOf(change.Where);
        var reached = prison.Groups.Where(group => group.Members.Any(where.MayHold))
            .ToLookup(group => group.Arrivals.Any(arrivals => arrivals is Recalls), group => $"\"{group.Name}\"");
        var message = $"{what} does not reach the recalls of {string.Join(" and ", reached[true])}.";
        if (reached[true].Any() && !reached[false].Any())
            throw new InputException(change.Place, message, remedy);
        if (reached[true].Any())
            findings.Warn(change.Place, message, remedy);
    }

    /// <summary>Admissions that are replayed or forecast do not follow from prosecutions.</summary>
    private void WarnOfUndriven(ChangeSettings change, Driver driver, Place place)
    {
        var records = prison.Records;
        var tests = (change.Where?.Conjuncts() ?? []).Where(part => part.Columns.All(records.Attributes.ContainsKey))
            .Select(part => part.Test(records)).ToList();
        List<string> missed =
        [
            .. from own in prison.Groups
               where own.Arrivals.Any(arrivals => arrivals is not Recalls
                   && !arrivals.Controls.Any(control => control.Driver == driver)
                   && arrivals.Models(prison.Timeline).Any(record => tests.TrueForAll(holds => holds[record])))
               select Phrase.Quote(own.Name),
        ];
        if (missed.Count > 0)
        {
            findings.Warn(
                place,
                $"`{Key.NameOf($"{driver}")}` does not reach the admissions of {Phrase.Some(missed, 6)}, which do not "
                + "follow from that figure.",
                "To move them too, add a change with the lever `admissions`.");
        }
    }

    private static string Needs(Driver driver) => driver switch
    {
        Driver.Population => "a group with a `level`. For records, use `admissions` or `stay`",
        Driver.Cases => "`courts`, the arrivals `drivers` or the level `little`",
        Driver.ImprisonmentRate => "the arrivals `drivers`",
        Driver.ShareRemanded or Driver.TimeOnRemand => "the level `little`",
        Driver.SittingDays => "`courts`",
        Driver.GuiltyPleas => "`courts` with `guilty-pleas` and hearing times",
        Driver.Hearings => "a `parole-board` with its `hearings`, and a group whose stay is `parole`",
        Driver.ReleaseChance => "a group whose stay is `parole`",
        Driver.RecallRate => "a group whose arrivals are `recall`",
        _ => "a level that the model `two-stock` could be fitted to",
    };
}
