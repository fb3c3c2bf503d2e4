namespace Muster.Testing;

/// <summary>An invented stay. Muster is to ignore whatever of it lies after the origin.</summary>
internal sealed record Inmate(DateOnly Admitted, int Days, double Weight = 1)
{
    public string Kind { get; init; } = "sentenced";

    public string Sex { get; init; } = "male";

    public string Offence { get; init; } = "theft";

    public int Sentence { get; init; } = 600;

    public int Credit { get; init; }

    public int Age { get; init; } = 30;

    public DateOnly Released => Admitted.AddDays(Days);

    public static (string Name, string Text) File(params IEnumerable<Inmate>[] people) => SteadyPast.Csv(
        "stays.csv",
        "id,admitted,released,born,kind,sex,offence,sentence_days,credit_days,weight",
        people.SelectMany(some => some).Select((one, id) =>
            $"P{id},{one.Admitted:O},{one.Released:O},{one.Admitted.AddYears(-one.Age).AddDays(-100):O},"
            + $"{one.Kind},{one.Sex},{one.Offence},{one.Sentence},{one.Credit},{one.Weight:0.##########}"));
}
