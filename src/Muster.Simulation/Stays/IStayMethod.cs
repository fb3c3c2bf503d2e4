namespace Muster.Simulation;

/// <summary>A way of saying how long people stay.</summary>
internal interface IStayMethod
{
    /// <summary>Whether lengths follow from sentences, so that a change in sentencing has a meaning.</summary>
    bool UsesSentence => false;

    /// <summary>Why the record's length cannot be worked out, to follow "3 rows"; null if it can.</summary>
    string? Lacks(int record) => null;

    /// <summary>
    /// Adds a copy of <paramref name="person"/> for each length possible on admission, sharing out the weight.
    /// </summary>
    void Add(in Stay person, List<Stay> stays);

    /// <summary>
    /// Someone inside, with another admission date if theirs is not known and these lengths imply one.
    /// </summary>
    Stay Backdated(in Stay person) => person;

    /// <summary>The steps to the record's length, in words.</summary>
    IEnumerable<string> Explain(int record);
}
