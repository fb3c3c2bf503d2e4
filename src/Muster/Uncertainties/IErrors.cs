namespace Muster;

/// <summary>
/// Draws of what the projection may be wrong by. Every scenario meets the same futures, run for run.
/// </summary>
internal interface IErrors
{
    int Runs { get; }

    /// <summary>The rows of the layout that it has errors for, the total first.</summary>
    int[] Rows { get; }

    /// <summary>The last period that past errors reach; null where the errors are simulated.</summary>
    int? MeasuredTo { get; }

    /// <summary>The errors in a scenario's population, by period and then by run. The caller may change them.</summary>
    double[][] Population(ScenarioResult scenario, int row);

    /// <summary>The errors in the difference between two scenarios, likewise.</summary>
    double[][] Impact(ScenarioResult scenario, ScenarioResult comparison, int row);
}
