namespace Muster.Simulation;

/// <summary>Ages in bands: the limits 18 and 21 give "under 18", "18-20" and "21+".</summary>
internal sealed class AgeBands
{
    private readonly int[] limits;
    private readonly int[] bandOfAge;

    /// <param name="limits">The first age of each band but the youngest, rising.</param>
    public AgeBands(IEnumerable<int> limits)
    {
        this.limits = [.. limits];
        bandOfAge =
        [
            .. Enumerable.Range(0, this.limits.LastOrDefault() + 1)
            .Select(age => this.limits.Count(limit => limit <= age)),
        ];
    }

    /// <summary>One band for everyone.</summary>
    public static AgeBands None { get; } = new([]);

    public int Count => limits.Length + 1;

    public int Of(int age) => bandOfAge[Math.Clamp(age, 0, bandOfAge.Length - 1)];

    /// <summary>The day on which a person leaves a band.</summary>
    public int Outgrown(Anniversary born, int band) => band < limits.Length ? born.Birthday(limits[band]) : Day.Never;

    /// <summary>The age at which people leave a band that is not the last.</summary>
    public int Outgrown(int band) => limits[band];

    public string Name(int band) =>
        band == limits.Length ? $"{limits.LastOrDefault()}+"
        : band == 0 ? $"under {limits[0]}"
        : limits[band] == limits[band - 1] + 1 ? $"{limits[band - 1]}"
        : $"{limits[band - 1]}-{limits[band] - 1}";
}
