namespace Muster.Tables.Tests;

public class TextColumnTests
{
    [Fact]
    public void Values_that_differ_only_in_case_are_one_category_under_the_commonest_spelling() => Assert.Equal(
        ["Theft", "Theft", "", "Theft", "Arson"],
        TextColumn.Of(["THEFT", "Theft", "", "Theft", "Arson"]).ToCategories().Read(cell => cell.ToString()));

    [Fact]
    public void Rows_share_a_cell_when_they_agree_in_every_column() => Assert.Equal(
        [0, 1, 2, 0], Cells.By(4, [TextColumn.Of(["a", "a", "b", "a"]), TextColumn.Of(["x", "y", "x", "x"])]).Of);
}
