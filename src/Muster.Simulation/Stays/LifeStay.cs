namespace Muster.Simulation;

/// <summary>People stay until they die. To a change in sentencing, that is a life sentence served in full.</summary>
internal sealed class LifeStay : IStayMethod
{
    public bool UsesSentence => true;

    public void Add(in Stay person, List<Stay> stays) =>
        stays.Add(person with { Length = Length.Life, Sentence = new Sentence(Duration.Life.Days, 1) });

    public IEnumerable<string> Explain(int record) => ["The stay lasts until death."];
}
