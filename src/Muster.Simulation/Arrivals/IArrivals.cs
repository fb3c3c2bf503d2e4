namespace Muster.Simulation;

/// <summary>A way of saying who will be admitted.</summary>
internal interface IArrivals
{
    /// <summary>
    /// The admissions of each projected year. Years that share one array of entrants share their counting.
    /// </summary>
    IEnumerable<Intake> Project(Timeline timeline);

    /// <summary>The drivers that it depends on.</summary>
    IEnumerable<Control> Controls => [];

    /// <summary>The same arrays of entrants, scaled as changes to its drivers would have them.</summary>
    IEnumerable<Intake> Project(Timeline timeline, DriverChanges changes) => Project(timeline);

    /// <summary>The records on which its admissions are modelled.</summary>
    IEnumerable<int> Models(Timeline timeline) => Project(timeline).Select(intake => intake.Entrants).Distinct()
        .SelectMany(entrants => entrants).Select(entrant => entrant.Record);
}

/// <summary>A future admission, modelled on a record.</summary>
/// <param name="Record">The record whose columns, sentence and age at admission it takes.</param>
/// <param name="Date">Its date, were it in the first projected year.</param>
/// <param name="Weight">How many people it stands for.</param>
internal readonly record struct Entrant(int Record, Anniversary Date, double Weight);

/// <summary>
/// Entrants moved to projected year <paramref name="Year"/>, their weights times <paramref name="Scale"/>.
/// </summary>
internal sealed record Intake(Entrant[] Entrants, int Year, double Scale);
