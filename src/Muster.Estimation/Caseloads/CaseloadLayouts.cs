namespace Muster.Estimation;

/// <summary>Decides what is counted on a caseload: the project's breakdowns, and the kinds of cost.</summary>
internal static class CaseloadLayouts
{
    /// <summary>The column that says which of a cost's exceptions applies. No user's column has it.</summary>
    public const string CostColumn = "#cost";

    public static Layout Of(Estimator fit, CaseloadSettings caseload)
    {
        var (records, except) = (fit.Records, caseload.Cost?.Except ?? []);
        return fit.Once(string.Join('#', except.Select(one => one.Where)), _ =>
        {
            List<Trait[]> breakdowns =
            [
                .. fit.Project.ReportBy
                    .Where(columns => columns.Length > 0 && columns.All(IsPersonal))
                    .Select(columns => columns.DistinctBy(name => name.Text).Select(TraitOf).ToArray())
                    .DistinctBy(traits => string.Join('/', traits.Select(trait => trait.Name))),
            ];
            if (except.Length > 0)
            {
                var tests = Array.ConvertAll(except, one => fit.Test(one.Where));
                var kinds =
                    Rows.All(records.Count).Select(record => $"{tests.TakeWhile(holds => !holds[record]).Count()}");
                breakdowns.Add([new Trait(CostColumn, TextColumn.Of(kinds))]);
            }

            return new Layout(records, breakdowns, fit.Evidence.Bands, []);
        });

        // A group, or a level of housing, has no meaning outside the prison.
        bool IsPersonal(ColumnName name) =>
            name.Text != Trait.Group && (name.Text == Layout.Age || records.Find(name.Text) is not null);

        // Totals have bands of age as a column like any other.
        Trait TraitOf(ColumnName name) =>
            name.Text == Layout.Age && (records.HasAges || !records.Attributes.ContainsKey(Layout.Age))
                ? Layout.AgeTrait(records)
                : fit.Evidence.TraitAtAdmission(name);
    }
}
