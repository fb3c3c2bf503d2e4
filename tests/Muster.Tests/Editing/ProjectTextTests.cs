using System.Text;
using Muster.Tables;

namespace Muster.Tests.Editing;

public sealed class ProjectTextTests : IDisposable
{
    private const string Added = "\nscenarios:\n  - name: año\n";

    private static readonly Mapping New = (Mapping)YamlFile.Read("new", "name: año", new Findings());

    private readonly Scratch scratch = new();

    public void Dispose() => scratch.Dispose();

    [Theory]
    [InlineData("utf-8")]
    [InlineData("utf-16")]
    [InlineData("utf-16BE")]
    public void A_file_keeps_its_encoding_and_its_mark(string name)
    {
        var (path, encoding) = (scratch["muster.yaml"], Encoding.GetEncoding(name));
        File.WriteAllText(path, "a: ñ\n", encoding);
        new ProjectText(path).Adding(New).Apply();

        Assert.Equal([.. encoding.Preamble, .. encoding.GetBytes("a: ñ\n" + Added)], File.ReadAllBytes(path));
        Assert.Equal([path], Directory.GetFiles(scratch.Folder));
    }

    [Fact]
    public void An_edit_made_meanwhile_is_never_overwritten_even_if_size_and_time_are_the_same()
    {
        var path = scratch.Write("muster.yaml", "a: 1");
        var (text, written) = (new ProjectText(path), File.GetLastWriteTimeUtc(path));
        scratch.Write("muster.yaml", "a: 2");
        File.SetLastWriteTimeUtc(path, written);

        Assert.Contains("has been edited", Assert.Throws<InputException>(text.Adding(New).Apply).Message);
        Assert.Equal("a: 2\n", File.ReadAllText(path));
    }

    [Fact]
    public void A_link_stays_a_link_and_a_private_file_stays_private()
    {
        if (OperatingSystem.IsWindows())
        {
            Assert.Skip("Needs Unix links and permissions.");
            return;
        }

        const UnixFileMode Private = UnixFileMode.UserRead | UnixFileMode.UserWrite;
        var target = scratch.Write("editions/2024.yaml", "a: 1");
        File.SetUnixFileMode(target, Private);
        var link = File.CreateSymbolicLink(scratch["muster.yaml"], target).FullName;
        new ProjectText(link).Adding(New).Apply();

        Assert.Equal(target, new FileInfo(link).LinkTarget);
        Assert.Equal("a: 1\n" + Added, File.ReadAllText(target));
        Assert.Equal(Private, File.GetUnixFileMode(target));
    }
}
