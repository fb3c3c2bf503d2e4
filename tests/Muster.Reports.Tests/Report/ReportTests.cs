using System.Text.RegularExpressions;

namespace Muster.Reports.Tests;

public partial class ReportTests
{
    /// <summary>A project with something for every section that records alone can fill.</summary>
    internal static readonly string Full = """
        capacity: 2900
        residents: 1000000
        cost: { average: 12000, currency: $ }
        uncertainty: { method: fan, a: 2, b: 0.3, fit-to: 24 }
        scenarios:
          - { name: uno, changes: [{ from: 2021-07-01, stay: -30 days }] }
          - { name: dos, include: [uno], changes: [{ from: 2021-07-01, admissions: -50% }] }

        """;

    [Fact]
    public void A_section_appears_only_when_it_has_something_to_show()
    {
        using var bare = new Saved(SteadyPrison.With(""), Formats.Html);
        using var full = new Saved(SteadyPrison.With(Full), Formats.Html);

        Assert.Equal(
            ["key-findings", "projection", "why", "sub-populations", "flows", "assumptions", "reproducing"],
            bare.Sections);
        Assert.Equal(["uncertainty", "capacity", "scenarios"], full.Sections.Except(bare.Sections));
    }

    [Theory]
    [InlineData("projected to change little, from 3,000 on 31 December 2020 to 3,000 in December 2025.")]
    [InlineData("The population is already over capacity, and the largest shortfall is 100 beds.")]
    [InlineData("After December 2022 the bands go beyond the errors that have been measured.")]
    [InlineData("Dec 2023 * 3,000")]
    [InlineData("2023 3,000 2,700 -300")]
    [InlineData("Sex: Women 1,200 -120 -10.0%")]

    // Halving admissions saves 1,500 beds alone, and 1,350 of the shorter stays: its share is the mean of the two.
    [InlineData("-1,500 -1,425")]
    public void The_report_states_what_can_be_worked_out_by_hand(string text) =>
        Assert.Contains(text, FullText.Value, StringComparison.Ordinal);

    [Fact]
    public void Each_older_age_counts_everyone_of_that_age_and_over()
    {
        // Nobody leaves. They are 34, 49, 55, 59 and 74 at the origin; two reach 50 and 60 before the year ends.
        var project = new ScratchProject(
            """
            origin: 2024-06-30
            horizon: 1 year
            data: { stays: stays.csv }
            report-by: [age]
            groups: [{ name: all, arrivals: none, stay: { method: fixed, length: 10 years } }]
            """,
            ("stays.csv", """
            id,admitted,released,born
            1,2024-01-01,,1990-01-01
            2,2024-01-01,,1974-12-01
            3,2024-01-01,,1969-01-01
            4,2024-01-01,,1964-12-01
            5,2024-01-01,,1950-01-01
            """));

        using var saved = new Saved(project, Formats.Html);

        Assert.Contains("50 and over 3 4 4 +1 +33.3% 60.0% 80.0%", saved.Text, StringComparison.Ordinal);
        Assert.Contains("60 and over 1 2 2 +1 +100.0% 20.0% 40.0%", saved.Text, StringComparison.Ordinal);
        Assert.Contains("70 and over 1 1 1 0 0.0% 20.0% 20.0%", saved.Text, StringComparison.Ordinal);
    }

    [Fact]
    public void The_preferred_scenario_leads_and_is_marked()
    {
        using var saved = new Saved(
            SteadyPrison.With(SteadyPrison.Bill("stay: +30 days") + "    preferred: yes"), Formats.Html);

        Assert.Contains(
            "In the preferred scenario, “bill”, the prison population is projected to rise by 10.0%, from 3,000",
            saved.Text,
            StringComparison.Ordinal);
        Assert.Contains("bill (preferred) 3,000", saved.Text, StringComparison.Ordinal);
    }

    [Fact]
    public void Round_to_rounds_populations_in_the_report_but_not_impacts_or_tables()
    {
        using var saved = new Saved(SteadyPrison.With("round-to: 100\n" + SteadyPrison.Bill("stay: -3 days")));

        Assert.Contains("2023 3,000 3,000 -30", saved.Text, StringComparison.Ordinal);
        Assert.DoesNotContain("2,970", saved.Text, StringComparison.Ordinal);
        Assert.Contains(saved.Csv("population"), row => row["population"] == "2970");
        Assert.Contains(saved.Sheets()["population"], row => row[4] is 2970.0);
    }

    [Fact]
    public void A_rounded_row_adds_up_and_gives_no_percentage_that_it_would_contradict()
    {
        // A tenth fewer: the women go from 1,200 to 1,080, and the men from 1,800 to 1,620.
        const string Law = "round-to: 500\nchanges: [{ from: 2021-07-01, stay: -30 days }]";
        using var saved = new Saved(SteadyPrison.With(Law), Formats.Html);

        Assert.Contains("Women 1,000 1,000 1,000 0 Men 2,000 2,000 1,500 -500 Total", saved.Text);
    }

    [Fact]
    public void In_Spanish_no_English_word_of_the_reports_own_is_left()
    {
        using var saved = new Saved(SteadyPrison.With(Full + "language: es"), Formats.Html);
        var shared = "a base bases central court csv dec error final json jul legal mar may muster normal run seed "
            + "intervals sha stays svg png total uno dos white black yaml no shapley";

        var both = WordsIn(saved.Text).Intersect(WordsIn(FullText.Value)).Except(shared.Split(' '));

        Assert.Empty(both);
        Assert.Contains("<html lang=\"es\">", saved.Html, StringComparison.Ordinal);
        Assert.Contains("de 3.000 el 31 de diciembre de 2020", saved.Text, StringComparison.Ordinal);
    }

    [Fact]
    public void A_report_of_many_scenarios_and_categories_over_a_century_is_under_3_MB()
    {
        var scenarios = Enumerable.Range(1, 24)
            .Select(days => $"  - {{ name: s{days}, changes: [{{ from: 2025-01-01, admissions: -{days}% }}] }}\n");
        var project = new ScratchProject(
            """
            origin: 2024-06-30
            horizon: 100 years
            data: { stays: stays.csv }
            report-by: [sex, class, age, must_serve, [sex, age], [class, age], [sex, class], [must_serve, class]]
            uncertainty: { method: fan, a: 2, b: 0.3 }
            sensitivity: no
            capacity: 50000
            groups: [{ name: all, arrivals: replay, stay: { method: fixed, length: 2 years, overdue: 1 year } }]
            scenarios:

            """ + string.Concat(scenarios),
            InventedPerson.Stays(
                InventedPerson.Many(1, new DateOnly(2024, 6, 30), 200).Select(one => one with { Weight = 1000 })));

        using var saved = new Saved(project, Formats.Html);

        Assert.InRange(new FileInfo(saved.Report).Length, 1_000_000, 3_000_000);
    }

    private static readonly Lazy<string> FullText = new(() =>
    {
        using var saved = new Saved(SteadyPrison.With(Full), Formats.Html);
        return saved.Text;
    });

    private static IEnumerable<string> WordsIn(string text) =>
        Word().Matches(text).Select(word => word.Value.ToLowerInvariant());

    [GeneratedRegex(@"\b\p{L}+\b")]
    private static partial Regex Word();
}
