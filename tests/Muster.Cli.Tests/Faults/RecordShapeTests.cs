using static Muster.Cli.Tests.InventedJail;

namespace Muster.Cli.Tests;

/// <summary>One known population gives its true count in every shape, or a message that names the cause.</summary>
public sealed class RecordShapeTests : IDisposable
{
    private readonly RecordTrial trial = new();

    /// <summary>Each ending meets each repeat and each identity, in stays and, where it can, in a roster.</summary>
    public static TheoryData<string, string, string, bool> Shapes =>
    [
        .. from ending in Endings.Index()
           from repeat in Repeats.Index()
           from hasReleases in (bool[])[true, false]
           where hasReleases || ending.Item is "empty" or "status" or "flag" or "reason"
           let identity = Identities[(ending.Index + repeat.Index + (hasReleases ? 0 : 2)) % Identities.Length]
           select (identity, ending.Item, repeat.Item, hasReleases),
    ];

    public static TheoryData<string, string, string> Logs =>
    [
        .. from repeat in Repeats
           from words in new[] { ("Booking", "Release"), ("IN", "OUT"), ("Ingreso", "Egreso"), ("", "") }
           select (repeat, words.Item1, words.Item2),
    ];

    public void Dispose() => trial.Dispose();

    [Theory]
    [MemberData(nameof(Shapes))]
    public void Each_person_inside_is_counted_once(string identity, string ending, string repeat, bool hasReleases)
    {
        var inside = trial.InitAndRun(trial.Write("jail.csv", Stays(identity, ending, repeat, hasReleases)));

        Assert.True(inside == Inside, $"{inside} for {Inside}:\n{trial.Said}");
        Assert.Equal(repeat != "once", trial.Messages.Contains("counted once") || trial.Messages.Contains("copies"));
        Assert.Equal(ending is "status" or "flag" or "reason", trial.Messages.Contains("the person has left"));
        Assert.DoesNotMatch("Invented|[ \"]J[0-9]|/19[0-9][0-9]", trial.Said);
    }

    [Theory]
    [MemberData(nameof(Logs))]
    public void A_log_of_movements_gives_the_same_count(string repeat, string entry, string exit)
    {
        var inside = trial.InitAndRun(trial.Write("jail.csv", Log(repeat, entry, exit)));

        Assert.True(inside == Inside, $"{inside} for {Inside}:\n{trial.Said}");
        Assert.Contains("taken for movements", trial.Said);
        Assert.True(trial.Check(), trial.Said);
    }

    [Fact]
    public void A_log_in_its_own_codes_is_refused_until_they_are_explained()
    {
        var file = trial.Write("jail.csv", Log("once", "A", "R"));

        Assert.Null(trial.InitAndRun(file));
        Assert.Contains("not known as an entry or an exit: \"A\", \"R\"", trial.Said);
        Assert.Equal(Inside, trial.InitAndRun(file, "--movement", "A=in", "--movement", "R=out"));
    }

    [Fact]
    public void A_clean_file_draws_no_warning()
    {
        Assert.Equal(Inside, trial.InitAndRun(trial.Write("jail.csv", Stays("id", "empty", "once", true))));
        Assert.DoesNotContain("jail.csv", trial.Messages);
    }

    [Fact]
    public void Release_dates_that_cannot_be_read_stop_it_and_are_named()
    {
        var rows = Stays("id", "zone", "once", true).Select(row => row.Replace("(UTC-5)", "by bond"));

        Assert.Null(trial.InitAndRun(trial.Write("jail.csv", rows)));
        Assert.Contains("\"Release Date\" seems to say who has left, but its cells cannot be read", trial.Said);
    }
}
