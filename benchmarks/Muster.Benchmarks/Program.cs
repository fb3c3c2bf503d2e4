using Muster.Benchmarks;

if (args is [Loading.Once, var file, var rows])
    return $"{Loading.Load(file)}" == rows ? 0 : 1;

var all = typeof(IBenchmark).Assembly.GetTypes()
    .Where(type => type.IsClass && type.IsAssignableTo(typeof(IBenchmark)))
    .Select(type => (IBenchmark)Activator.CreateInstance(type)!)
    .ToDictionary(benchmark => benchmark.Name);
if (args.Length == 0 || !args.All(all.ContainsKey))
{
    Console.Error.WriteLine("From the root of the repository, name one or more of:");
    foreach (var benchmark in all.Values.OrderBy(benchmark => benchmark.Name, StringComparer.Ordinal))
        Console.Error.WriteLine($"  {benchmark.Name,-16}{benchmark.Description}");
    return 2;
}

foreach (var benchmark in args.Select(name => all[name]))
{
    using var scratch = new Scratch();
    Console.WriteLine($"{benchmark.Description}\n");
    try
    {
        foreach (var line in benchmark.Run(scratch))
            Console.WriteLine(line);
    }
    catch (InvalidOperationException failure)
    {
        Console.Error.WriteLine(failure.Message);
        return 1;
    }

    Console.WriteLine();
}

return 0;
