namespace Muster.Simulation;

/// <summary>Everyone stays for one length.</summary>
internal sealed class FixedStay(Duration length) : IStayMethod
{
    public void Add(in Stay person, List<Stay> stays) =>
        stays.Add(person with { Length = Length.Exactly(length.WholeDays) });

    public IEnumerable<string> Explain(int record) =>
        [$"The stay is fixed at {length}, which is {Phrase.Count(length.WholeDays, "day")}."];
}
