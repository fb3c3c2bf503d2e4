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
