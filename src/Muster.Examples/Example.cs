using System.Text;

namespace Muster.Examples;

/// <summary>A file of an example.</summary>
internal sealed record ExampleFile(string Name, byte[] Content)
{
    /// <summary>A CSV file from its header and lines.</summary>
    public static ExampleFile Csv(string name, string header, IEnumerable<string> lines) =>
        new(name, Encoding.UTF8.GetBytes(string.Join('\n', lines.Prepend(header).Append(""))));
}

/// <summary>A project under <c>examples/</c>, with the seeded generator that invents its data.</summary>
internal sealed record Example(string Name, string Description, Func<IEnumerable<ExampleFile>> Invent)
{
    public static IReadOnlyList<Example> All { get; } =
    [
        new(
            "illinois",
            "A state's prisons from person records, with a three-part reform bill.",
            () => new Illinois().Files()),
        new(
            "new-zealand",
            "Prosecutions × imprisonment rate, and remand by Little's law, in four scenarios.",
            () => new NewZealand().Files()),
        new(
            "england-wales",
            "The whole system: courts, remand, parole and recall.",
            () => new EnglandWales().Files()),
        new("colombia", "Head counts alone, with the forecasting methods compared.", Colombia.Files),
        new("totals", "Monthly totals of population, admissions and releases, with two bills.", MonthlyTotals.Files),
        new("roster", "One day's list of the people inside, with last year's number of admissions.", OneRoster.Files),
    ];

    public static Example Named(string name) => All.FirstOrDefault(example => example.Name == name)
        ?? throw new InputException(
            default,
            $"there is no example {Phrase.Quote(name)}. {Spelling.Suggest(name, All.Select(example => example.Name))}");

    public List<ExampleFile> Files()
    {
        using var project = typeof(Example).Assembly.GetManifestResourceStream(Name)!;
        var text = new byte[project.Length];
        project.ReadExactly(text);
        return [new ExampleFile("muster.yaml", text), .. Invent()];
    }
}
