namespace Muster.Simulation;

/// <summary>What becomes of every possible length of a stay. Each result is in whole days.</summary>
internal readonly struct Edit
{
    private readonly Way way;
    private readonly double amount;

    /// <summary>The days at the start of a stay that a stretch leaves as they are.</summary>
    private readonly int served;

    private Edit(Way way, double amount, int served = 0) =>
        (this.way, this.amount, this.served) = (way, amount, served);

    private enum Way
    {
        Shift,
        Stretch,
        AtMost,
        AtLeast,
    }

    public bool Cuts => way switch { Way.Shift => amount < 0, Way.Stretch => amount < 1, _ => way == Way.AtMost };

    public bool IsCap => way == Way.AtMost;

    /// <summary>The length that it raises every shorter one to; 0 unless it is a minimum.</summary>
    public int Minimum => way == Way.AtLeast ? (int)amount : 0;

    public static Edit Shift(int days) => days >= Day.Never ? AtLeast(days) : new(Way.Shift, days);

    /// <summary>Multiplies the time beyond <paramref name="served"/> days: half of 400 beyond 100 is 250.</summary>
    public static Edit Stretch(double factor, int served = 0) =>
        factor == 1 ? Shift(0) : new(Way.Stretch, factor, served);

    public static Edit AtMost(int days) => new(Way.AtMost, days);

    public static Edit AtLeast(int days) => new(Way.AtLeast, days);

    /// <summary>
    /// The lengths that it acts on, and those that it leaves alone. A cut stops at <paramref name="least"/>.
    /// </summary>
    public (Stay Reached, Stay Alone) Divide(in Stay stay, int least)
    {
        if (way == Way.AtLeast)
            return stay.Split((int)amount - 1);
        if (!Cuts)
            return (stay, stay with { Weight = 0 });
        var (shorter, longer) = stay.Split(way == Way.AtMost ? Math.Max(least, (int)amount) : least);
        return (longer, shorter);
    }

    public Length Apply(Length length) => way switch
    {
        Way.Shift => length.Shift((int)amount),
        Way.Stretch => length.Shift(-served).Stretch(amount).Shift(served),
        _ => Length.Exactly((int)amount),
    };

    /// <summary>What becomes of one length. A cut stops at <paramref name="least"/>.</summary>
    public int Apply(int days, int least) => way switch
    {
        Way.AtLeast => Math.Max(days, (int)amount),
        Way.AtMost => Math.Min(days, Math.Max(least, (int)amount)),
        _ when days >= Day.Never => days,
        Way.Shift => Math.Max(Math.Min(days, least), Day.Round(days + amount)),
        _ => Math.Max(Math.Min(days, least), served + Day.Round((days - served) * amount)),
    };
}
