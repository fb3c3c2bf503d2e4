namespace Muster.Simulation;

/// <summary>A future admission, modelled on a record.</summary>
/// <param name="Record">The record whose columns, sentence and age at admission it takes.</param>
/// <param name="Date">Its date, were it in the first projected year.</param>
/// <param name="Weight">How many people it stands for.</param>
internal readonly record struct Entrant(int Record, Anniversary Date, double Weight)
{
    /// <summary>Null where the method of the record's group gives the stay.</summary>
    public OwnStay? Own { get; init; }
}

/// <summary>The length and sentence that an entrant takes, whatever the method of its group would give.</summary>
internal sealed record OwnStay(Stay Like)
{
    public Stay For(in Stay person) => Like with
    {
        Record = person.Record,
        Person = person.Person,
        Admitted = person.Admitted,
        Born = person.Born,
        Weight = person.Weight,
    };
}

/// <summary>
/// Entrants moved to projected year <paramref name="Year"/>, their weights times <paramref name="Scale"/>.
/// </summary>
internal sealed record Intake(Entrant[] Entrants, int Year, double Scale);
