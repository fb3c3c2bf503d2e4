namespace Muster.Estimation;

/// <summary>How much of a sentence is served: one share, each record's own, or a mixture of shares.</summary>
internal sealed class Serving
{
    private readonly (Share Share, Share People)[] mixture;
    private readonly double[]? column;

    public Serving(IEnumerable<(Share Share, Share People)> mixture)
    {
        var parts = mixture.Where(part => part.People.Value > 0).ToList();
        var everyone = parts.Sum(part => part.People.Value);
        this.mixture = [.. parts.Select(part => (part.Share, new Share(part.People.Value / everyone)))];
    }

    /// <param name="column">Each record's share; NaN where it has none that can be used.</param>
    public Serving(double[] column)
        : this([(Share.All, Share.All)]) => this.column = column;

    public int Parts => mixture.Length;

    /// <summary>Whether the project gives the shares itself, and no column or table of sentences does.</summary>
    public bool IsStated => column is null && !double.IsNaN(mixture[0].Share.Value);

    public double ShareOf(int record, int part) => column?[record] ?? mixture[part].Share.Value;

    public double PeopleIn(int part) => mixture[part].People.Value;
}
