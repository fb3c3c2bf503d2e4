namespace Muster.Cli.Tests;

public sealed class FolderCycleTests
{
    private static readonly SourceType Run = new("Floor", "", "Floor.Run");
    private static readonly SourceType Stay = new("Floor", "Stays", "Floor.Stay");
    private static readonly SourceType Term = new("Floor", "Stays", "Floor.Term");
    private static readonly SourceType Day = new("Floor", "Time", "Floor.Day");

    public static TheoryData<string> Floors => [.. SourceTypes.Floors];

    [Theory]
    [MemberData(nameof(Floors))]
    public void The_folders_of_a_floor_have_no_cycle(string floor)
    {
        var cycle = FolderCycle.Describe(
            from user in SourceTypes.All
            where user.Floor == floor
            from used in SourceTypes.UsedBy(user)
            select (user, used));

        Assert.True(cycle is null, cycle);
    }

    [Fact]
    public void A_cycle_is_named_with_all_the_types_on_each_step() => Assert.Equal(
        """
        These folders form a cycle: (root) → Stays → Time → (root)
          Floor/Run uses Floor/Stays/Stay, Floor/Stays/Term
          Floor/Stays/Term uses Floor/Time/Day
          Floor/Time/Day uses Floor/Run
        """,
        FolderCycle.Describe([(Run, Stay), (Run, Term), (Term, Day), (Day, Run)]));

    [Fact]
    public void Two_ways_to_one_folder_are_no_cycle() =>
        Assert.Null(FolderCycle.Describe([(Run, Stay), (Run, Day), (Stay, Day)]));

    [Fact]
    public void Types_in_one_folder_may_use_each_other() =>
        Assert.Null(FolderCycle.Describe([(Stay, Term), (Term, Stay)]));

    [Fact]
    public void A_folder_is_not_mistaken_for_its_namesake_on_another_floor() =>
        Assert.Null(FolderCycle.Describe([(Stay, Day), (Day, Stay with { Floor = "Below" })]));
}
