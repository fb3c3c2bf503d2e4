namespace Muster.Simulation;

/// <summary>That a change gave a stay another sentence. It is noted only if a derived column reads that.</summary>
/// <param name="Day">The day from which the person is counted in the new band: on admission, or when it starts.</param>
/// <param name="Band">The new sentence's place among the <see cref="SentenceBands"/>.</param>
/// <param name="Earlier">The change before it that put the person in another band; null if none did.</param>
internal sealed record Resentencing(int Day, int Band, Resentencing? Earlier)
{
    /// <summary>A stay's history once its sentence falls in a band, from a day on.</summary>
    public static Resentencing After(Resentencing? last, int day, int band) =>
        last?.Band == band ? last
        : last?.Day >= day ? last with { Band = band }
        : new Resentencing(day, band, last);
}
