namespace Muster.Cli.Tests;

public sealed class CompiledTypeTests
{
    [Fact]
    public void A_use_counts_for_the_top_level_type_wherever_the_compiler_puts_it()
    {
        var used = CompiledType.UsesIn(typeof(Specimen).Assembly.Location)
            .Where(use => use.User.FullName == typeof(Specimen).FullName)
            .Select(use => use.Used.FullName).ToHashSet();

        Assert.All(
            [
                typeof(Uri), typeof(Version), typeof(Guid), typeof(Half), typeof(TimeOnly), typeof(DateOnly),
                typeof(Random), typeof(Environment), typeof(GC), typeof(TimeZoneInfo), typeof(UriBuilder),
                typeof(FormatException), typeof(Index),
            ],
            type => Assert.Contains(type.FullName, used));
        Assert.DoesNotContain(typeof(Assert).FullName, used);
    }
}

/// <summary>Each member is alone in using some type of the framework.</summary>
internal abstract class Specimen
{
    public abstract Uri InASignature();

    public abstract Task<List<Version[]>> InATypeArgument();

    public abstract void InAReference(out Index index);

    public static Func<object> InALambda() => () => Guid.NewGuid();

    public static Func<object> InAClosure(string text) => () => new UriBuilder(text);

    public static object InAGenericCall() => Array.Empty<Half>();

    public static IEnumerable<object> InAnIterator()
    {
        yield return TimeOnly.MinValue;
    }

    public static async Task<object> InAnAsyncMethod()
    {
        await Task.Yield();
        try
        {
            return Random.Shared;
        }
        catch (FormatException)
        {
            return null;
        }
    }

    public static Func<Task<int>> InAnAsyncLambda() => async () => await Task.FromResult(Environment.ProcessorCount);

    public static async IAsyncEnumerable<int> InAnAsyncIterator()
    {
        yield return await Task.FromResult(GC.MaxGeneration);
    }

    public static object InALocalFunction()
    {
        return Zone();

        static object Zone() => TimeZoneInfo.Utc;
    }

    internal interface INested
    {
        DateOnly InANestedType { get; }
    }
}
