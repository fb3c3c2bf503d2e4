using CsCheck;
using Muster.Tables;

namespace Muster.Tests.Editing;

public sealed class InsertionTests
{
    private static readonly Mapping New = (Mapping)YamlFile.Read("new", "name: new", new Findings());

    public static TheoryData<string, string> Layouts => new()
    {
        { "a: 1\n", "a: 1\n\nscenarios:\n  - name: new\n" },
        { "a: 1 # no line end", "a: 1 # no line end\n\nscenarios:\n  - name: new\n" },
        { "---\n  a: 1\n...\n", "---\n  a: 1\n\n  scenarios:\n    - name: new\n...\n" },
        { "scenarios:  # none yet\nb: 2\n", "scenarios:  # none yet\n  - name: new\nb: 2\n" },
        { "scenarios: [] # none yet\nb: 2\n", "scenarios: # none yet\n  - name: new\nb: 2\n" },
        { "a: 1\nscenarios: ~", "a: 1\nscenarios:\n  - name: new\n" },
        { "scenarios:\n- name: old\nb: 2\n", "scenarios:\n- name: old\n- name: new\nb: 2\n" },
        {
            "scenarios:\n    - name: old # ours\n      # title: later\n\n# Money\ncost: 1\n",
            "scenarios:\n    - name: old # ours\n      # title: later\n    - name: new\n\n# Money\ncost: 1\n"
        },
        {
            "scenarios:\n  - title: |\n      one\n\n      # two\n\nb: 2\n",
            "scenarios:\n  - title: |\n      one\n\n      # two\n  - name: new\n\nb: 2\n"
        },
        {
            "scenarios:\n  -\n    name: old\n  # - name: shelved\n",
            "scenarios:\n  -\n    name: old\n  # - name: shelved\n  - name: new\n"
        },
        {
            "scenarios:\n  # - name: shelved\n  - { name: a }",
            "scenarios:\n  # - name: shelved\n  - { name: a }\n  - name: new\n"
        },
        { "scenarios:\n  - changes:\nb: 2\n", "scenarios:\n  - changes:\n  - name: new\nb: 2\n" },
        { "scenarios: [{ name: old } # ours\n  ]\n", "scenarios: [{ name: old }, { name: new } # ours\n  ]\n" },
        { "scenarios: { name: old }\n", "scenarios: [{ name: old }, { name: new }]\n" },
        {
            "scenarios:\n  name: old # ours\n  title: Old\nb: 2\n",
            "scenarios:\n  - name: old # ours\n    title: Old\n  - name: new\nb: 2\n"
        },
        { "{ \"a\": [1] }\n", "{ \"a\": [1], scenarios: [{ name: new }] }\n" },
        { "{ \"scenarios\": [], \"b\": 2 }\n", "{ \"scenarios\": [{ name: new }], \"b\": 2 }\n" },
        { "# 🙂 año\nscenarios:\n  - name: 🙂\nb: 2\n", "# 🙂 año\nscenarios:\n  - name: 🙂\n  - name: new\nb: 2\n" },
    };

    [Theory]
    [MemberData(nameof(Layouts))]
    public void A_scenario_is_added_in_the_style_of_the_file_with_its_line_ends(string before, string after)
    {
        Assert.Equal(after, Insertion.Of("muster.yaml", before, New));
        if (before.Contains('\n'))
            Assert.Equal(after.Replace("\n", "\r\n"), Insertion.Of("muster.yaml", before.Replace("\n", "\r\n"), New));
    }

    [Fact]
    public void A_list_that_other_settings_share_is_left_alone()
    {
        var refusal = Assert.Throws<InputException>(
            () => Insertion.Of("muster.yaml", "scenarios: &all\n  - name: old\nb: *all\n", New));

        Assert.Contains("unchanged", refusal.Message);
    }

    [Fact]
    public void Any_text_is_read_back_as_it_was_written() =>
        Gen.String[Gen.Char[" \t\n\\\"'#:,-?[]{}&*!|>%@`~.<=añ\u0085\u2028\0"], 0, 6].Sample(
            text =>
            {
                var scenario = New.With(Sketch.Value("title"), Sketch.Value(text));
                string[] forms = [string.Join('\n', NodeText.Item(scenario)), $"[{NodeText.Inline(scenario)}]"];
                foreach (var written in forms)
                {
                    var read = (Mapping)((Sequence)YamlFile.Read("new", written, new Findings())).Items[0];
                    Assert.Equal(text, ((Scalar)read["title"]).Text);
                }
            },
            seed: "0N0XIzNsQ0O2",
            iter: 3000,
            threads: 1);
}
