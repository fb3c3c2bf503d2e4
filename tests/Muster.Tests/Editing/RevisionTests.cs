using Muster.Tables;

namespace Muster.Tests.Editing;

public sealed class RevisionTests
{
    public static TheoryData<string, string, string> Layouts => new()
    {
        { "a:   1 # one\nb: 2\n", "{ a: x y, b: 2 }", "a:   x y # one\nb: 2\n" },
        { "a: 1 # one\nc: 3\n", "{ a: 1, b: { d: 4 }, c: 3 }", "a: 1 # one\nb: { d: 4 }\nc: 3\n" },
        { "a: 1\nb:\n  - x\n  - y\n# Money\nc: 3\n", "{ a: 1, c: 3 }", "a: 1\n# Money\nc: 3\n" },
        { "- a: 1\n  b: 2 # two\n", "[{ b: 2 }]", "- b: 2 # two\n" },
        { "- a: 1 # one\n- a: 2 # two\n- a: 3 # three\n", "[{ a: 1 }, { a: 3 }]", "- a: 1 # one\n- a: 3 # three\n" },
        { "- { a: 1, b: 1 } # one\n- { a: 2, b: 2 } # two\n", "[{ a: 2, b: 3 }]", "- { a: 2, b: 3 } # two\n" },
        { "l:\n - a: 1\nb: 2\n", "{ l: [{ a: 1 }, { a: 2, c: 3 }], b: 2 }", "l:\n - a: 1\n - a: 2\n   c: 3\nb: 2\n" },
        { "l: [x, y, z] # all\n", "{ l: [y, 'w, v'] }", "l: [y, 'w, v'] # all\n" },
        { "m: { a: 1,\n     b: 2 }\n", "{ m: { a: 1, c: 3, b: 2 } }", "m: { a: 1, c: 3,\n     b: 2 }\n" },
        { "m:\n  a: 1\nb: 2\n", "{ m: -5%, b: 2 }", "m: -5%\nb: 2\n" },
        { "m: # none\nb: 2\n", "{ m: [x], b: 2 }", "m: [x] # none\nb: 2\n" },
        { "t: |\n  one\n  two\n\nb: 2\n", "{ t: 'a: b', b: 2 }", "t: 'a: b'\n\nb: 2\n" },
        { "a: &s { x: 1 }\nb: *s\n", "{ a: { x: 1 }, b: { x: 2 } }", "a: &s { x: 1 }\nb: { x: 2 }\n" },
        { "a: &s { x: 1 }\nb: *s\n", "{ a: { x: 2 }, b: { x: 1 } }", "a: &s { x: 2 }\nb: { x: 1 }\n" },
        { "# 🙂\na: 🙂\nb: 2", "{ a: 🙂, b: 3, c: 4 }", "# 🙂\na: 🙂\nb: 3\nc: 4\n" },
    };

    [Theory]
    [MemberData(nameof(Layouts))]
    public void Only_what_differs_is_written_and_line_ends_stay(string before, string wanted, string after)
    {
        Assert.Equal(after, Revised(before, wanted));
        Assert.Equal(after.Replace("\n", "\r\n"), Revised(before.Replace("\n", "\r\n"), wanted));
    }

    [Fact]
    public void A_value_that_another_setting_still_needs_is_not_taken_out() => Assert.Contains(
        "unchanged", Assert.Throws<InputException>(() => Revised("a: &s 1\nb: *s\n", "{ b: 1 }")).Message);

    [Fact]
    public void Any_one_value_of_a_project_can_be_replaced_or_taken_out_and_the_heading_stays()
    {
        var text = SmallPrison.WithCaseloads;
        var variants = Variants(YamlFile.Read("muster.yaml", text, new Findings())).ToList();

        Assert.True(variants.Count > 150);
        foreach (var wanted in variants)
        {
            var revised = Revision.Of("muster.yaml", text, wanted);
            Assert.True(NodeText.Same(wanted, YamlFile.Read("muster.yaml", revised, new Findings())), revised);
            Assert.StartsWith("# Invented.\n", revised);
        }
    }

    /// <summary>The node with each part within it taken out, made a word, or made a list.</summary>
    private static IEnumerable<Node> Variants(Node node)
    {
        return node switch
        {
            Mapping keys =>
                from entry in keys.Entries
                from other in Instead(entry.Value)
                select other is null ? keys.Keeping(key => key != entry.Key.Text) : keys.With(entry.Key, other),
            Sequence list =>
                from item in list.Items
                from other in Instead(item)
                select new Sequence([.. list.Items.Select(one => one == item ? other : one).OfType<Node>()], default),
            _ => [],
        };

        static Node[] Instead(Node old) =>
            [null, Sketch.Value("a, b"), new Sequence([old, Sketch.Value("c")], default), .. Variants(old)];
    }

    private static string Revised(string text, string wanted) =>
        Revision.Of("muster.yaml", text, YamlFile.Read("wanted", wanted, new Findings()));
}
