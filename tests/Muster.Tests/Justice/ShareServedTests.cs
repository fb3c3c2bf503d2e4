using static Muster.Tests.Justice.Figures;

namespace Muster.Tests.Justice;

public sealed class ShareServedTests
{
    [Fact]
    public void A_steady_history_of_evenly_spread_shares_projects_flat()
    {
        // From 30% to 70% of 600 days, less 20 of credit: 280 days on average.
        var people = Enumerable.Range(0, 21).SelectMany(step => SteadyPast.Daily(10 / 21.0, 160 + 12 * step))
            .Select(one => one with { Credit = 20 });

        Flat(2_800, Run("", people).Population());
    }

    [Fact]
    public void Open_stays_keep_the_shares_from_leaning_short()
    {
        // The sentence is three years old. Half serve 200 days and half 900, but those make up few of the releases.
        var people = SteadyPast.Daily(5, 200).Take(1_096).Concat(SteadyPast.Daily(5, 900).Take(1_096))
            .Select(one => one with { Sentence = 1_000 });

        Near(5 * 1_100, Run("", people).Population()[^1], 0.005);
    }

    [Fact]
    public void Each_cell_and_band_of_sentence_has_its_own_shares()
    {
        var people = SteadyPast.Sentenced
            .Concat(SteadyPast.Daily(1, 120).Select(one => one with { Sex = "female" }))
            .Concat(SteadyPast.Daily(2, 90).Select(one => one with { Sex = "female", Sentence = 100 }));

        Flat(300, Run("by: [sex]", people).Population("baseline", "sex", "female"));
    }

    [Fact]
    public void Extended_sentences_serve_at_least_two_thirds()
    {
        var extended = SteadyPast.Daily(1, 400, "extended").Take(366);

        var results = Run(
            "except: [{ where: kind = \"extended\", at-least: 2/3 }]", SteadyPast.Sentenced.Concat(extended));

        Near(3_400, results.Population()[^1], 0.004);
    }

    private static Results Run(string more, IEnumerable<Inmate> people) => ScratchProject.Results(
        SteadyPast.Records + "report-by: [sex]\n"
        + $"groups: [{{ name: court, arrivals: replay, stay: {{ method: share-served, {more} }} }}]",
        Inmate.File(people));
}
